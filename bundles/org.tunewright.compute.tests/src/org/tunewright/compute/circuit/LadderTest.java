package org.tunewright.compute.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Examples;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.circuit.Steering;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.sweep.Sweep;

class LadderTest {
    @Test
    void publishedPartsGiveThePublishedMatch() {
        Ladder published = Examples.NETWORK
                .replacing(1, new Part.Inductor(Connection.SERIES, 237.3e-9))
                .replacing(2, new Part.Capacitor(Connection.SERIES, 1.1215e-12));
        assertEquals(2.04, FullAssessment.of(Examples.problem(2), published).worstVswr(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void heatDeliveredAndReflectedPowerAddUp(boolean lossy) {
        RandomGenerator random = new SplittableRandom(2);
        for (int trial = 0; trial < 300; trial++) {
            Ladder ladder = Examples.randomLadder(random, lossy);
            double hertz = random.nextDouble(250e6, 350e6);
            Response response = ladder.respond(Sweep.of(new double[] {hertz}, Examples::dipole), 50);
            double heat = Stress.at(ladder, hertz, Examples.dipole(hertz), 50, 1).stream()
                    .mapToDouble(Stress::watts)
                    .sum();
            assertEquals(1, heat + response.efficiency(0) + Math.pow(response.magnitude(0), 2), 1e-9, ladder::toString);
            assertEquals(lossy && !ladder.lossless(), heat > 0);
        }
    }

    @Test
    void anOpenIsAValueAndNoNaN() {
        Response response =
                Examples.NETWORK.without(0).respond(Sweep.of(new double[] {3e8}, hertz -> Reflection.OPEN), 50);
        assertEquals(Complex.ONE, response.reflection(0));
        assertEquals(0, response.efficiency(0));
    }

    @Test
    void quarterWaveLineInverts() {
        Ladder line = Ladder.of(new Part.Line(new Cable(75, Cable.LIGHT_SPEED / 4e8, 1, 0, 1e8)));
        assertEquals(0, line.inputImpedance(1e8, new Complex(25)).subtract(225).abs(), 1e-9);
    }

    @Test
    void steeringFindsTheValueThatGivesAReflection() {
        Complex wanted = Examples.NETWORK
                .replacing(1, new Part.Inductor(Connection.SERIES, 260e-9))
                .respond(Examples.DIPOLE, 50)
                .at(3e8)
                .reflection(0);
        assertEquals(
                260e-9,
                new Steering(Examples.NETWORK.respond(Examples.DIPOLE, 50), 1, 3e8).valueNearest(wanted),
                1e-12);
    }

    @Test
    void aLosslessLadderReflectsAsMuchAtEitherPort() {
        RandomGenerator random = new SplittableRandom(5);
        for (int trial = 0; trial < 200; trial++) {
            Scattering s = Examples.randomLadder(random, false).scattering(3e8, 50);
            assertEquals(
                    0,
                    s.s11()
                            .conjugate()
                            .multiply(s.s21())
                            .add(s.s21().conjugate().multiply(s.s22()))
                            .abs(),
                    1e-9);
        }
    }

    /** The inductor's own capacitance adds to the trap's. The notch is far narrower than a step of the grid. */
    @Test
    void theNotchOfATrapIsFoundWhereItsParasiticsMoveIt() {
        double farads = 1 / (Math.pow(2 * Math.PI * 310e6, 2) * 1e-14);
        Part trap = RealTrap.of(
                new Part.Real(new Part.Inductor(Connection.SERIES, 1e-14), 1.2e9, 0, Optional.empty()),
                new Part.Capacitor(Connection.SERIES, farads),
                0);
        Problem matched =
                new Problem(Sweep.of(Examples.BAND, 2, hertz -> new Complex(50)), Goal.cover(2, Examples.BAND), 50);
        assertEquals(
                1 / Math.hypot(1 / 310e6, 1 / 1.2e9),
                new BrentSolver(1e-3)
                        .solve(
                                500,
                                hertz -> Reflection.inverse(trap.impedance(hertz))
                                        .getImaginary(),
                                290e6,
                                305e6),
                1);
        assertTrue(FullAssessment.of(matched, Ladder.of(trap)).worstVswr() > 1000);
    }
}
