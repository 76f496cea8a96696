package org.tunewright.compute.circuit;

import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.sweep.Band;

/** The physics of a block: anything linear between two nodes that the search cannot change. Equal ones must be {@code equals}, since their matrices are remembered. */
public interface TwoPort {
    /** Its chain matrix. */
    ChainMatrix at(double hertz);

    /** What a schematic and a message call it. */
    String label();

    /** Whether it turns no power into heat. */
    boolean lossless();

    /** The frequencies at which it is known, unless it is at all. */
    default Optional<Band> range() {
        return Optional.empty();
    }

    /** Throws an {@link InputException} that names it, if it cannot be relied on in a band. */
    default void requireValidIn(Band band) {
        // Most can.
    }
}
