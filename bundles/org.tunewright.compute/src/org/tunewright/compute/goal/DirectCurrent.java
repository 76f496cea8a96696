package org.tunewright.compute.goal;

import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;

/** What a ladder must do at 0 Hz. */
public enum DirectCurrent {
    /** The source sees an open circuit, so that it may carry a bias. */
    BLOCK,
    /** The antenna has a path to ground, which drains static charge. */
    GROUND;

    /** Whether a ladder does it. A transformer's windings count as paths to ground. */
    public boolean isMetBy(Ladder ladder) {
        for (Part each : this == BLOCK ? ladder.parts().reversed() : ladder.parts()) {
            Part part = each.nominal();
            boolean series = part.connection() == Connection.SERIES;
            boolean conducts = switch (part) {
                case Part.Capacitor capacitor -> false;
                case Part.Stub stub -> stub.shorted();
                case Part.Trap trap -> series;
                case Switch thrown ->
                    thrown.closed()
                            && thrown.part()
                                    .filter(held -> held.nominal() instanceof Part.Capacitor)
                                    .isEmpty();
                default -> true;
            };
            if (part instanceof Part.Transformer || !series && conducts) {
                return this == GROUND;
            }
            if (series && !conducts) {
                return this == BLOCK;
            }
        }
        return false;
    }
}
