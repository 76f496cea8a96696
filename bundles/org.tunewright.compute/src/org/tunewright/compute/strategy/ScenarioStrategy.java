package org.tunewright.compute.strategy;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;

/**
 * A strategy that sees the whole {@link Scenario}. A plain {@link Strategy} sees only its {@link Scenario#problem()
 * one-case view}.
 */
public interface ScenarioStrategy extends Strategy {
    /** Like {@link Strategy#propose}, for all the cases of a scenario. */
    void propose(Scenario scenario, Arguments arguments, Consumer<Network> proposals, IProgressMonitor monitor);

    @Override
    default void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        propose(Scenario.of(problem), arguments, network -> proposals.accept(network.parts()), monitor);
    }
}
