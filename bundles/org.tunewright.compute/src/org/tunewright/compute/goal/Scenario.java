package org.tunewright.compute.goal;

import java.util.List;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.internal.goal.FullScenario;

/** Everything that one network must do, as a list of {@link Case cases}, and what it may be built from. Immutable. */
public abstract class Scenario {
    /** Only Tunewright makes one. */
    protected Scenario() {}

    /** The scenario of a problem: one case for each band. The goal of the widest band has none yet. */
    public static Scenario of(Problem problem) {
        return FullScenario.of(problem);
    }

    /** The same with the cases of every unit of a lot, where this one has those of its typical units. */
    public abstract Scenario ofAllStates();

    /** The same with the cases of one state or unit alone. */
    public abstract Scenario ofState(int state);

    /** The view of it that has one antenna, one goal and one resistance. */
    public abstract Problem problem();

    /** The {@link #problem()} for whatever knows no board: its antenna is as the first footprint sees it. */
    public abstract Problem problemAtFirstSite();

    /** What is required: first where power must pass, then where it must not. */
    public abstract List<Case> cases();

    /** Every state, feed and throw. */
    public abstract List<Place> places();

    /** What the network may be built from. */
    public abstract AllowedParts allowed();

    /** The same cases with other parts allowed. */
    public abstract Scenario withAllowed(AllowedParts other);

    /** The network that a ladder stands for here. */
    public abstract Network networkOf(Ladder ladder);

    /** A network's response at a place, wherever the antenna, the source and its parts have data, at the antenna's own points. */
    public abstract Response respond(Network network, Place place);
}
