package org.tunewright.compute.goal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * How well a ladder serves a problem. The worst values cover every point of the data inside the bands, the bands'
 * edges, and the peaks in between. Every figure that Tunewright reports comes from here.
 */
public final class Assessment {
    /** The steps in which the edges of the widest band are looked for. */
    private static final int STEPS = 400;

    private static final double ROUNDING = 1e-6;

    private final Scenario scenario;
    private final Problem problem;
    private final Ladder ladder;
    private final List<Goal.Target> targets;
    private final List<Worst> extremes;

    private Assessment(Scenario scenario, Ladder ladder, List<Goal.Target> targets, List<Case> cases) {
        this.scenario = scenario;
        this.ladder = ladder;
        this.targets = targets;
        problem = scenario.problem();
        extremes = cases.stream().map(each -> Worst.of(each, ladder)).toList();
    }

    /** Evaluates a ladder. */
    public static Assessment of(Problem whole, Ladder ladder) {
        return of(Scenario.of(whole), ladder);
    }

    /**
     * Evaluates a ladder on all the cases of a scenario.
     *
     * @since 1.1
     */
    public static Assessment of(Scenario scenario, Ladder ladder) {
        Problem whole = scenario.problem();
        Sweep covered = ladder.covered(whole.antenna());
        return switch (whole.goal()) {
            case Goal.Cover cover -> new Assessment(scenario, ladder, cover.targets(), scenario.cases());
            case Goal.Widest widest -> {
                Problem problem = covered == whole.antenna()
                        ? whole
                        : new Problem(covered, widest, whole.sourceResistance(), whole.allowed());
                Optional<Goal.Target> target =
                        reached(problem, ladder, widest).map(band -> new Goal.Target(band, widest.vswrLimit()));
                yield new Assessment(
                        Scenario.of(problem),
                        ladder,
                        target.stream().toList(),
                        List.of(target.map(held -> Case.of(problem, held)).orElseGet(() -> Case.atCentre(problem))));
            }
        };
    }

    /**
     * The scenario that was assessed.
     *
     * @since 1.1
     */
    public Scenario scenario() {
        return scenario;
    }

    private static Optional<Band> reached(Problem problem, Ladder ladder, Goal.Widest goal) {
        Function<Band, Optional<Band>> search =
                band -> ladder.respond(problem.antenna().within(band, STEPS), problem.sourceResistance())
                        .smoothed()
                        .bandAround(Math.clamp(goal.center(), band.low(), band.high()), goal.vswrLimit());
        // The second, finer pass finds a ripple that the first one stepped over.
        return search.apply(problem.usableBand()).flatMap(search);
    }

    /** The problem that was assessed. */
    public Problem problem() {
        return problem;
    }

    /** The network that was assessed. */
    public Ladder ladder() {
        return ladder;
    }

    /** The network's response wherever there are data, smooth enough to draw. */
    public Response response() {
        return ladder.respond(ladder.covered(problem.antenna()), problem.sourceResistance())
                .smoothed();
    }

    /** The bands asked for, or the one reached around the centre; none if the centre itself misses the limit. */
    public List<Band> bands() {
        return targets.stream().map(Goal.Target::band).toList();
    }

    /** The fractional bandwidths of the bands, added up. */
    public double fractionalBandwidth() {
        return bands().stream().mapToDouble(Band::fractionalBandwidth).sum();
    }

    /** The highest VSWR in the bands or, without a band, the VSWR at the centre. */
    public double worstVswr() {
        return extremes.stream().mapToDouble(Worst::vswr).max().orElseThrow();
    }

    /** The lowest total efficiency in the bands, in dB. */
    public double worstEfficiencyDb() {
        return 10 * Math.log10(Math.max(0, leastEfficient().efficiency()));
    }

    /** Whether every band holds its limit. */
    public boolean meetsGoal() {
        return !targets.isEmpty()
                && extremes.stream()
                        .allMatch(worst -> worst.vswr() / worst.subject().vswrLimit() <= 1 + ROUNDING);
    }

    /** The part of the worst loss that is reflected, in dB above zero. With the {@link #heatLossDb()} it makes the {@link #worstEfficiencyDb()}. */
    public double mismatchLossDb() {
        return ladder.lossless()
                ? -worstEfficiencyDb()
                : -10 * Math.log10(Math.max(0, leastEfficient().accepted()));
    }

    /** The part of the worst loss that heats the network, in dB above zero. */
    public double heatLossDb() {
        return ladder.lossless() ? 0 : -worstEfficiencyDb() - mismatchLossDb();
    }

    /** A figure to rank networks for one problem by; lower is better. */
    public double cost() {
        if (problem.goal() instanceof Goal.Widest) {
            return targets.isEmpty() ? Double.POSITIVE_INFINITY : 1 / centredBandwidth();
        }
        double worstLoss = extremes.stream().mapToDouble(this::lossOf).max().orElseThrow();
        double root = Math.sqrt(worstLoss) + Math.sqrt(1 + worstLoss);
        return root * root / problem.goal().vswrLimit();
    }

    private Worst leastEfficient() {
        return Collections.min(extremes, Comparator.comparingDouble(Worst::efficiency));
    }

    /** The ratio of lost to delivered power. A band with a looser limit counts for less. */
    private double lossOf(Worst worst) {
        double weight = Reflection.lossRatio(problem.goal().vswrLimit())
                / Reflection.lossRatio(worst.subject().vswrLimit());
        return worst.efficiency() > 0 ? weight * (1 / Math.min(1, worst.efficiency()) - 1) : Double.POSITIVE_INFINITY;
    }

    /** A band that is wide on one side only is no band around the centre. A side that ends with the data does not count against it. */
    private double centredBandwidth() {
        Band band = bands().getFirst();
        Band data = problem.usableBand();
        double center = problem.goal().center();
        double ratio = Math.min(
                band.low() <= data.low() * (1 + ROUNDING) ? Double.POSITIVE_INFINITY : center / band.low(),
                band.high() >= data.high() * (1 - ROUNDING) ? Double.POSITIVE_INFINITY : band.high() / center);
        return Math.min(fractionalBandwidth(), Double.isFinite(ratio) ? ratio - 1 / ratio : ratio);
    }
}
