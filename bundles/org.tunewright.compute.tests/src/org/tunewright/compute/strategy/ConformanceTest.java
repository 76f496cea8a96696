package org.tunewright.compute.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;

class ConformanceTest {
    private static String verdictOn(Strategy strategy) {
        return String.join(" ", Conformance.check(() -> strategy, Arguments.of(Map.of())));
    }

    @Test
    void findsValuesThatAreNoNumbers() {
        assertTrue(verdictOn((problem, arguments, out, monitor) ->
                        out.accept(Ladder.of(new Part.Inductor(Connection.SERIES, Double.NaN))))
                .contains("throws"));
    }

    @Test
    void findsAnswersThatDifferFromRunToRun() {
        AtomicInteger runs = new AtomicInteger();
        assertTrue(verdictOn((problem, arguments, out, monitor) ->
                        out.accept(Ladder.of(new Part.Transformer(runs.incrementAndGet()))))
                .contains("two runs differ"));
    }

    @Test
    void findsAStrategyThatDoesNothing() {
        assertEquals(
                "It never proposes a network that is better than none.",
                verdictOn((problem, arguments, out, monitor) -> {}));
    }
}
