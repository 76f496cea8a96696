package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.stock.Burden;
import org.tunewright.compute.internal.stock.Drive;
import org.tunewright.compute.internal.stock.Rating;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.model.ToleranceStudy;

/**
 * What would help a network. Each change is tried, and is named only with what it gained. Other sizes are not among
 * them: only a search can try those, so only the recommendation speaks of them.
 */
final class Remedies {
    /** A third change is seldom acted on. */
    private static final int MOST_NAMED = 2;
    /** Both sides of a gain are built with the same draws, so that few units suffice. */
    private static final int UNITS = 500;

    private final Refits refits;
    private final List<Double> percents;
    private final ToleranceStudy study;
    private final IProgressMonitor monitor;
    /** Those that are nearest to the user's hand come first. */
    private final List<Trial> trials = new ArrayList<>();

    /**
     * Tries the changes.
     *
     * @param percents the tolerance of each part
     * @param monitor only asked whether to stop
     */
    Remedies(Refits refits, List<Double> percents, ToleranceStudy study, IProgressMonitor monitor) {
        this.refits = refits;
        this.percents = percents;
        this.study = study;
        this.monitor = monitor;
        FullAssessment free = refits.freeValues();
        double exactDb = keptDbOf(refits.exact(), 1);
        // The other fits have free values too, and what those alone gain is not theirs.
        double baseDb = Math.max(exactDb, keptDbOf(free, 1));
        // The fits know no ratings. If the free values need that, other values alone would not do.
        if (passesRatings(free)) {
            add(
                    "The parts' ratings are",
                    "parts of a higher rating, and values to suit them",
                    "Choose a kit of larger parts, which bear more power (--kit)",
                    List.of(free),
                    exactDb);
        } else {
            add(
                    "The kit's values are",
                    "values of free choice",
                    "Choose a kit with finer steps between its values (--kit)",
                    List.of(free),
                    exactDb);
        }
        add(
                "The parts' losses and strays are",
                "ideal parts",
                "Choose a kit whose parts have a higher Q, such as larger or wound ones (--kit)",
                List.of(refits.idealParts()),
                baseDb);
        add(
                "The board is",
                "the parts right at the antenna's terminals",
                "Move the footprints closer to the antenna",
                refits.withoutBoard(free).stream().toList(),
                baseDb);
        FullAssessment narrow = refits.overHalfTheBands();
        List<Band> halves =
                narrow.byBand().keySet().stream().map(Case::band).distinct().toList();
        add(
                "",
                halves.size() == 1 ? "half the band (" + halves.getFirst() + ")" : "the middle half of each band",
                "Narrow the goal to the channels that you use (--band)",
                List.of(narrow),
                baseDb);
        add(
                "The states' differences are",
                "other values for each state",
                "Switch a part with the state, or leave out a state that is rare",
                refits.statesAlone(),
                baseDb);
        add(
                "",
                "an antenna that radiates all it takes",
                "Take a more efficient antenna",
                refits.onLosslessAntenna().stream().toList(),
                baseDb);
        trials.add(new Trial(
                "",
                "half the tolerances",
                "Order parts of a tighter tolerance",
                keptDbOf(refits.exact(), 0.5) - exactDb,
                List.of()));
    }

    /** The changes that gained most, or that none is worth making. */
    String advice() {
        String named = trials.stream()
                .filter(trial -> trial.gainDb >= Shortlist.PART_WORTH)
                .sorted(Comparator.comparingDouble(Trial::gainDb).reversed())
                .limit(MOST_NAMED)
                .map(trial -> Figures.decibels(trial.gainDb) + " with " + trial.change)
                .collect(Collectors.joining(", or "));
        return named.isEmpty()
                ? "No change of values, parts or band that was tried on this form gains "
                        + Unit.DECIBEL.format(Shortlist.PART_WORTH) + "."
                : "What would help, as tried on this form: it gains " + named + ".";
    }

    /** Who is to blame if exact values hold a limit, and too few built units do. */
    String scatter(String limit) {
        if (refits.exact().scenario().setting().lot()) {
            BuiltUnits exact = built(refits.exact(), 0, study.getTrials());
            if (exact.yield().share() < Kit.SHARE) {
                return "The spread of the lot is to blame for missing " + limit + ": even with exact values only "
                        + Figures.share(exact.yield()) + " of its units hold it.";
            }
        }
        return "The tolerances are to blame for missing " + limit
                + ", which exact values hold. With half the tolerances, "
                + Figures.share(built(refits.exact(), 0.5, study.getTrials()).yield())
                + " of built units hold it.";
    }

    /** The first part of the design that is to blame, which is shown by enough units holding a limit without it. */
    Optional<String> culprit(String limit) {
        return cure(trial -> !trial.culprit.isEmpty())
                .map(cure -> cure.trial.culprit + " to blame for missing " + limit + ": with " + cure.trial.change
                        + ", " + Figures.share(cure.yield) + " of built units hold it.");
    }

    /** What to do about a missed goal: the nearest change that meets it or, if none does, to change the question. */
    String step() {
        return cure(trial -> true)
                .map(cure -> cure.trial.action + ": with " + cure.trial.change + ", this form meets the goal.")
                .orElseGet(() -> "Change the antenna, or "
                        + Aims.easing(refits.exact().scenario().setting())
                        + ": no other change that was tried meets the goal.");
    }

    /** The first of some changes after which enough built units meet the goal. */
    private Optional<Cure> cure(Predicate<Trial> among) {
        return trials.stream()
                .filter(among)
                .filter(trial -> trial.outcomes.stream().allMatch(FullAssessment::meetsGoal))
                .flatMap(trial -> trial.outcomes.stream()
                        .map(outcome -> built(outcome, 1, study.getTrials()).yield())
                        .min(Comparator.comparingDouble(Yield::share))
                        .filter(found -> found.share() >= Kit.SHARE)
                        .map(found -> new Cure(trial, found))
                        .stream())
                .findFirst();
    }

    /** Whether other values would load a part beyond the rating of the one that is in its place now. */
    private boolean passesRatings(FullAssessment refitted) {
        Drive drive = refits.exact().scenario().drive();
        if (drive.watts() == 0) {
            return false;
        }
        List<Rating> ratings = drive.ratingsOf(
                refits.exact().network(),
                refits.exact().scenario().problem().goal().center());
        List<Burden> burdens = refitted.burdens(drive.watts());
        return IntStream.range(0, ratings.size())
                .anyMatch(i ->
                        ratings.get(i).passedBy(burdens.get(i), i).findAny().isPresent());
    }

    /** A change that does not apply has no outcome, and one that loses a stop band does not count. */
    private void add(String culprit, String change, String action, List<FullAssessment> outcomes, double baseDb) {
        if (outcomes.stream().allMatch(FullAssessment::holdsStopBands)
                || !refits.exact().holdsStopBands()) {
            outcomes.stream()
                    .mapToDouble(outcome -> keptDbOf(outcome, 1))
                    .min()
                    .ifPresent(afterDb -> trials.add(new Trial(culprit, change, action, afterDb - baseDb, outcomes)));
        }
    }

    /** Gains are those of built units: ideal parts, for one, make a network sharper, and tolerances then take some back. */
    private double keptDbOf(FullAssessment network, double factor) {
        return built(network, factor, Math.min(UNITS, study.getTrials())).keptMeritDb();
    }

    /** The units of a network of this form, with its tolerances times a factor. */
    private BuiltUnits built(FullAssessment network, double factor, int units) {
        return new Tolerances(
                        network.scenario(),
                        network.network(),
                        percents.stream().map(percent -> factor * percent / 100).toList())
                .build(units, study.getSeed(), monitor.slice(0));
    }

    /**
     * A change that was tried.
     *
     * @param culprit what it takes away, as the start of a sentence; empty if it changes the demands
     * @param change in words that follow "with"
     * @param action what the user can do that comes nearest to it
     * @param gainDb in what built units keep
     * @param outcomes the network after it, or one for each state
     */
    private record Trial(String culprit, String change, String action, double gainDb, List<FullAssessment> outcomes) {}

    /** A change that meets the goal, with the yield after it. */
    private record Cure(Trial trial, Yield yield) {}
}
