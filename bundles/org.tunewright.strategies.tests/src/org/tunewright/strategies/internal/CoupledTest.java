package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.devices.CoupledCoils;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.strategy.Devices;

class CoupledTest {
    private static CoupledPair pairs(double most) {
        return new CoupledPair(Devices.get(CoupledCoils.ID), most);
    }

    private static Problem dipole(double most) {
        return Runs.DIPOLE.withAllowed(
                Allowance.behind(AllowedParts.DEFAULT).withMostCoupling(most).requiring(pairs(most)));
    }

    private static double bestOf(List<Candidate> candidates) {
        return candidates.getFirst().assessment().worstVswr();
    }

    @ParameterizedTest
    @EnumSource(Connection.class)
    void thePairIsTheLadderWithItsIdealTransformer(Connection first) {
        boolean series = first == Connection.SERIES;
        Ladder tuned = Ladder.of(
                new Part.Inductor(first, series ? 40e-9 : 7e-9),
                new Part.Inductor(first.opposite(), series ? 7e-9 : 40e-9),
                new Part.Capacitor(first.opposite(), 20e-12),
                new Part.Transformer(2.3));
        CoupledForm form = CoupledForm.of(tuned, pairs(0.6), 3e8).orElseThrow();
        assertTrue(form.exact());
        assertEquals(2, form.ladder().parts().size());
        // Three loads fix a reciprocal two-port.
        for (double hertz : new double[] {1e7, 3e8, 2e9}) {
            for (Complex load : List.of(new Complex(6, -20), new Complex(300, 90), Complex.ONE)) {
                Complex expected = tuned.inputImpedance(hertz, load);
                assertEquals(
                        0,
                        form.ladder()
                                .inputImpedance(hertz, load)
                                .subtract(expected)
                                .abs(),
                        1e-9 * expected.abs());
            }
        }
    }

    @Test
    void doubleTuningReachesFanosVswrWithAPair() {
        Problem ideal = Runs.DIPOLE.withAllowed(AllowedParts.DEFAULT.withTransformer(true));
        List<Candidate> found = Runs.run(dipole(0.6), "double-tuned", Map.of());
        assertEquals(bestOf(Runs.run(ideal, "double-tuned", Map.of())), bestOf(found), 1e-3);
        assertTrue(pairs(0.6).isHeldBy(found.getFirst().ladder()));
    }

    @Test
    void aLooseCouplingIsKeptAndCostsBandwidth() {
        double free = bestOf(Runs.search(dipole(0.6), 4));
        for (List<Candidate> found :
                List.of(Runs.search(dipole(0.05), 4), Runs.run(dipole(0.05), "double-tuned", Map.of()))) {
            assertTrue(bestOf(found) > 1.05 * free);
            for (Candidate each : found) {
                assertTrue(pairs(0.05).isHeldBy(each.ladder()) && each.ladder().partCount() <= 4);
                each.ladder().parts().stream()
                        .filter(CoupledPair::isOne)
                        .forEach(pair -> assertTrue(pair.values().getLast() <= 0.05 + 1e-12));
            }
        }
    }

    @Test
    void theWidestBandHasThePairToo() {
        Problem widest = dipole(0.6).withGoal(new Goal.Widest(3e8, 2));
        Candidate best = Runs.search(widest, 3).getFirst();
        assertTrue(pairs(0.6).isHeldBy(best.ladder()));
        // The paper's double-tuned dipole reaches 9.01 %.
        assertEquals(0.0901, best.assessment().fractionalBandwidth(), 0.001);
    }

    @Test
    void aStrategyWithoutThePairShowsNothingAndSaysWhy() {
        for (String id : List.of("single-tuned-midband", "single-tuned-edgeband", "n-tuned")) {
            Outcome outcome = new Matching(dipole(0.6))
                    .with(Strategies.installed().get(id), Map.of())
                    .run(candidate -> {}, new NullProgressMonitor());
            assertEquals(List.of(), outcome.candidates());
            assertFalse(outcome.refusals().isEmpty());
            assertTrue(outcome.refusals().getFirst().contains("coupled coils"), outcome.refusals()::toString);
        }
    }
}
