package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.limits.BandwidthLaw;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.tuning.Construction;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.SmithGrid;

/** The steps of the guide: what each says, aims at and reads off. In the dual construction the first part is in series, and conductance takes the place of resistance. */
enum GuideStep {
    ANTENNA(
            "The antenna alone",
            "Frequency",
            "A small antenna is one resonance, and over the band it draws an arc far from the centre of the chart. The aim is to bring all of that arc inside the circle of the VSWR limit S."),
    LEVEL(
            "Set the level",
            "First part",
            "One part in %1$s bends the arc into a larger one across the chart. Tune it until both edges of the band lie on the outer green circle, of %3$s/S, and the middle reaches out towards the inner one, of %3$s S."),
    RESONATOR(
            "Add the second tuned circuit",
            "Resonator",
            "A resonator in %2$s slides the edges along their circle, towards each other. When they meet on the limit, the arc has closed into a loop around the centre, and that is double tuning."),
    COMPARISON(
            "Compare",
            "Frequency",
            "The edges and the middle now share the mismatch, where single tuning wastes a perfect match on the middle. More tuned circuits gain less and less, up to the limit that Bode and Fano proved.");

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

    /** Where the design stands. */
    String reading(Construction construction, Evaluation shown) {
        Band band = construction.band();
        double limit = shown.goal().vswrLimit();
        double q = shown.outlook().map(Outlook::q).orElse(Double.NaN);
        double worst = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> shown.matched()
                        .at(band.low() + (band.high() - band.low()) * i / 100)
                        .vswr(0))
                .max()
                .orElseThrow();
        String standing = "Over " + band + " the VSWR reaches " + Figures.vswr(worst) + ".";
        if (this == LEVEL && !shown.parts().isEmpty()) {
            List<Double> levels = construction.levels(shown.parts().getFirst());
            return "The edges are at " + Unit.fixed(levels.getFirst(), 2) + " and " + Unit.fixed(levels.getLast(), 2)
                    + " of the source's level, for " + Unit.fixed(1 / limit, 2) + ". The middle is at "
                    + Unit.fixed(levels.get(1), 2) + ", of at most " + Unit.fixed(limit, 2) + ".";
        }
        return this != COMPARISON || Double.isNaN(q)
                ? standing
                : standing + " With this antenna's Q of " + Unit.NONE.format(q, 3)
                        + ", a perfect match in the middle holds the limit over "
                        + Figures.percent(BandwidthLaw.MID_BAND.bandwidth(q, limit))
                        + ", the best single tuning over " + Figures.percent(BandwidthLaw.EDGE_BAND.bandwidth(q, limit))
                        + ", double tuning over " + Figures.percent(BandwidthLaw.DOUBLE_TUNED.bandwidth(q, limit))
                        + ", and no network over more than "
                        + Figures.percent(BandwidthLaw.BODE_FANO.bandwidth(q, limit)) + ".";
    }
}
