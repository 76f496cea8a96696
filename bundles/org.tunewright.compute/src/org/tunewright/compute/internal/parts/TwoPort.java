package org.tunewright.compute.internal.parts;

/** The physics of a block: anything linear between two nodes that the search cannot change. Equal ones must be {@code equals}, since their matrices are remembered. */
public interface TwoPort {
    /** Its chain matrix. */
    ChainMatrix at(double hertz);

    /** What a schematic and a message call it. */
    String label();

    /** Whether it turns no power into heat. */
    boolean lossless();

    /** Whether direct current passes along it. */
    default boolean conducts() {
        return true;
    }
}
