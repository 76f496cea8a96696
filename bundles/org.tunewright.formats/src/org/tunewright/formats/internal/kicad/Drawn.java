package org.tunewright.formats.internal.kicad;

/**
 * What a board says is soldered on a footprint.
 *
 * @param kind of part
 * @param value in henries, farads or ohms; 0 for the other kinds
 * @param partNumber its maker's; empty if the board gives none
 */
public record Drawn(Kind kind, double value, String partNumber) {
    /** What a footprint may hold. */
    public enum Kind {
        /** It has no value, or is marked as not fitted. */
        NOTHING,
        /** 0 ohms. */
        LINK,
        INDUCTOR,
        CAPACITOR,
        RESISTOR,
        /** It is fitted with something whose value cannot be told, so it is not free. */
        UNKNOWN
    }

    /** Without a part number. */
    public Drawn(Kind kind, double value) {
        this(kind, value, "");
    }

    /** Whether another is of the same kind and value, whatever its number. */
    public boolean isLike(Drawn other) {
        return kind == other.kind && Math.abs(value - other.value) <= 1e-6 * value;
    }
}
