package org.tunewright.compute.sweep;

import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/**
 * A range of frequencies.
 *
 * @param low the lower edge in hertz, above zero
 * @param high the upper edge in hertz, above the lower one
 */
public record Band(double low, double high) {
    /** Checks the values. */
    public Band {
        InputException.requirePositive("lower edge of a band", low);
        if (!(high > low && Double.isFinite(high))) {
            throw new InputException("The band from " + Unit.HERTZ.format(low, 6) + " to " + Unit.HERTZ.format(high, 6)
                    + " is empty. Give the lower edge first, then a higher one.");
        }
    }

    /** Reads {@code 286.5:313.5MHz}. A dash serves as well as the colon. */
    public static Band parse(String text) {
        String[] edges = text.split(":|–|\\.\\.|(?<=[^eE\\s])\\s*-", -1);
        if (edges.length != 2) {
            throw new InputException("\"" + text + "\" is not a band. Write it like 286.5:313.5MHz.");
        }
        double[] range = Unit.HERTZ.parseRange(edges[0], edges[1]);
        return new Band(range[0], range[1]);
    }

    /** The band with the given geometric centre and fractional bandwidth. */
    public static Band around(double center, double fractionalBandwidth) {
        double ratio = fractionalBandwidth / 2 + Math.hypot(fractionalBandwidth / 2, 1);
        return new Band(center / ratio, center * ratio);
    }

    /** The geometric centre in hertz. */
    public double center() {
        return Math.sqrt(low * high);
    }

    /** The width over the geometric centre. */
    public double fractionalBandwidth() {
        return (high - low) / center();
    }

    /** Whether the frequency lies in the band, its edges included. */
    public boolean contains(double hertz) {
        return low <= hertz && hertz <= high;
    }

    /** The part of this band that lies in the other, which must overlap it. */
    public Band clippedTo(Band other) {
        return new Band(Math.max(low, other.low), Math.min(high, other.high));
    }

    @Override
    public String toString() {
        return Unit.HERTZ.formatRange(low, high);
    }
}
