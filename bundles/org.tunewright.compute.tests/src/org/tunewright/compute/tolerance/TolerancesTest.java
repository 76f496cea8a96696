package org.tunewright.compute.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.Examples;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Sampler;
import org.tunewright.compute.internal.optimise.Evaluator;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class TolerancesTest {
    private final IProgressMonitor monitor = new NullProgressMonitor();

    /** 20 ohms of antenna behind a resistor: VSWR 1.1 holds for a sum of 50 / 1.1 to 55 ohms. */
    private static Tolerances resistor(double ohms) {
        return new Tolerances(
                new Problem(Sweep.of(Examples.BAND, 2, hertz -> new Complex(20)), Goal.cover(1.1, Examples.BAND), 50),
                Ladder.of(new Part.Resistor(Connection.SERIES, ohms)),
                List.of(0.3));
    }

    @Test
    void yieldAgreesWithTheClosedForm() {
        double exact = (55 - 50 / 1.1) / (0.6 * 30);
        Yield found = resistor(30).yieldOf(40_000, 7, monitor);
        assertTrue(found.low() < exact && exact < found.high() && found.high() - found.low() < 0.011, found::toString);
        assertEquals(found, resistor(30).spread(40_000, 7, monitor).yield());
    }

    /** Over a narrow band a unit is judged on few of the rows. An evaluator on all of them sees the same units. */
    @Test
    void fewRowsJudgeUnitsAsAllDo() {
        Random random = new Random(11);
        for (int load = 0; load < 12; load++) {
            Band band = Band.around(300e6, 0.002 + 0.02 * random.nextDouble());
            double ohms = 30 + 40 * random.nextDouble();
            double farads = (1 + 3 * random.nextDouble()) * 1e-12;
            Sweep antenna = Sweep.of(band, 201, hertz -> new Complex(ohms, -1 / (2 * Math.PI * hertz * farads)));
            Problem problem = new Problem(antenna, Goal.cover(1.7, band), 50);
            double resonant = 1 / (Math.pow(2 * Math.PI * 300e6, 2) * farads);
            Ladder ladder = Ladder.of(new Part.Inductor(Connection.SERIES, resonant, Loss.ofQ(60)));
            Evaluator all = new Evaluator(problem, ladder);
            Sampler sampler = Sampler.random(1, load);
            int passed = 0;
            double[] efficiencies = new double[1000];
            for (int unit = 0; unit < efficiencies.length; unit++) {
                passed += all.evaluate(sampler.draw(new double[] {0.15}, new double[1])) <= 1 ? 1 : 0;
                efficiencies[unit] = all.worstEfficiency();
            }
            Arrays.sort(efficiencies);
            BuiltUnits built = new Tolerances(problem, ladder, List.of(0.15)).build(1000, load, monitor);
            assertEquals(passed, built.yield().passed());
            assertEquals(10 * Math.log10(efficiencies[Sampler.tailOf(1000)]), built.keptEfficiencyDb(), 1e-4);
        }
    }

    @Test
    void cornersAndEnvelopeReachTheEndsOfTheTolerance() {
        assertEquals(50 / 41.0, resistor(30).corners(1).getFirst().worstVswr(), 1e-9);
        assertEquals(
                50 / 41.0,
                resistor(30).spread(5000, 1, monitor).envelope().getFirst().mostVswr(),
                1e-3);
        assertEquals(50 / 41.0 - 1, resistor(30).sensitivities().getFirst().vswrRise(), 1e-9);
    }

    /** The best nominal value is the smallest whose spread still reaches 35 ohms. */
    @Test
    void centringFindsTheBestNominalValue() {
        Tolerances.Centring centring = resistor(42).centre(20_000, 1, monitor);
        assertEquals((35 - 0.7 * 42) / (0.6 * 42), centring.before().share(), 0.01);
        assertEquals((55 - 50 / 1.1) / (0.6 * 35 / 1.3), centring.after().share(), 0.04);
    }

    @Test
    void aMatchedLineBearsTheIncidentWave() {
        Stress stress = Stress.at(Ladder.of(new Part.Line(new Cable(50, 1, 1, 0, 1e8))), 1e8, new Complex(50), 50, 100)
                .getFirst();
        assertEquals(100, stress.volts(), 1e-9);
        assertEquals(2, stress.amperes(), 1e-9);
    }
}
