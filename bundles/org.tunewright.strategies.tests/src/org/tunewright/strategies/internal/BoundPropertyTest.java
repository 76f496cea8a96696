package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class BoundPropertyTest {
    /** A resistance and up to three parallel resonators in series, which is passive whatever its values. */
    private static Sweep randomLoad(RandomGenerator random) {
        double ohms = random.nextDouble(1, 20);
        double[][] resonators = Stream.generate(() ->
                        new double[] {random.nextDouble(20, 400), random.nextDouble(3, 30), random.nextDouble(2e8, 4e8)
                        })
                .limit(random.nextInt(1, 4))
                .toArray(double[][]::new);
        return Sweep.of(
                new Band(1.5e8, 5e8),
                701,
                hertz -> Arrays.stream(resonators)
                        .map(each -> new Complex(1, each[1] * (hertz / each[2] - each[2] / hertz))
                                .reciprocal()
                                .multiply(each[0]))
                        .reduce(new Complex(ohms), Complex::add));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void noStrategyBeatsTheBound(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Band first = Band.around(random.nextDouble(2.2e8, 2.6e8), random.nextDouble(0.1, 0.3));
        Goal goal = seed % 3 == 0 ? Goal.cover(2, first, Band.around(3.6e8, 0.1)) : Goal.cover(2, first);
        Problem problem = new Problem(
                randomLoad(random),
                goal,
                50,
                AllowedParts.DEFAULT
                        .withTransformer(true)
                        .withLosses(seed % 4 == 0 ? Loss.ofQ(30) : Loss.NONE, Loss.NONE));
        Matching matching = new Matching(problem);
        Strategies.installed().all().forEach(strategy -> matching.with(strategy, Map.of()));
        List<Candidate> candidates =
                matching.run(candidate -> {}, new NullProgressMonitor()).candidates();
        Outlook outlook = Outlook.of(problem).orElseThrow();
        double bestDb =
                -10 * Math.log10(1 + Reflection.lossRatio(outlook.lowestVswr().orElseThrow()));
        assertFalse(candidates.isEmpty());
        for (Candidate candidate : candidates) {
            assertTrue(
                    candidate.assessment().worstEfficiencyDb() <= bestDb,
                    () -> candidate.ladder() + " beats " + bestDb + " dB");
            assertTrue(outlook.shareOfLimit(candidate.assessment()).orElse(0) <= 1);
        }
        // A bound of nothing would pass the above.
        assertTrue(outlook.shareOfLimit(candidates.getFirst().assessment()).orElseThrow() > 0.2);
    }
}
