package org.tunewright.design.posing;

import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.model.Design;

/**
 * A design as a question for the engine.
 *
 * @param design a copy that nobody changes
 * @param circumstances what its network finds around it
 * @param network all its parts
 * @param scenario what a network must do, and what it may be built from; none if the goal does not suit the data
 */
public record Posed(Design design, Circumstances circumstances, Network network, Optional<FullScenario> scenario) {
    /**
     * The scenario.
     *
     * @throws InputException with the reason if there is none
     */
    public FullScenario requireScenario() {
        return scenario.orElseThrow(
                () -> new InputException(circumstances.remarks().getFirst()));
    }
}
