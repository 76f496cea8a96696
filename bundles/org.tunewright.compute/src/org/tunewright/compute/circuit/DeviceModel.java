package org.tunewright.compute.circuit;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The physics of a {@link DeviceType}: the class of a contribution to {@code org.tunewright.compute.parts}. Only {@link
 * #at} is needed. One instance serves all parts of its type on many threads, so it keeps no state. All methods speak of
 * the part as it is declared; the host turns it round.
 */
@FunctionalInterface
public interface DeviceModel {
    /** Its chain matrix. It must be finite and passive for all values in their ranges. */
    ChainMatrix at(Conditions conditions);

    /** Whether it turns no power into heat, as long as its inductors and capacitors do not. */
    default boolean lossless() {
        return false;
    }

    /** What direct current finds that enters on one side. A rule on direct current is never met by what is unknown. */
    default Path directCurrent(Side from) {
        return Path.UNKNOWN;
    }

    /**
     * The voltage and the current on each inductor and capacitor, from those at its two sides. Ratings are held against
     * them. Without any, each is taken to bear the larger of what the two sides have.
     */
    default List<Piece> pieces(Conditions conditions, Node antennaSide, Node sourceSide) {
        return List.of();
    }

    /** Draws its symbol. Without one it is a box. */
    default void draw(Pen pen) {
        // A box, then.
    }

    /** States its circuit for SPICE. Without one, SPICE gets a table of its matrix. */
    default void wire(Wiring wiring) {
        // A table, then.
    }

    /**
     * Whether its source's side is a pair of pins, as a balun's is. It must then be next to the source, which has half of
     * its impedance from each pin to ground. Its matrix is that of the differential mode, with the common mode ended in a
     * quarter of {@link Conditions#source()}.
     */
    default boolean differential() {
        return false;
    }

    /** For a differential part: of a signal from the antenna, the power in the differential mode over that in the common mode. */
    default double balance(Conditions conditions) {
        return Double.POSITIVE_INFINITY;
    }

    /** One of its two sides. */
    enum Side {
        /** Towards the antenna. */
        ANTENNA,
        /** Towards the source. */
        SOURCE
    }

    /** Where direct current goes. */
    enum Path {
        /** To the other side, and not to ground. */
        THROUGH,
        /** To ground. */
        GROUND,
        /** Nowhere. */
        OPEN,
        /** The model does not say. */
        UNKNOWN
    }

    /**
     * What one inductor or capacitor bears.
     *
     * @param valueId the id of its value; equal pieces share it
     * @param voltage across it, peak
     * @param current through it, peak
     * @param watts the mean power that it turns into heat
     */
    record Piece(String valueId, Complex voltage, Complex current, double watts) {
        /** One that shares no field with another, so that all the power it takes is heat. */
        public Piece(String valueId, Complex voltage, Complex current) {
            this(valueId, voltage, current, new Node(voltage, current).power());
        }
    }
}
