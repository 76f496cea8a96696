package org.tunewright.compute.internal.tolerance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.fit.Rows;
import org.tunewright.compute.internal.fit.Sampler;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.problem.Setting;

/**
 * All that the first board of a network may turn out to be. Each trial draws the scenario's doubts once, and each value within its
 * tolerance. All results follow from the seed. Safe to use from several threads.
 *
 * @param scenario with bands to cover
 * @param network what is soldered
 * @param tolerances one for each part, as a fraction
 * @param productionTrials the trials of the yield
 * @param seed of the draws
 * @param rivals the scenario's setting with each other antenna that it may as well have, if its own is interpolated
 */
public record FirstBuilds(
        FullScenario scenario,
        Network network,
        List<Double> tolerances,
        int productionTrials,
        long seed,
        List<Setting> rivals) {
    /** So many put the odds within two points, at 95 % confidence. The doubts themselves are not known better. */
    private static final int FEWEST_TRIALS = 2000;
    /** The odds are told in whole per cent, and so need fewer trials than a yield. */
    private static final int FEWER = 5;

    private static final int MOST_TRIALS = 100_000;
    /** Of a larger lot so many units, evenly spaced, take their turns. Each needs its own slopes. */
    private static final int MOST_UNITS = 200;
    /** So many draw a smooth envelope. */
    private static final int SHADED = 600;

    /** For an antenna that is known. */
    public FirstBuilds(
            FullScenario scenario, Network network, List<Double> tolerances, int productionTrials, long seed) {
        this(scenario, network, tolerances, productionTrials, seed, List.of());
    }

    /** The odds, and the figures that most first builds stay within. */
    public FirstBuild figures(IProgressMonitor monitor) {
        List<Bench> benches = benches(monitor);
        int trials = benches.stream().mapToInt(Bench::count).sum();
        double[] vswrs = new double[trials];
        double[] efficiencies = new double[trials];
        double[] merits = new double[trials];
        double[] margins = new double[trials];
        int passed = 0;
        int trial = 0;
        for (Bench bench : benches) {
            requireNotCancelled(monitor);
            for (int build = 0; build < bench.count(); build++, trial++) {
                passed += bench.excessOf(build) <= Tolerances.PASS ? 1 : 0;
                vswrs[trial] = bench.evaluator.worstVswr();
                efficiencies[trial] = bench.evaluator.worstEfficiency();
                merits[trial] = bench.evaluator.merit();
                margins[trial] = bench.evaluator.margin();
            }
        }

        Arrays.sort(vswrs);
        Arrays.sort(efficiencies);
        Arrays.sort(merits);
        Arrays.sort(margins);
        int tail = Sampler.tailOf(trials);
        return new FirstBuild(
                new Yield(passed, trials),
                vswrs[trials - 1 - tail],
                10 * Math.log10(efficiencies[tail]),
                10 * Math.log10(merits[tail]),
                10 * Math.log10(margins[tail]));
    }

    /** The envelope of the best {@link Kit#SHARE} of first builds, at some places. A doubt has no end, so that of all would have none. */
    public Spread spread(Predicate<Place> places, IProgressMonitor monitor) {
        Bench bench = new Bench(scenario, this, Rows::decisive, SHADED, seed);
        double[] excesses =
                IntStream.range(0, SHADED).mapToDouble(bench::excessOf).toArray();
        Envelope envelope = new Envelope(bench.evaluator, places);
        IntStream.range(0, SHADED)
                .boxed()
                .sorted(Comparator.comparingDouble(build -> excesses[build]))
                .limit(SHADED - Sampler.tailOf(SHADED))
                .forEach(build -> {
                    bench.excessOf(build);
                    envelope.add();
                });
        return new Spread(figures(monitor).odds(), envelope.slices());
    }

    /** One bench or, since a build has only one antenna, one for each unit of a lot. They share the trials equally. */
    List<Bench> benches(IProgressMonitor monitor) {
        int trials = Math.clamp(productionTrials / FEWER, FEWEST_TRIALS, MOST_TRIALS);
        if (!scenario.setting().lot()) {
            return rivals.isEmpty()
                    ? List.of(new Bench(scenario, this, Rows::few, trials, seed))
                    : withRivals(trials, monitor);
        }
        int units = scenario.setting().states().size();
        int turns = Math.min(units, MOST_UNITS);
        return IntStream.range(0, turns)
                .mapToObj(turn -> {
                    requireNotCancelled(monitor);
                    return new Bench(
                            scenario.ofState(turn * units / turns),
                            this,
                            Rows::few,
                            Math.ceilDiv(trials, turns),
                            seed + turn);
                })
                .toList();
    }

    /** The rivals lie half as far again as the error to expect. So with half of the trials, their mean square is about that of the error. */
    private List<Bench> withRivals(int trials, IProgressMonitor monitor) {
        Stream<Bench> others = IntStream.range(0, rivals.size()).mapToObj(rival -> {
            requireNotCancelled(monitor);
            return new Bench(
                    scenario.withSetting(rivals.get(rival)),
                    this,
                    Rows::few,
                    Math.ceilDiv(trials / 2, rivals.size()),
                    seed + 1 + rival);
        });
        return Stream.concat(Stream.of(new Bench(scenario, this, Rows::few, trials / 2, seed)), others)
                .toList();
    }

    static void requireNotCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
