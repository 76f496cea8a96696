package org.example.bridgedt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Conformance;
import org.tunewright.compute.strategy.Devices;

class BridgedTTest {
    private static final Arguments SECOND = Arguments.of(Map.of("harmonic", 2));

    @Test
    void thePartAndTheStrategyKeepTheirContracts() {
        assertEquals(List.of(), Conformance.check(Devices.get(BridgedT.ID)));
        assertEquals(List.of(), Conformance.check(NotchStrategy::new, SECOND));
    }

    @Test
    void itInvertsAsAQuarterWaveLineAndStopsTheHarmonic() {
        Complex load = new Complex(20, 30);
        for (int harmonic = 2; harmonic <= 5; harmonic++) {
            Device tee = NotchStrategy.quarterWave(70, 1e8, harmonic);
            assertEquals(
                    4900,
                    Ladder.of(tee).inputImpedance(1e8, load).multiply(load).getReal(),
                    1e-6);
            assertTrue(tee.at(harmonic * 1e8).a().abs() > 1e9);
        }
    }

    @Test
    void theStrategyMatchesTheCentreAndSaysWhatTheNotchTakes() {
        Problem problem = Conformance.problems().get("no resonance");
        List<Ladder> ladders = new ArrayList<>();
        new NotchStrategy().propose(problem, SECOND, ladders::add, new NullProgressMonitor());
        assertEquals(2, ladders.size());
        for (Ladder ladder : ladders) {
            Assessment found = Assessment.of(problem, ladder);
            assertEquals(1, found.response().at(problem.goal().center()).vswr(0), 1e-6);
            assertTrue(new NotchStrategy().explain(found, SECOND).contains("more than 60 dB"));
        }
    }
}
