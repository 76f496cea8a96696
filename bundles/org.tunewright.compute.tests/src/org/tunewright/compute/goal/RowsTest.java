package org.tunewright.compute.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Examples;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.optimise.Evaluator;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class RowsTest {
    private static final Band BAND = new Band(100e6, 200e6);
    private final Problem matched = new Problem(Sweep.of(BAND, 11, hertz -> new Complex(50)), Goal.cover(2, BAND), 50);

    /** A shunt trap whose notch is 1 kHz wide, on steps of 500 kHz. */
    private static Ladder notchAt(double hertz) {
        double henries = 4e-3;
        return Ladder.of(new Part.Trap(Connection.SHUNT, henries, 1 / (Math.pow(2 * Math.PI * hertz, 2) * henries)));
    }

    private double yieldOf(Ladder ladder, double tolerance) {
        return new Tolerances(matched, ladder, List.of(tolerance))
                .yieldOf(2000, 1, new NullProgressMonitor())
                .share();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void noUnitPassesWithANotchBetweenTheSteps(double tolerance) {
        Ladder ladder = notchAt(150.25e6);
        assertFalse(FullAssessment.of(matched, ladder).meetsGoal());
        assertEquals(0, yieldOf(ladder, tolerance));
    }

    @Test
    void halfOfTheUnitsPassWithANotchAtTheEdge() {
        assertEquals(0.5, yieldOf(notchAt(200.01e6), 0.02), 0.04);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExactUnitHasTheFiguresOfTheAssessment(boolean lossy) {
        RandomGenerator random = new SplittableRandom(11);
        for (int trial = 0; trial < 100; trial++) {
            Ladder ladder = Examples.randomLadder(random, lossy);
            FullAssessment assessment = FullAssessment.of(Examples.problem(2), ladder);
            Evaluator evaluator = new Evaluator(Examples.problem(2), ladder);
            evaluator.evaluate(
                    DoubleStream.generate(() -> 1).limit(evaluator.values()).toArray());
            assertEquals(
                    Reflection.magnitude(assessment.worstVswr()), Reflection.magnitude(evaluator.worstVswr()), 1e-9);
            assertEquals(Math.pow(10, assessment.worstEfficiencyDb() / 10), evaluator.worstEfficiency(), 1e-9);
        }
    }
}
