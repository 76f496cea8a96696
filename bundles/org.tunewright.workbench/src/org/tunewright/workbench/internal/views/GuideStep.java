package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.function.Function;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.tuning.Commentary;
import org.tunewright.design.tuning.Construction;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.SmithGrid;

/** The steps of the guide: what each says, aims at and reads off. In the dual construction the first part is in series, and conductance takes the place of resistance. */
enum GuideStep {
    ANTENNA(
            "The antenna alone",
            "Frequency",
            "Over the band the antenna draws an arc on the chart. The aim is to bring all of that arc inside the circle of the VSWR limit S."),
    LEVEL(
            "Set the level",
            "First part",
            "One part in %1$s moves the arc across the chart. Tune it to bring both edges of the band onto the outer green circle, of %3$s/S, and the middle out towards the inner one, of %3$s S."),
    RESONATOR(
            "Add the second tuned circuit",
            "Resonator",
            "A resonator in %2$s slides the edges along their circles. If they meet on the limit, the arc has closed into a loop around the centre, and that is double tuning."),
    COMPARISON(
            "Compare",
            "Frequency",
            "Double tuning aims to spread the mismatch evenly over the band, where single tuning wastes a perfect match on the middle.");

    private final String title;
    private final String slider;
    private final String words;

    GuideStep(String title, String slider, String words) {
        this.title = title;
        this.slider = slider;
        this.words = words;
    }

    String title() {
        return title;
    }

    String slider() {
        return slider;
    }

    String words(boolean dual) {
        return dual ? words.formatted("series", "shunt", "Y0") : words.formatted("shunt", "series", "Z0");
    }

    /** The circles to aim at on the Smith chart. Those of conductance are those of resistance, turned half around. */
    List<Curve> targets(double limit, boolean dual) {
        List<Curve> circles = switch (this) {
            case ANTENNA, COMPARISON -> List.of(SmithGrid.circle(0, Reflection.magnitude(limit)));
            case LEVEL -> List.of(SmithGrid.resistanceCircle(1 / limit), SmithGrid.resistanceCircle(limit));
            case RESONATOR ->
                List.of(SmithGrid.resistanceCircle(1 / limit), SmithGrid.circle(-Reflection.magnitude(limit), 0.03));
        };
        return dual
                ? circles.stream()
                        .map(circle -> Curve.of(circle.size(), i -> -circle.x()[i], i -> circle.y()[i]))
                        .toList()
                : circles;
    }

    /** What the step has done. */
    String reading(Construction construction, Evaluation shown) {
        Commentary commentary = new Commentary(construction);
        Ladder ladder = shown.matched().ladder();
        return switch (this) {
            case ANTENNA -> commentary.antenna();
            case LEVEL ->
                shown.parts().isEmpty()
                        ? commentary.antenna()
                        : commentary.level(shown.parts().getFirst());
            case RESONATOR -> commentary.resonator(ladder);
            case COMPARISON ->
                commentary.outcome(ladder)
                        + shown.outlook().map(GuideStep::estimates).orElse("");
        };
    }

    private static String estimates(Outlook outlook) {
        Function<BandwidthLaw, String> band = law -> Figures.percent(law.bandwidth(outlook.q(), outlook.vswrLimit()));
        return "\nEstimated from a Q of " + Unit.NONE.format(outlook.q(), 3)
                + ", single tuning holds the limit over " + band.apply(BandwidthLaw.EDGE_BAND)
                + ", double tuning over " + band.apply(BandwidthLaw.DOUBLE_TUNED)
                + ", and endless tuning (Bode-Fano) over " + band.apply(BandwidthLaw.BODE_FANO) + ".";
    }
}
