package org.tunewright.design.evaluation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.goal.Margin;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.goal.Goals;
import org.tunewright.model.Design;

/** The words and digits in which results are shown, the same everywhere. */
public final class Figures {
    /** Why a system is compared with no limit. */
    public static final String NO_BOUND =
            "With several ports or a switch the load depends on the network, so the bound does not apply.";

    private Figures() {}

    /** A VSWR with the digits that matter. */
    public static String vswr(double vswr) {
        if (vswr < 100) {
            return Unit.fixed(vswr, vswr < 10 ? 3 : 2);
        }
        return vswr >= 1e5 ? Unit.NONE.format(vswr, 2) : Unit.fixed(vswr, 0);
    }

    /** A fraction in per cent. */
    public static String percent(double fraction) {
        if (Double.isNaN(fraction)) {
            return "-";
        }
        int decimalsIfSmall = fraction >= 0.005 ? 2 : 4;
        return Unit.fixed(100 * fraction, fraction >= 0.1 || fraction == 0 ? 1 : decimalsIfSmall) + " %";
    }

    /** A level in dB. */
    public static String decibels(double decibels) {
        return Double.isNaN(decibels) ? "-" : Unit.fixed(decibels, 2) + " dB";
    }

    /** A margin in dB, with its sign. */
    public static String margin(double decibels) {
        return (decibels > 0 ? "+" : "") + decibels(decibels);
    }

    /** An impedance or admittance, such as "50 - j12.5 Ω". */
    public static String complex(Complex value, Unit unit) {
        if (value.isInfinite()) {
            return "∞ " + unit.symbol();
        }
        double scale = unit.scaleOf(value.abs());
        int decimals = value.abs() / scale >= 100 ? 1 : 2;
        return Unit.fixed(value.getReal() / scale, decimals) + (value.getImaginary() < 0 ? " - j" : " + j")
                + Unit.fixed(Math.abs(value.getImaginary()) / scale, decimals) + " " + unit.symbolFor(value.abs());
    }

    private static String bands(List<Band> bands) {
        return bands.stream().map(Band::toString).collect(Collectors.joining(", "));
    }

    /** A goal in words. */
    public static String goal(Goal goal) {
        return switch (goal) {
            case Goal.Widest widest ->
                "the widest band around " + Unit.HERTZ.format(widest.center(), 5) + " at VSWR "
                        + Unit.NONE.format(widest.vswrLimit(), 8);
            case Goal.Cover cover ->
                cover.targets().stream()
                        .map(target -> "VSWR " + Unit.NONE.format(target.vswrLimit(), 8) + " over " + target.band())
                        .collect(Collectors.joining(", "));
        };
    }

    /** The share of the limit that a network uses, or a dash. */
    public static String share(FullAssessment assessment, Optional<Outlook> outlook) {
        return outlook.stream()
                .flatMapToDouble(known -> known.shareOfLimit(assessment).stream())
                .mapToObj(share -> Unit.fixed(100 * share, 0) + " %")
                .findAny()
                .orElse("-");
    }

    /** What the limit says of a design's goal, how near the design comes to it, and what makes it doubtful. */
    public static String standing(Evaluation evaluation, Outlook outlook) {
        String share = share(evaluation.requireAssessment(), Optional.of(outlook));
        return Stream.concat(
                        Stream.of(
                                outlook.verdict(),
                                "-".equals(share) ? "" : "This design reaches " + share + " of the limit."),
                        outlook.boundWarnings().stream())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Why the charts of the limit speak of a VSWR, if the goal does not. */
    public static Optional<String> standInLimit(Evaluation evaluation) {
        return Optional.of("The goal is not a VSWR, so the bands here are those at VSWR "
                        + Unit.NONE.format(evaluation.goal().vswrLimit()) + ", for comparison.")
                .filter(any -> Goals.hasAims(evaluation.design()));
    }

    /** The result in one line. */
    public static String summary(FullAssessment assessment, Optional<Outlook> outlook) {
        Setting setting = assessment.scenario().setting();
        return assessment
                        .noise()
                        .map(noise -> "noise figure " + decibels(noise.figureDb()) + " | ")
                        .orElse("")
                + (setting.hasAims() && !setting.lowersNoise() ? "margin " + margin(assessment.marginDb()) + " | " : "")
                + figuresOf(assessment, outlook)
                + Balance.worstDb(assessment).stream()
                        .filter(Double::isFinite)
                        .mapToObj(balance -> " | balance " + decibels(balance))
                        .collect(Collectors.joining())
                + (assessment.overloads().isEmpty() ? "" : " | a part is beyond its rating");
    }

    private static String figuresOf(FullAssessment assessment, Optional<Outlook> outlook) {
        if (assessment.bands().isEmpty()) {
            return "VSWR " + vswr(assessment.worstVswr()) + " at "
                    + Unit.HERTZ.format(assessment.problem().goal().center(), 5) + " | no band holds the limit";
        }
        String share = share(assessment, outlook);
        if (assessment.scenario().setting().isSystem()
                || assessment.scenario().setting().hasAims()) {
            return "worst VSWR " + vswr(assessment.worstVswr())
                    + (Double.isFinite(assessment.worstIsolationDb())
                            ? " | isolation " + decibels(assessment.worstIsolationDb())
                            : "")
                    + missedLimit(assessment);
        }
        return "worst VSWR " + vswr(assessment.worstVswr()) + " over "
                + (assessment.bands().size() > 2 ? assessment.bands().size() + " bands" : bands(assessment.bands()))
                + (assessment.problem().goal() instanceof Goal.Cover ? " | goal is %s wide" : " | bandwidth %s")
                        .formatted(percent(assessment.fractionalBandwidth()))
                + ("-".equals(share) ? "" : " | reaches " + share + " of the physical limit")
                + missedLimit(assessment);
    }

    private static String missedLimit(FullAssessment assessment) {
        if (assessment.holdsStopBands()) {
            return assessment.margins().stream()
                    .filter(margin -> margin.stop().flatMap(StopBand::harmonic).isPresent())
                    .min(Comparator.comparingDouble(Margin::marginDb))
                    .map(nearest ->
                            " | " + nearest.stop().orElseThrow().label() + " holds by " + decibels(nearest.marginDb()))
                    .orElse("");
        }
        return switch (assessment.margins().stream()
                .filter(margin -> !margin.holds())
                .toList()
                .getLast()
                .kind()) {
            case LIMIT -> " | the VSWR limit is missed";
            case TARGET -> " | a target is missed";
            default -> " | a stop band is missed";
        };
    }

    /** The worst total efficiency, split into its causes if there are two. */
    public static String efficiency(FullAssessment assessment) {
        String lost = Balance.worstDb(assessment).isPresent() ? ", heat and common mode " : ", heat ";
        String heat = assessment.heatLossDb() != 0 ? lost + decibels(assessment.heatLossDb()) : "";
        String antenna = assessment.antennaLossDb() > 1e-9
                ? ", " + antennaLoss(assessment) + " " + decibels(assessment.antennaLossDb())
                : "";
        String total = decibels(assessment.worstEfficiencyDb());
        return heat.isEmpty() && antenna.isEmpty()
                ? total
                : total + " (mismatch " + decibels(assessment.mismatchLossDb()) + heat + antenna + ")";
    }

    /** What takes the power that reaches the antenna and is not radiated. */
    public static String antennaLoss(FullAssessment assessment) {
        Setting setting = assessment.scenario().setting();
        if (setting.hasSites()) {
            return setting.states().getFirst().load().isPresent() ? "layout and its parts" : "parts at the sites";
        }
        if (setting.hasAperture()) {
            return "aperture's switch";
        }
        return setting.states().getFirst().radiation().isEmpty() && setting.isSystem() ? "other ports" : "antenna";
    }

    /** The figures of each state, feed and throw, of the stop bands and of the isolation; no rows for a design that has only one of each. */
    public static List<List<String>> breakdown(Design design, FullAssessment assessment) {
        FullScenario scenario = assessment.scenario();
        Stream<List<String>> places = LotFigures.of(design, assessment)
                .map(LotFigures::rows)
                .orElseGet(() -> scenario.places().stream()
                        .filter(any -> scenario.places().size() > 1)
                        .map(place -> rowOf(View.labelOf(design, place), assessment.at(place::equals))));
        Stream<List<String>> stops = scenario.setting().stopBands().stream()
                .map(stop -> List.of(
                        stop.harmonic().isPresent() ? stop.label() : "stop band",
                        stop.band().toString(),
                        decibels(assessment.rejectionDb(stop.band())) + " down, of "
                                + Unit.DECIBEL.format(stop.rejectionDb())));
        String required = design.getGoal().getIsolation() > 0
                ? ", of " + Unit.DECIBEL.format(design.getGoal().getIsolation())
                : "";
        double apart = assessment.worstIsolationDb();
        String reached = Double.isInfinite(apart) ? "no coupling" : decibels(apart) + required;
        Stream<List<String>> isolation = scenario.setting().feeds().size() > 1
                ? Stream.of(List.of("isolation", "all", reached))
                : Stream.empty();
        List<List<String>> table = table(
                List.of("Case", "Bands", "At worst"),
                Stream.of(places, stops, isolation).flatMap(rows -> rows));
        return table.size() > 1 ? table : List.of();
    }

    static List<String> rowOf(String label, FullAssessment some) {
        return List.of(
                label,
                bands(some.bands()),
                some.noise()
                                .map(noise -> "noise figure " + decibels(noise.figureDb()) + ", ")
                                .orElse("") + "VSWR " + vswr(some.worstVswr()) + ", " + efficiency(some));
    }

    /** What built units deliver. */
    public static String kept(BuiltUnits units) {
        return Unit.PERCENT.format(100 * Kit.SHARE) + " of built units deliver at least "
                + decibels(units.keptEfficiencyDb());
    }

    /** A share of units, rounded down, so that it never promises more than was found. */
    public static String share(Yield found) {
        return found.percent();
    }

    /** The units that fail, so that with their {@link #share(Yield)} they make 100 %. */
    public static String failing(Yield found) {
        return new Yield(1000 - (int) (1000L * found.passed() / found.trials()), 1000).percent();
    }

    /** A number of parts. */
    public static String parts(int count) {
        return count + (count == 1 ? " part" : " parts");
    }

    /** That the goal is missed, and by how much. */
    public static String miss(FullAssessment assessment) {
        if (assessment.holdsLimits()) {
            return "The goal is missed: " + Overloads.worstOf(assessment).orElseThrow() + ".";
        }
        Setting setting = assessment.scenario().setting();
        if (setting.hasAims() || !assessment.holdsStopBands()) {
            return Aims.miss(setting, Aims.worstMissed(assessment).orElseThrow());
        }
        return "The goal of " + goal(assessment.problem().goal()) + " is missed: the VSWR reaches "
                + vswr(assessment.worstVswr()) + ".";
    }

    /** The bandwidth of each kind of match for a Q and a VSWR limit, by the name of the match. */
    public static SequencedMap<String, Double> limits(double q, double vswr, int highestOrder) {
        SequencedMap<String, Double> limits = new LinkedHashMap<>();
        limits.put("Single-tuned, mid-band", BandwidthLaw.MID_BAND.bandwidth(q, vswr));
        limits.put("Single-tuned, edge-band", BandwidthLaw.EDGE_BAND.bandwidth(q, vswr));
        limits.put("Double-tuned", BandwidthLaw.DOUBLE_TUNED.bandwidth(q, vswr));
        IntStream.rangeClosed(3, highestOrder)
                .forEach(order -> limits.put(
                        order == 3 ? "Triple-tuned" : order + " tuned circuits",
                        BandwidthLaw.tuned(order).bandwidth(q, vswr)));
        limits.put("Bode-Fano limit", BandwidthLaw.BODE_FANO.bandwidth(q, vswr));
        return limits;
    }

    /** The fractional bandwidth over which the first state holds the limit, around the frequency that an outlook speaks of. */
    public static double heldBandwidth(Evaluation evaluation, Outlook outlook) {
        return evaluation
                .views()
                .getFirst()
                .matched()
                .bandAround(outlook.frequency(), outlook.vswrLimit())
                .map(Band::fractionalBandwidth)
                .orElse(0.0);
    }

    /** Why a design has no place among the {@link #limits} from its Q, if it holds more than they allow. */
    public static Optional<String> beyondEstimates(Evaluation evaluation, Outlook outlook) {
        double held = heldBandwidth(evaluation, outlook);
        if (held <= BandwidthLaw.BODE_FANO.bandwidth(outlook.q(), outlook.vswrLimit())) {
            return Optional.empty();
        }
        double heat = evaluation.assessment().map(FullAssessment::heatLossDb).orElse(0.0);
        return Optional.of(
                "This design holds VSWR " + Unit.NONE.format(outlook.vswrLimit()) + " over " + percent(held)
                        + ", and the estimates from Q do not apply to it: "
                        + (heat > 0
                                ? "they assume one resonance and no loss, and it loses " + decibels(heat) + " as heat."
                                : "they assume one resonance of constant Q, and over so wide a band this antenna is not that."));
    }

    /** The electrical size of an antenna and how its Q stands to the lower bound. */
    public static String size(double ka, double q) {
        double bound = BandwidthLaw.lowerBoundOnQ(ka);
        return "ka = " + Unit.fixed(ka, 3) + ", so Q is at least " + Unit.NONE.format(bound, 3) + "; this Q is "
                + Unit.fixed(q / bound, 2) + " times that.";
    }

    /** A vendor part's self-resonance, or that it lies above the data. */
    public static String selfResonance(VendorPart part) {
        return part.selfResonance().isPresent()
                ? Unit.HERTZ.format(part.selfResonance().getAsDouble(), 3)
                : "above " + Unit.HERTZ.format(part.data().high(), 3);
    }

    /** A table of text, as the views, the command line and the report take it: the header is the first row. */
    public static List<List<String>> table(List<String> header, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(header), rows).toList();
    }

    /** The first of some messages, and how many more there are. */
    public static String first(List<String> messages) {
        String more = messages.size() > 1 ? " (And " + (messages.size() - 1) + " more.)" : "";
        return messages.isEmpty() ? "" : messages.getFirst() + more;
    }
}
