package org.tunewright.compute.circuit;

import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * The loss of an inductor or capacitor, as a resistance in series with it.
 *
 * @param q the reactance over the resistance; infinite for no such loss
 * @param frequency 0 if the Q is constant; otherwise the resistance is fixed, and gives the Q at so many hertz
 * @param esr a further fixed resistance in ohms
 */
public record Loss(double q, double frequency, double esr) {
    /** An ideal part. */
    public static final Loss NONE = new Loss(Double.POSITIVE_INFINITY, 0, 0);

    /** Checks the values. */
    public Loss {
        if (q != Double.POSITIVE_INFINITY) {
            ImpossiblePartException.unlessPositive("Q", q);
        }
        ImpossiblePartException.ifNegative("frequency of the Q", frequency);
        ImpossiblePartException.ifNegative("series resistance", esr);
        frequency = q == Double.POSITIVE_INFINITY ? 0 : frequency;
    }

    /** A Q that is the same at every frequency. */
    public static Loss ofQ(double q) {
        return new Loss(q, 0, 0);
    }

    /** Reads a Q such as {@code 50} or {@code 30@1GHz}; a blank text means no loss. */
    public static Loss parse(String text) {
        if (text.isBlank()) {
            return NONE;
        }
        String[] halves = text.split("@", 2);
        double q = Unit.NONE.parse(halves[0]);
        double hertz = halves.length > 1
                ? InputException.requirePositive("frequency of the Q", Unit.HERTZ.parse(halves[1]))
                : 0;
        return new Loss(q, hertz, 0);
    }

    /** This loss with another fixed resistance. */
    public Loss withEsr(double ohms) {
        return new Loss(q, frequency, ohms);
    }

    /** Whether the resistance is the reactance over the Q at every frequency, or is zero. */
    public boolean isConstantQ() {
        return frequency == 0 && esr == 0;
    }

    /** The series resistance of an inductor. */
    public double ofInductor(double henries, double hertz) {
        return 2 * Math.PI * (frequency > 0 ? frequency : hertz) * henries / q + esr;
    }

    /** The series resistance of a capacitor. */
    public double ofCapacitor(double farads, double hertz) {
        return 1 / (2 * Math.PI * (frequency > 0 ? frequency : hertz) * farads * q) + esr;
    }
}
