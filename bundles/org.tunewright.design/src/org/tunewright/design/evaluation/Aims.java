package org.tunewright.design.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.goal.Margin;
import org.tunewright.compute.internal.goal.NoiseFigure;
import org.tunewright.compute.internal.problem.Amplifier;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.sweep.Band;

/** The words for a goal that may be more than a VSWR: what it asks, what networks are compared by, and how it is missed. */
public final class Aims {

    private Aims() {}

    /** A design's goal in words. */
    public static String goal(Evaluation evaluation) {
        Optional<Setting> aimed =
                evaluation.scenario().map(FullScenario::setting).filter(Setting::hasAims);
        return aimed.map(setting -> setting.feeds().stream()
                        .flatMap(feed -> feed.targets().stream())
                        .flatMap(pass -> pass.pieces().stream().map(piece -> demandIn(setting, pass, piece)))
                        .collect(Collectors.joining(", ")))
                .orElseGet(() -> Figures.goal(evaluation.goal()));
    }

    /** Such as "-4 dB / -7 dB over 880-960 MHz", with a figure for each state unless they are alike. */
    private static String demandIn(Setting setting, PassBand pass, Band piece) {
        String vswr = "VSWR " + Unit.NONE.format(pass.vswrLimit());
        Optional<String> noise = setting.source().amplifier().map(Aims::demandOf);
        List<String> each = IntStream.range(
                        0, setting.lot() ? 1 : setting.states().size())
                .mapToObj(state -> pass.targetIn(piece, state))
                .map(target ->
                        target.isPresent() ? Unit.DECIBEL.format(target.getAsDouble()) : noise.isPresent() ? "-" : vswr)
                .toList();
        String asked = each.stream().distinct().count() == 1 ? each.getFirst() : String.join(" / ", each);
        return noise.map(figure -> "-".equals(asked) ? figure : figure + " and " + asked)
                        .orElse(asked) + (pass.limitGiven() && !asked.equals(vswr) ? " and " + vswr : "") + " over "
                + piece;
    }

    private static String demandOf(Amplifier amplifier) {
        return amplifier.goalDb().isPresent()
                ? "a noise figure of " + Unit.DECIBEL.format(amplifier.goalDb().getAsDouble())
                : "the lowest noise figure";
    }

    /** What must hold in the bands, in words that follow "hold". */
    public static String limit(Setting setting) {
        List<PassBand> bands = setting.feeds().stream()
                .flatMap(feed -> feed.targets().stream())
                .toList();
        List<Double> limits = bands.stream()
                .filter(pass -> pass.limitGiven()
                        || pass.targets().isEmpty()
                                && setting.source().amplifier().isEmpty())
                .map(PassBand::vswrLimit)
                .distinct()
                .toList();
        Stream<String> vswr = limits.size() > 1
                ? Stream.of("the VSWR limits")
                : limits.stream().map(limit -> "VSWR " + Unit.NONE.format(limit));
        Stream<String> noise =
                setting.source().amplifier().filter(any -> !setting.lowersNoise()).map(Aims::demandOf).stream();
        Stream<String> targets = Stream.of("the targets")
                .filter(any -> bands.stream().anyMatch(pass -> !pass.targets().isEmpty()));
        return Stream.of(noise, targets, vswr).flatMap(words -> words).collect(Collectors.joining(" and "));
    }

    /** What to ask less of, as an instruction. */
    public static String easing(Setting setting) {
        if (setting.source().amplifier().isPresent()) {
            return setting.lowersNoise()
                    ? "ease the limits beside the noise figure"
                    : "allow a higher noise figure (--noise-figure)"
                            + (setting.ranksByNoise() ? "" : " or lower targets (--target)");
        }
        return setting.hasAims() ? "lower the targets (--target)" : "allow a higher VSWR (--vswr)";
    }

    /** The title of a column of the figure that the goal is about. */
    public static String title(Setting setting) {
        if (setting.ranksByNoise()) {
            return "Noise figure";
        }
        return setting.hasAims() ? "Margin" : "VSWR";
    }

    /** That figure. */
    public static String figure(FullAssessment assessment) {
        if (assessment.scenario().setting().ranksByNoise()) {
            return Figures.decibels(assessment.worstNoiseFigureDb().orElseThrow());
        }
        return assessment.scenario().setting().hasAims()
                ? Figures.margin(assessment.marginDb())
                : Figures.vswr(assessment.worstVswr());
    }

    /** The title of a column of what built units keep. */
    public static String keptTitle(Setting setting) {
        if (setting.ranksByNoise()) {
            return "Kept noise figure";
        }
        return setting.hasAims() ? "Kept margin" : "Kept";
    }

    /** A {@link FullAssessment#meritDb() merit} as a cell of that column. */
    public static String cell(Setting setting, double meritDb) {
        if (setting.ranksByNoise()) {
            return Figures.decibels(-meritDb);
        }
        return setting.hasAims() ? Figures.margin(meritDb) : Figures.decibels(meritDb);
    }

    /** The same in words that follow "keeps". */
    public static String merit(Setting setting, double meritDb) {
        return (setting.hasAims() ? nameOf(setting) + " of " : "") + cell(setting, meritDb);
    }

    /** What the {@link #figure} of a goal with aims is, such as "a margin". */
    public static String nameOf(Setting setting) {
        return setting.ranksByNoise() ? "a noise figure" : "a margin";
    }

    /** What a better merit is more of, or less. */
    public static String matter(Setting setting) {
        return setting.ranksByNoise() ? "noise" : "power";
    }

    /** That one network's merit differs from another's by a gap, in words that follow its name. */
    public static String differs(Setting setting, String gap, boolean better) {
        return setting.ranksByNoise()
                ? "has " + gap + (better ? " less" : " more") + " noise"
                : "delivers " + gap + (better ? " more" : " less");
    }

    /** A noise figure with its causes. */
    public static String causesOf(NoiseFigure noise) {
        return Figures.decibels(noise.figureDb()) + " (the amplifier's least " + Figures.decibels(noise.leastDb())
                + ", loss before it " + Figures.decibels(noise.lossDb()) + ", off its optimum "
                + Figures.decibels(noise.offOptimumDb()) + ")";
    }

    /** What built units deliver, or the margin that they keep. */
    public static String kept(Setting setting, BuiltUnits units) {
        return setting.hasAims()
                ? Unit.PERCENT.format(100 * Kit.SHARE) + " of built units keep " + merit(setting, units.keptMarginDb())
                : Figures.kept(units);
    }

    /** The requirement that is missed most. A hard limit comes before an aim. */
    public static Optional<Margin> worstMissed(FullAssessment assessment) {
        Set<Margin.Kind> hard = Set.of(Margin.Kind.LIMIT, Margin.Kind.STOP, Margin.Kind.ISOLATION);
        return assessment.margins().stream()
                .filter(margin -> !margin.holds())
                .min(Comparator.comparing((Margin margin) -> !hard.contains(margin.kind()))
                        .thenComparingDouble(Margin::marginDb));
    }

    /** How a requirement is missed, as a sentence. */
    public static String miss(Setting setting, Margin margin) {
        Margins.Cell cell = new Margins.Cell(margin, margin.assumed());
        String where = " over " + margin.band() + stateOf(setting, margin);
        return switch (margin.kind()) {
            case TARGET ->
                "The target of " + cell.asked() + where + " is missed: the efficiency falls to " + cell.reached() + ".";
            case VSWR, LIMIT ->
                "The limit of " + cell.asked() + where + " is missed: the VSWR reaches "
                        + Figures.vswr(margin.reached()) + ".";
            case NOISE ->
                "The noise figure" + (cell.asked().isEmpty() ? "" : " of " + cell.asked()) + where
                        + " is missed: it reaches " + cell.reached() + ".";
            case ISOLATION ->
                "The isolation of " + cell.asked() + where + " is missed: it is only " + cell.reached() + ".";
            case STOP ->
                "The stop band " + margin.stop().orElseThrow() + " is missed: it "
                        + (margin.stop().orElseThrow().madeDbm().isPresent()
                                ? "reaches " + cell.reached() + "."
                                : "is only " + cell.reached() + " down.");
        };
    }

    /** The same in a few words, such as "-5.10 dB for -4 dB over 880-960 MHz". */
    public static String briefly(Setting setting, Margin margin) {
        Margins.Cell cell = new Margins.Cell(margin, margin.assumed());
        return (margin.kind() == Margin.Kind.NOISE ? "noise figure " : "") + cell.reached() + " for "
                + cell.asked().replace("VSWR ", "") + " over " + margin.band() + stateOf(setting, margin);
    }

    private static String stateOf(Setting setting, Margin margin) {
        return setting.states().size() > 1
                ? " in " + setting.states().get(margin.place().state()).name()
                : "";
    }

    /** The same behind its name, such as "VSWR 1.52" or "margin +0.80 dB". */
    public static String stated(FullAssessment assessment) {
        Setting setting = assessment.scenario().setting();
        return (setting.hasAims() ? title(setting).toLowerCase(Locale.ROOT) : title(setting)) + " "
                + figure(assessment);
    }
}
