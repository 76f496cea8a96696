package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.tolerance.OrderStudy;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Conformance;
import org.tunewright.compute.strategy.Strategy;
import org.tunewright.compute.sweep.Sweep;

class TunedStrategiesTest {
    static Stream<Object[]> resonatorsAndOrders() {
        return Stream.of(true, false)
                .flatMap(series -> IntStream.of(1, 2, 3, 5, 8).mapToObj(order -> new Object[] {series, order}));
    }

    @ParameterizedTest
    @MethodSource("resonatorsAndOrders")
    void idealResonatorsReachFanosBandwidth(boolean series, int order) {
        Problem problem = new Problem(
                Runs.resonator(series, series ? 8 : 400, 15),
                new Goal.Widest(3e8, 2),
                50,
                AllowedParts.DEFAULT.withTransformer(true));
        FullAssessment best = Runs.run(problem, "n-tuned", Map.of("order", String.valueOf(order)))
                .getFirst()
                .assessment();
        assertEquals(1, best.fractionalBandwidth() / BandwidthLaw.tuned(order).bandwidth(15, 2), 0.005);
        assertTrue(best.ladder().partCount() < 2 * order);
    }

    @Test
    void doubleTuningFindsThePapersThreeParts() {
        Candidate best = Runs.run(Runs.DIPOLE, "double-tuned", Map.of()).getFirst();
        assertEquals(
                List.of(Connection.SHUNT, Connection.SERIES, Connection.SERIES),
                best.ladder().parts().stream().map(Part::connection).toList());
        double[] published = {13.26e-9, 237.3e-9, 1.1215e-12};
        IntStream.range(0, 3)
                .forEach(i ->
                        assertEquals(1, best.ladder().parts().get(i).values().getFirst() / published[i], 0.03));
        assertEquals(2.001, best.assessment().worstVswr(), 0.001);
    }

    @Test
    void midBandMatchHasNoReflectionAtTheCentre() {
        Runs.run(Runs.DIPOLE, "single-tuned-midband", Map.of())
                .forEach(candidate -> assertEquals(
                        1,
                        candidate.assessment().response().at(Runs.BAND.center()).vswr(0),
                        0.002));
    }

    @Test
    void doubleTuningWorksThroughALine() {
        Ladder line = Ladder.of(new Part.Line(new Cable(50, 0.13, 1, 0, 1e8)));
        Problem problem = new Problem(
                Sweep.of(
                        Runs.DIPOLE.antenna().frequencies(),
                        hertz ->
                                line.inputImpedance(hertz, Runs.DIPOLE.antenna().at(hertz))),
                Runs.DIPOLE.goal(),
                50);
        assertEquals(
                Runs.search(problem, 4).getFirst().assessment().worstVswr(),
                Runs.run(problem, "double-tuned", Map.of())
                        .getFirst()
                        .assessment()
                        .worstVswr(),
                0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"single-tuned-midband", "single-tuned-edgeband", "double-tuned", "n-tuned", "search"})
    void everyStrategyKeepsTheContractAndToTheStock(String id) {
        Declaration strategy = Strategies.installed().get(id);
        assertEquals(
                List.of(),
                Conformance.check(
                        () -> assertDoesNotThrow(() -> strategy.create(Strategy.class)),
                        Arguments.parse(strategy.parameters(), Map.of())));
        StandardValues series = StandardValues.parse("E12");
        for (Candidate candidate : Runs.run(
                Runs.DIPOLE.withAllowed(AllowedParts.DEFAULT
                        .withStandardValues(Optional.of(series))
                        .withLosses(Loss.ofQ(80), Loss.ofQ(500))),
                id,
                Map.of())) {
            candidate
                    .ladder()
                    .parts()
                    .forEach(part -> assertTrue(
                            !part.lossless()
                                    && series.holds(
                                            part instanceof Part.Inductor,
                                            part.values().getFirst()),
                            part::toString));
        }
    }

    @Test
    void higherOrdersLoseAtWideTolerances() {
        OrderStudy tight = OrderStudy.of(Runs.DIPOLE, 0.001, 0.9, new NullProgressMonitor());
        OrderStudy wide = OrderStudy.of(Runs.DIPOLE, 0.02, 0.9, new NullProgressMonitor());
        assertTrue(tight.recommended().orElseThrow().order() >= 3, tight::toString);
        assertEquals(2, wide.recommended().orElseThrow().order(), wide::toString);
        assertTrue(wide.orders().get(4).kept() < wide.orders().get(1).kept()
                && wide.orders().get(4).nominal() > wide.orders().get(1).nominal());
    }
}
