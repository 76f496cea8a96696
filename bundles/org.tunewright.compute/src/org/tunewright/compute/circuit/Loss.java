package org.tunewright.compute.circuit;

import org.tunewright.compute.InputException;

/**
 * The resistance in series with an inductor or capacitor: |X| / q + esr.
 *
 * @param q a Q that holds at every frequency; infinite for none
 * @param esr a fixed resistance in ohms
 */
public record Loss(double q, double esr) {
    /** An ideal part. */
    public static final Loss NONE = new Loss(Double.POSITIVE_INFINITY, 0);

    public Loss {
        if (q != Double.POSITIVE_INFINITY) {
            InputException.requirePositive("Q", q);
        }
        InputException.requireNotNegative("series resistance", esr);
    }

    /** The resistance in ohms of a part with this reactance. */
    public double resistance(double reactance) {
        return Math.abs(reactance) / q + esr;
    }
}
