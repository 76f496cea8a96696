package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Refiner;

/**
 * Refines the values of a network for either goal. It finds the optimum near the values that it is given, always the
 * same one. The results come from the stock and keep the limits, and are never worse than given values that do. When
 * the monitor is cancelled, an {@link OperationCanceledException} is thrown.
 */
public final class Optimiser {
    private Optimiser() {}

    /**
     * The best values of a ladder for a problem.
     *
     * @param locked the indices of the parts that keep their values
     */
    public static Ladder improve(Problem problem, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return improve(Scenario.of(problem), ladder, locked, monitor);
    }

    /** The same for all the cases of a scenario. */
    public static Ladder improve(Scenario scenario, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return improve(scenario, scenario.networkOf(ladder), locked, monitor).parts();
    }

    /** The same for a whole network, whose {@link Network#valued()} parts the indices count. */
    public static Network improve(Scenario scenario, Network network, Set<Integer> locked, IProgressMonitor monitor) {
        // The engine knows a locked part as that very object, and a caller may have put one object at two places.
        List<Part> parts = new ArrayList<>(network.valued());
        List<Part> staying = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (locked.contains(i) && !scenario.allowed().isKept(part)) {
                if (parts.stream().filter(other -> other == part).count() > 1) {
                    parts.set(i, part.withValue(0, part.values().getFirst()));
                }
                staying.add(parts.get(i));
            }
        }
        return Refiner.improve(FullScenario.behind(scenario).locking(staying), network.withValued(parts), monitor);
    }
}
