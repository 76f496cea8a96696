package org.tunewright.compute.internal.fit;

import java.util.Comparator;
import org.tunewright.compute.circuit.Network;

/**
 * A network with fitted values.
 *
 * @param network the network
 * @param vswr the one that would lose as much power as its worst row. It ranks fits; reported figures come from an {@link FullAssessment}.
 * @param fine whether the fit was made to the end, on all the rows
 */
public record Fitted(Network network, double vswr, boolean fine) {
    /** The lowest VSWR first. */
    public static final Comparator<Fitted> BEST_FIRST = Comparator.comparingDouble(Fitted::vswr);

    /** The number of its parts that have values. */
    public int size() {
        return network.valued().size();
    }

    /** The better of the two; this one if they are alike. */
    public Fitted or(Fitted other) {
        return other.vswr < vswr ? other : this;
    }
}
