package org.tunewright.compute.internal.doubt;

import java.util.List;

/**
 * A modelled quantity that may be off. Unlike a tolerance it is drawn once for a build. It counts in <i>deviations</i>: standard
 * deviations of its prior, from the value that the circuit has.
 *
 * @param kind what is off
 * @param subject whose it is: a series, one value of a series, or a name from the builds; empty for the board
 */
public record Doubt(Kind kind, String subject) {
    /** The capacitance of all pads. */
    public static final Doubt PAD = new Doubt(Kind.PAD, "");
    /** The inductance of all vias. */
    public static final Doubt VIA = new Doubt(Kind.VIA, "");
    /** The inductance of all links. */
    public static final Doubt LINK = new Doubt(Kind.LINK, "");
    /** The permittivity under all tracks. */
    public static final Doubt PERMITTIVITY = new Doubt(Kind.PERMITTIVITY, "");
    /** The impedance of all tracks, as etching and pressing leave it. */
    public static final Doubt IMPEDANCE = new Doubt(Kind.IMPEDANCE, "");
    /** Those of a board. */
    public static final List<Doubt> OF_BOARD = List.of(PAD, VIA, LINK, PERMITTIVITY, IMPEDANCE);

    /** What can be off. */
    public enum Kind {
        /** The henries or farads that a part has beyond its model. */
        OFFSET,
        /** The same as a share of its value. */
        SCALE,
        /** The capacitance across an inductor, or the inductance of a capacitor. */
        STRAY,
        /** A part's loss, which is one over its Q. */
        LOSS,
        /** See {@link Doubt#PAD}. */
        PAD,
        /** See {@link Doubt#VIA}. */
        VIA,
        /** See {@link Doubt#LINK}. */
        LINK,
        /** See {@link Doubt#PERMITTIVITY}. */
        PERMITTIVITY,
        /** See {@link Doubt#IMPEDANCE}. */
        IMPEDANCE,
        /** Anything else that builds leave open, such as the antenna itself. Only its {@link Doubts.Effects} say what it does. */
        LEARNED
    }
}
