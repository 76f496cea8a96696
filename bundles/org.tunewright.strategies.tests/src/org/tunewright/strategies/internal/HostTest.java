package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;

/** What the host does around any strategy. */
class HostTest {
    @Test
    void aListenerThatThrowsLeavesNoStrategyRunning() throws InterruptedException {
        Matching matching =
                new Matching(Runs.DIPOLE).with(Strategies.installed().get("search"), Map.of("parts", "8"));
        List<Thread> running = new ArrayList<>();
        AtomicInteger heard = new AtomicInteger();
        assertThrows(
                IllegalStateException.class,
                () -> matching.run(
                        candidate -> {
                            heard.incrementAndGet();
                            Thread.getAllStackTraces().keySet().stream()
                                    .filter(thread -> "Strategy search".equals(thread.getName()))
                                    .forEach(running::add);
                            throw new IllegalStateException("A listener's fault.");
                        },
                        new NullProgressMonitor()));
        assertEquals(List.of(1, 1), List.of(heard.get(), running.size()));
        assertFalse(running.getFirst().isAlive());
    }

    @Test
    void onACoarseStockNoCandidateKeepsAnIdlePart() {
        Problem stocked = Runs.DIPOLE.withAllowed(
                AllowedParts.DEFAULT.withStandardValues(Optional.of(StandardValues.parse("E6"))));
        List<Candidate> found = Runs.run(stocked, "n-tuned", Map.of("order", "3"));
        assertFalse(found.isEmpty());
        for (Candidate candidate : found) {
            Ladder ladder = candidate.ladder();
            IntStream.range(ladder.parts().size() > 1 ? 0 : 1, ladder.parts().size())
                    .forEach(i -> assertTrue(
                            FullAssessment.of(stocked, ladder.without(i)).cost()
                                    > 1.001 * candidate.assessment().cost(),
                            ladder::toString));
        }
    }
}
