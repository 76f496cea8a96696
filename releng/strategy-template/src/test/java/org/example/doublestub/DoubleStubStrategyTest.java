package org.example.doublestub;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Conformance;

class DoubleStubStrategyTest {
    private static Arguments arguments(String stubs, boolean refine) {
        return Arguments.of(Map.of("spacing", 0.125, "stubs", stubs, "velocity-factor", 1.0, "refine", refine));
    }

    @Test
    void keepsTheContract() {
        assertEquals(List.of(), Conformance.check(DoubleStubStrategy::new, arguments("open", true)));
    }

    @Test
    void textbookSolutionMatchesTheCentre() {
        Problem problem = Conformance.problems().get("a series resonance");
        for (String stubs : List.of("open", "shorted")) {
            List<Ladder> ladders = new ArrayList<>();
            new DoubleStubStrategy().propose(problem, arguments(stubs, false), ladders::add, new NullProgressMonitor());
            assertEquals(3, ladders.size());
            ladders.forEach(ladder -> assertEquals(
                    1,
                    ladder.respond(problem.antenna(), 50)
                            .at(problem.goal().center())
                            .vswr(0),
                    1e-6));
        }
    }
}
