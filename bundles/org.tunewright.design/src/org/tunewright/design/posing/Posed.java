package org.tunewright.design.posing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Sizing;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.solver.Family;
import org.tunewright.compute.internal.solver.Runs;
import org.tunewright.compute.internal.solver.Solution;
import org.tunewright.compute.sweep.Sweep;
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

    /** Other settings that a family's members leave as likely as one of this design's, at any dimensions; none at a member. */
    public List<Setting> rivalsOf(Setting setting) {
        PosedStates posing = new PosedStates(design, circumstances.solving());
        List<Setting> rivals = new ArrayList<>();
        for (int state = 0; state < setting.states().size(); state++) {
            if (circumstances.solving().runsOf(state).map(Runs::solver).orElse(null) instanceof Family family) {
                Sizing sizing = setting.states().get(state).sizing();
                for (Sweep rival : family.rivalsAt(sizing.dimensions(), family.frequencies())) {
                    List<State> states = new ArrayList<>(setting.states());
                    states.set(
                            state,
                            posing.of(
                                    state,
                                    new Solution(rival, sizing.solution().flatMap(Solution::efficiency)),
                                    sizing));
                    rivals.add(setting.withStates(states));
                }
            }
        }
        return rivals;
    }
}
