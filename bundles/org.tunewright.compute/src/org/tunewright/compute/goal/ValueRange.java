package org.tunewright.compute.goal;

import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/**
 * The values that a kind of part may have.
 *
 * @param least the smallest; 0 for no limit
 * @param most the largest; infinite for no limit
 */
public record ValueRange(double least, double most) {
    /** No limits. */
    public static final ValueRange ANY = new ValueRange(0, Double.POSITIVE_INFINITY);

    private static final double ROUNDING = 1e-9;

    /** Checks that some value fits. */
    public ValueRange {
        InputException.requireNotNegative("smallest value", least);
        if (!(most >= least && most > 0)) {
            throw new InputException(
                    "No value can meet the limits: the largest is below the smallest, or zero. Widen them.");
        }
    }

    /** Whether a value lies inside, but for rounding. */
    public boolean contains(double value) {
        return value >= least * (1 - ROUNDING) && value <= most * (1 + ROUNDING);
    }

    /** Reads the two ends; a blank one is no limit. */
    public static ValueRange parse(Unit unit, String least, String most) {
        return new ValueRange(
                least.isBlank() ? 0 : unit.parse(least), most.isBlank() ? Double.POSITIVE_INFINITY : unit.parse(most));
    }
}
