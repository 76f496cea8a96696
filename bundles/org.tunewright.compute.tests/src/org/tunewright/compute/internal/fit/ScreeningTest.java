package org.tunewright.compute.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.Examples;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullScenario;

class ScreeningTest {
    private final FullScenario scenario = FullScenario.of(Examples.problem(2));
    private final Fitter fitter = new Fitter(scenario, new NullProgressMonitor());

    @Test
    void aStartGetsItsOwnFormAndFigureWhateverCameBefore() {
        RandomGenerator random = new SplittableRandom(5);
        Screening screening = new Screening(fitter);
        for (int trial = 0; trial < 60; trial++) {
            Network form = Network.of(Examples.randomLadder(random, trial % 2 == 0));
            for (int start = 0; start < 3; start++) {
                Network moved = shaken(form, random, 0.5);
                // With nothing to beat every fit ends after its first norm, so none is cut short by an earlier one.
                Fitted fresh = fitter.screen(moved, 1);
                Fitted reused = screening.fit(moved, 1);
                assertEquals(fresh.vswr(), reused.vswr(), 1e-6 * fresh.vswr());
                assertEquals(atOne(moved), atOne(reused.network()));
            }
        }
    }

    @Test
    void droppingRepeatedDescentsLosesNoOptimum() {
        RandomGenerator random = new SplittableRandom(6);
        Screening screening = new Screening(fitter);
        List<Network> starts = Stream.generate(() -> shaken(Network.of(Examples.NETWORK), random, 2))
                .limit(40)
                .toList();
        List<Double> apart = starts.stream()
                .map(start -> fitter.screen(start, Double.MAX_VALUE).vswr())
                .toList();
        List<Double> together = starts.stream()
                .map(start -> screening.fit(start, Double.MAX_VALUE).vswr())
                .toList();
        assertEquals(2.001, Collections.min(together), 0.01);
        assertEquals(Collections.min(apart), Collections.min(together), 0.005);
        assertTrue(
                IntStream.range(0, starts.size()).anyMatch(i -> together.get(i) > apart.get(i) * 1.01),
                "None was dropped.");
    }

    /** What is left of a network without its values. */
    private static Network atOne(Network network) {
        return network.map(part -> part.withValue(0, 1).withValue(part.values().size() - 1, 1));
    }

    private static Network shaken(Network network, RandomGenerator random, double width) {
        return network.map(
                part -> part.withValue(0, part.values().getFirst() * Math.exp(random.nextDouble(-width, width))));
    }
}
