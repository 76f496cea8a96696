package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.optimise.Evaluator;
import org.tunewright.compute.sweep.Sweep;

/** A search looks at few points of a dense sweep, and its answer must hold on all. */
class DenseSweepTest {
    private static Problem problem(int points, double noise) {
        RandomGenerator random = new SplittableRandom(1);
        Sweep load = Sweep.of(
                Runs.BAND,
                points,
                hertz -> Runs.DIPOLE
                        .antenna()
                        .at(hertz)
                        .add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(noise)));
        return new Problem(load, Goal.cover(2, Runs.BAND), 50);
    }

    @Test
    void aDenseSweepGivesTheNetworkOfACoarseOne() {
        assertEquals(
                Runs.search(problem(201, 0), 3).getFirst().assessment().worstVswr(),
                Runs.search(problem(20_001, 0), 3).getFirst().assessment().worstVswr(),
                1e-3);
    }

    @Test
    void withNoiseTheWorstOfAllPointsIsReportedAndCannotBeLowered() {
        Problem noisy = problem(5001, 0.05);
        FullAssessment best = Runs.search(noisy, 3).getFirst().assessment();
        assertEquals(worstOnAllPoints(noisy, best.ladder()), best.worstVswr(), 1e-3);
        for (int index = 0; index < 3; index++) {
            for (double factor : new double[] {0.998, 1.002}) {
                Part part = best.ladder().parts().get(index);
                Ladder moved = best.ladder()
                        .replacing(index, part.withValue(0, part.values().getFirst() * factor));
                assertTrue(worstOnAllPoints(noisy, moved) > best.worstVswr() * 0.999);
            }
        }
    }

    @Test
    void builtUnitsSeeTheNoiseOfAllPoints() {
        Problem noisy = problem(5001, 0.05);
        Ladder ladder = Runs.search(noisy, 2).getFirst().ladder();
        Evaluator few = new Evaluator(noisy, ladder);
        few.evaluate(new double[] {1.01, 0.99});
        Ladder unit = Ladder.of(
                scaled(ladder.parts().getFirst(), 1.01), scaled(ladder.parts().getLast(), 0.99));
        assertTrue(few.size() < 500);
        assertEquals(1, few.worstVswr() / worstOnAllPoints(noisy, unit), 0.005);
    }

    private static Part scaled(Part part, double factor) {
        return part.withValue(0, part.values().getFirst() * factor);
    }

    private static double worstOnAllPoints(Problem problem, Ladder ladder) {
        Response response = ladder.respond(problem.antenna(), 50);
        return IntStream.range(0, response.size())
                .mapToDouble(response::vswr)
                .max()
                .orElseThrow();
    }
}
