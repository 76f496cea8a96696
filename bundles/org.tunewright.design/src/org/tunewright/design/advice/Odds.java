package org.tunewright.design.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.internal.doubt.PartDoubt;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.tolerance.FirstBuild;
import org.tunewright.compute.internal.tolerance.FirstBuilds;
import org.tunewright.compute.internal.tolerance.Weight;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.MemberDoubt;
import org.tunewright.design.evaluation.Production;
import org.tunewright.design.evaluation.RangeEnds;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.parts.Elements;

/**
 * The odds of a network's first build, in words. Every command and view has its verdict from here.
 *
 * @param subject the design that the network is for
 * @param choice the network, with its figures
 */
public record Odds(Evaluation subject, Choice choice) {
    /** From these odds on no doubt is worth naming. */
    private static final double SAFE = 0.97;
    /** A smaller gain in the odds is the noise of the trials. */
    private static final double NOISE = 0.02;

    /** Those of a design's own network, if its parts come from a kit. */
    public static Optional<Odds> of(Evaluation evaluation, IProgressMonitor monitor) {
        Production production = evaluation.production();
        if (!production.hasOdds()) {
            return Optional.empty();
        }
        FirstBuilds first = production.firstBuilds();
        return Optional.of(new Odds(
                evaluation,
                new Choice(
                        evaluation.requireAssessment(),
                        evaluation.elements().stream()
                                .map(Elements::toleranceOf)
                                .toList(),
                        production.builtUnits(monitor),
                        first,
                        first.figures(monitor))));
    }

    /** What the board that is soldered next is called: "First build" or, after builds, "Next build". */
    public static String titleFor(Evaluation subject) {
        return subject.learned().isPresent() ? "Next build" : "First build";
    }

    /** What its figures are of. */
    public String title() {
        return measured().isPresent() ? "Another build like it" : titleFor(subject);
    }

    /** What the analyser showed, if this very network is the one that is soldered. */
    public Optional<Measured> measured() {
        return Measured.of(subject, choice.assessment().network());
    }

    /** Whether the board that is soldered passes, or the next is likely to. */
    public boolean isGood() {
        return measured()
                .map(Measured::passes)
                .orElseGet(() -> choice.firstBuild().isLikely()
                        && omission() != BoardDoubts.Omission.BREAKS
                        && !isAssumed()
                        && !choice.isUnbalanced());
    }

    /** Whether the figures rest on an antenna that nobody has seen: the course around one reading, or one between a family's members. */
    public boolean isAssumed() {
        return isAssumed(subject, choice.assessment());
    }

    private static boolean isAssumed(Evaluation subject, FullAssessment result) {
        return OneReading.of(subject).isPresent()
                || MemberDoubt.of(subject, result).filter(MemberDoubt::isLarge).isPresent();
    }

    /** The odds as a cell of a table. */
    public String cell() {
        return cellOf(subject, choice.assessment(), choice.firstBuild(), choice.isUnbalanced());
    }

    /** The same for a design's own network, without the time that its yield takes; empty if it has no odds. */
    public static String cellOf(Evaluation evaluation, IProgressMonitor monitor) {
        return evaluation.production().hasOdds()
                ? cellOf(
                        evaluation,
                        evaluation.requireAssessment(),
                        evaluation.production().firstBuild(monitor),
                        evaluation.production().keptBalanceDb().orElse(Balance.LEAST_DB) < Balance.LEAST_DB)
                : "";
    }

    private static String cellOf(Evaluation subject, FullAssessment result, FirstBuild first, boolean unbalanced) {
        Setting setting = subject.requireScenario().setting();
        // With nothing to pass there are no odds, and the figure itself is what to expect.
        if (setting.limitsNothing()) {
            return Aims.cell(setting, first.meritDb());
        }
        return Measured.of(subject, result.network())
                .map(found -> found.passes() ? "passed" : "failed")
                .orElse(first.percent() + (first.isLikely() && (unbalanced || isAssumed(subject, result)) ? "?" : ""));
    }

    /** Whether it will pass, in a few words. A goal that no second build would meet either is called missed. */
    public String verdict() {
        if (isHopeless()) {
            return choice.miss();
        }
        if (choice.isUnbalanced()) {
            return "Poor balun: its balance is only "
                    + Figures.decibels(choice.units().keptBalanceDb().orElseThrow()) + ", which the odds ("
                    + choice.firstBuild().percent() + ") do not judge";
        }
        if (choice.setting().limitsNothing()) {
            return "Expect " + Aims.merit(choice.setting(), choice.firstBuild().meritDb()) + " or less"
                    + proviso()
                    + (omission() == BoardDoubts.Omission.NONE ? "" : ", with the board left out");
        }
        String production = choice.holds()
                ? ""
                : (isGood() ? ", but " : ", and ")
                        + Figures.failing(choice.units().yield()) + " of production units miss the goal";
        return measured()
                        .map(found -> (found.passes() ? "Passes" : "Fails") + " as measured (VSWR "
                                + Figures.vswr(found.vswr()) + ")")
                        .orElseGet(this::forecast)
                + production;
    }

    /** The verdict on a design's own network, behind any harm that it does and any doubt about its inputs. */
    public String guardedVerdict() {
        String plain = verdict();
        String guarded = subject.doubt()
                .map(doubt -> doubt + ". If " + subject.premise() + ": " + Character.toLowerCase(plain.charAt(0))
                        + plain.substring(1))
                .orElse(plain);
        return subject.harm().map(harm -> "Goal missed: " + harm).orElse(guarded);
    }

    /** The odds, and what the first build stays within. */
    public String figures() {
        FirstBuild first = choice.firstBuild();
        String reached = choice.setting().hasAims()
                ? "keep " + Aims.merit(choice.setting(), first.marginDb())
                : "deliver at least " + Figures.decibels(first.efficiencyDb());
        return (choice.setting().limitsNothing() ? "" : "odds of " + first.percent() + "; ")
                + "9 in 10 stay within VSWR " + Unit.fixed(first.vswr(), 2) + " and " + reached
                + proviso();
    }

    /** The one thing to do next, with the doubt that weighs most; empty if the goal is missed and no dimension may mend that. It tries each doubt, which takes time. */
    public String nextStep(IProgressMonitor monitor) {
        Optional<String> run = MemberDoubt.of(subject, choice.assessment())
                .filter(MemberDoubt::isLarge)
                .map(MemberDoubt::step);
        if (choice.isUnbalanced()) {
            return "Get a balance of " + Unit.NONE.format(Balance.LEAST_DB) + " dB before you order: "
                    + (Baluns.onBoard(subject.design()).isEmpty()
                            ? "allow more parts (--parts), so that the lattice can stay near its resonance, or take a balun in one package."
                            : "take a balun that is made for this band.");
        }
        if (isHopeless()) {
            return RangeEnds.of(subject.design(), choice.assessment())
                    .or(() -> run)
                    .orElse("");
        }
        if (run.isPresent()) {
            return run.get();
        }
        if (measured().isPresent()) {
            return isGood()
                    ? "Keep this build."
                    : "Check the parts that are soldered, fit new ones, and measure again.";
        }
        Optional<OneReading> reading = OneReading.of(subject);
        if (omission() != BoardDoubts.Omission.NONE) {
            return (reading.isPresent() ? "Sweep the antenna over the band, and name" : "Name")
                    + " your PCB and its tracks (--pcb) before you order: these odds know nothing of them.";
        }
        if (reading.isPresent()) {
            return sweeping(reading.get(), monitor);
        }
        FirstBuild first = choice.firstBuild();
        if (choice.setting().limitsNothing()) {
            return "Solder it, and measure it. For the odds of a pass, give the noise figure that you need (--noise-figure).";
        }
        if (first.share() >= SAFE) {
            return "Solder it, and measure it.";
        }
        Weight weight = Weight.of(choice.firstBuilds(), monitor);
        if (weight.without().share() < first.share() + NOISE) {
            return "No one doubt weighs most. Solder it, measure it, and retune.";
        }
        return "What weighs most is " + causeOf(weight) + ": without it the odds would be "
                + FirstBuild.percentOf(weight.without()) + ". " + remedyFor(weight);
    }

    private String proviso() {
        return isAssumed()
                ? ", if the antenna is "
                        + (OneReading.of(subject).isPresent() ? "as broad as assumed" : "no further off than estimated")
                : "";
    }

    private String sweeping(OneReading reading, IProgressMonitor monitor) {
        String step = "Sweep the antenna over the band, and give that file. It is taken to have a Q of "
                + Unit.NONE.format(reading.q(), 2) + ", as a plain circuit with that reading has";
        return choice.firstBuild().isLikely() && !choice.setting().limitsNothing()
                ? step + "; a pass stays likely up to about "
                        + Unit.NONE.format(reading.mostQ(choice.firstBuilds(), monitor), 2) + "."
                : step + ".";
    }

    private boolean isHopeless() {
        return !choice.assessment().overloads().isEmpty()
                || !choice.assessment().meetsGoal() && !choice.holds() && !isGood();
    }

    /** Builds show the board together with the antenna, whether it is stated or not. */
    private BoardDoubts.Omission omission() {
        return subject.learned().isPresent()
                ? BoardDoubts.Omission.NONE
                : BoardDoubts.omissionOf(subject.design(), choice.assessment());
    }

    private String forecast() {
        boolean later = subject.learned().isPresent();
        String likely = "Likely to pass at the " + (later ? "next" : "first") + " build";
        String unlikely = later ? "Plan on a build after the next" : "Plan on a second build";
        String odds = " (" + choice.firstBuild().percent() + ")";
        String hopeful = isAssumed()
                ? "Unsure: the odds" + odds
                        + (OneReading.of(subject).isPresent()
                                ? " assume the antenna's bandwidth, which one reading does not tell"
                                : " rest on an estimate of how far the antenna is off between the family's members")
                : likely + odds;
        String plain = choice.firstBuild().isLikely() ? hopeful : unlikely + odds;
        return switch (omission()) {
            case NONE -> plain;
            case COSTS ->
                plain
                        + (isAssumed() && choice.firstBuild().isLikely()
                                ? ", and leave out the board"
                                : ", with the board left out");
            case BREAKS ->
                unlikely + ": the odds" + odds + " leave out the board, and an ordinary one would break this match";
        };
    }

    private String causeOf(Weight weight) {
        return switch (weight.cause()) {
            case SERIES -> "the doubt in our model of the " + weight.series() + (isNamed(weight) ? " series" : "");
            case BOARD -> "the doubt in the board's pads, vias and tracks";
            case LEARNED -> "the doubt that the builds leave in the board and the antenna";
            case TOLERANCES -> "the scatter of the parts" + (hasDrifts() ? " and the antenna's dimensions" : "");
        };
    }

    private String remedyFor(Weight weight) {
        String measuring = "To remove it, solder this, measure it, and retune.";
        return switch (weight.cause()) {
            case SERIES ->
                isChip(weight)
                        ? "To remove most of it, take the maker's files of the parts as the kit (--kit)."
                        : measuring;
            case BOARD -> measuring;
            case LEARNED -> "To lessen it, solder this, measure it, and add it to the builds.";
            case TOLERANCES ->
                "To lessen it, " + (hasDrifts() ? "make the antenna more exactly, or " : "")
                        + "order parts of a tighter tolerance.";
        };
    }

    private boolean hasDrifts() {
        return !choice.assessment().scenario().setting().sizing().drifts().isEmpty();
    }

    private static boolean isNamed(Weight weight) {
        return Arrays.stream(Series.values())
                .anyMatch(series -> series.doubt().series().equals(weight.series()));
    }

    /** Whether the series is one of modelled chips, for which a maker has files. */
    private boolean isChip(Weight weight) {
        return choice.assessment().network().valued().stream()
                .flatMap(part -> Device.in(part).map(Device::components).orElse(List.of(part)).stream())
                .filter(part -> part.vendorOf(0).isEmpty())
                .flatMap(part -> PartDoubt.of(part).stream())
                .anyMatch(doubt -> doubt.series().equals(weight.series()) && !doubt.isTrimmed());
    }
}
