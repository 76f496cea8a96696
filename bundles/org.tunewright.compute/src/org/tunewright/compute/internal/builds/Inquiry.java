package org.tunewright.compute.internal.builds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;

/**
 * Asks whether some builds are as they were stated.
 *
 * <p>A small misfit proves little: a board whose strays are bent far enough explains many a wrong value. So the builds as
 * stated compete with each likely {@link Slip}, by {@link BoardFit#cost()}, which counts both the error and the bending.
 *
 * <ol>
 *   <li>If even a perfect rival could not win by the margin, the builds are right. That is the usual case, and costs nothing.
 *   <li>Otherwise each family of slips is fitted roughly, and the best few in full. One that wins by the margin is named.
 *   <li>Failing that, each build is left out in turn, which finds one with several wrong values or a bad joint.
 *   <li>Failing that, all are doubted if they miss by far more than their noise, or need a board that is all but impossible.
 * </ol>
 */
final class Inquiry {
    /** The cost by which a slip must win. Costs are twice the logarithm of odds, so this is about seven to one. */
    private static final double MARGIN = 4;

    /** A slip that leaves an error of its own may only have soaked up some of a poor model's, so it must win by this. */
    private static final double WIDE_MARGIN = 12;

    /** Slips within this cost of the best cannot be told from it. */
    private static final double TIE = 3;

    private static final int FINALISTS = 4;
    private static final int MOST_NAMED = 3;

    /** The smooth error in the reflection that handling a board between two sweeps leaves. */
    private static final double HANDLING = 0.01;

    /** A smooth error that no careful measurement of a known board has: a VSWR of 2 against 2.15. */
    private static final double UNEXPLAINED = 0.03;

    /** With such a misfit the fitted delay may be many turns off. */
    private static final double GROSS = 0.1;

    /** A smooth error counts only as far as it stands out of so many times the noise. */
    private static final double NOISES = 2;

    /** The sum of squared deviations that the dozen unknowns of a right board pass about once in a thousand. */
    private static final double IMPOSSIBLE = 33;

    /** Fewer builds always agree somewhat better. Leaving out a wrong one helps by this factor, and twice as much as any other. */
    private static final double CLEARLY_BETTER = 4;

    private final List<Soldered> builds;
    private final Function<List<Soldered>, BoardFit> fitter;
    private final BoardFit stated;

    /**
     * What came of it.
     *
     * @param used the builds to learn from
     * @param fit of those
     * @param disagreement if not all can be as stated
     */
    record Outcome(List<Soldered> used, BoardFit fit, Optional<Disagreement> disagreement) {}

    private record Rival(Slip slip, BoardFit fit) {
        double cost() {
            return fit.cost() + slip.oddness();
        }
    }

    /** The function prepares a fit of some builds. */
    Inquiry(List<Soldered> builds, Function<List<Soldered>, BoardFit> fitter) {
        this.builds = builds;
        this.fitter = fitter;
        stated = fitter.apply(builds).inFull();
    }

    /** Builds that are all alike agree on any board, so they teach none and clear nobody. */
    static boolean differ(List<Soldered> some) {
        return some.stream().map(Soldered::ladder).distinct().count() > 1;
    }

    /** The advice is added if no one build is to blame. */
    Outcome hold(Slip.Source slips, double center, String advice) {
        if (stated.cost() - stated.leastCost() < MARGIN) {
            return new Outcome(builds, stated, Optional.empty());
        }
        List<Rival> winners = winners(slips.around(center));
        // A slip that only lessens the error is a poor guess, if the other builds agree fully without its build.
        if (winners.isEmpty() || exceeds(winners.getFirst().fit(), HANDLING)) {
            Optional<Outcome> withoutOne = withoutOne();
            if (withoutOne.isPresent()) {
                return withoutOne.get();
            }
        }
        if (!winners.isEmpty() && !exceeds(winners.getFirst().fit(), UNEXPLAINED)) {
            return naming(winners, advice);
        }
        boolean unexplained = !winners.isEmpty() || exceeds(stated, UNEXPLAINED) || stated.strain() > IMPOSSIBLE;
        return new Outcome(
                builds,
                stated,
                Optional.of(disagreement(
                                builds,
                                "Are their values right, and did the antenna and the cable stay as they were?"
                                        + advice))
                        .filter(any -> unexplained));
    }

    /** The best slip and those that tie with it; none unless it beats the builds as stated. */
    private List<Rival> winners(List<List<Slip>> families) {
        List<Rival> finalists = families.parallelStream()
                .filter(family ->
                        family.stream().anyMatch(slip -> stated.leastCost() + slip.oddness() + MARGIN < stated.cost()))
                .map(this::roughly)
                .sorted(Comparator.comparingDouble(Rival::cost))
                .limit(FINALISTS)
                .toList();
        List<Rival> rivals = finalists.parallelStream()
                .map(this::finished)
                .sorted(Comparator.comparingDouble(Rival::cost))
                .toList();
        return rivals.stream()
                .filter(rival -> rival.cost() < rivals.getFirst().cost() + TIE)
                .filter(rival -> rival.cost() + (exceeds(rival.fit(), HANDLING) ? WIDE_MARGIN : MARGIN) < stated.cost())
                .toList();
    }

    private Rival roughly(List<Slip> family) {
        boolean scans = family.size() == 1 && stated.misfit() > GROSS;
        Rival start = family.stream()
                .map(slip -> new Rival(
                        slip,
                        scans
                                ? fitter.apply(slip.builds()).scanning()
                                : fitter.apply(slip.builds()).glancing(stated.delay())))
                .min(Comparator.comparingDouble(Rival::cost))
                .orElseThrow();
        return new Rival(start.slip(), start.fit().roughly());
    }

    private Rival finished(Rival rough) {
        Slip slip = rough.slip().settled(rough.fit().ladders());
        return new Rival(
                slip, fitter.apply(slip.builds()).inFullFrom(rough.fit().delay()));
    }

    private Outcome naming(List<Rival> winners, String advice) {
        List<Slip> slips = winners.stream().limit(MOST_NAMED).map(Rival::slip).toList();
        List<Soldered> suspects = IntStream.range(0, builds.size())
                .filter(i -> slips.stream().anyMatch(slip -> slip.builds().get(i) != builds.get(i)))
                .mapToObj(builds::get)
                .toList();
        String fits = "What would fit is "
                + slips.stream().map(Slip::words).distinct().collect(Collectors.joining(", or ")) + ". ";
        List<Soldered> others = without(suspects);
        if (suspects.size() == 1 && differ(others)) {
            return new Outcome(
                    others,
                    fitter.apply(others).inFull(),
                    Optional.of(disagreement(suspects, fits + "It is left out until its values are corrected.")));
        }
        return new Outcome(
                builds,
                stated,
                Optional.of(disagreement(
                        suspects,
                        fits + "The figures are for the values as stated, so correct those first." + advice)));
    }

    private Optional<Outcome> withoutOne() {
        if (!exceeds(stated, HANDLING)) {
            return Optional.empty();
        }
        List<Outcome> trials = builds.parallelStream()
                .filter(left -> differ(without(List.of(left))))
                .map(left -> new Outcome(
                        without(List.of(left)),
                        fitter.apply(without(List.of(left))).inFull(),
                        Optional.of(disagreement(
                                List.of(left),
                                "The others agree, so it is left out. Are its values right, and its joints sound?"))))
                .sorted(Comparator.comparingDouble(trial -> trial.fit().misfit()))
                .toList();
        return trials.stream()
                .findFirst()
                .filter(best -> trials.size() > 1
                        && best.fit().misfit() * CLEARLY_BETTER < stated.misfit()
                        && 2 * best.fit().misfit() < trials.get(1).fit().misfit());
    }

    /** By identity: one measurement may be given twice. */
    private List<Soldered> without(List<Soldered> some) {
        return builds.stream()
                .filter(build -> some.stream().noneMatch(other -> other == build))
                .toList();
    }

    private static boolean exceeds(BoardFit fit, double allowed) {
        return fit.smoothError() > Math.hypot(allowed, NOISES * fit.noise());
    }

    private Disagreement disagreement(List<Soldered> suspects, String remedy) {
        List<String> names = suspects.stream().map(Soldered::name).toList();
        String evidence = stated.strain() > stated.cost() - stated.leastCost() - stated.strain()
                ? "the builds agree only if the strays and the parts are far from their usual values"
                : "the builds are off by " + Unit.NONE.format(stated.misfit(), 2)
                        + " in the reflection, which is more than their noise";
        return new Disagreement(
                names, "No board explains " + String.join(" and ", names) + " as stated: " + evidence + ". " + remedy);
    }
}
