package org.tunewright.compute.circuit;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;

/** What lies at the two ends of a ladder, beyond the impedance of its load. */
public interface Surroundings {
    /** A source of a resistance, and an antenna that radiates all that it takes. */
    static Surroundings of(double sourceResistance) {
        Complex ohms = new Complex(InputException.requirePositive("source resistance", sourceResistance));
        return hertz -> ohms;
    }

    /** The source's own impedance in ohms. */
    Complex source(double hertz);

    /** The share of the power into the load that is radiated; NaN where it is not known. */
    default double radiated(double hertz) {
        return 1;
    }

    /** The largest share of the power into the load that the source of another feed takes. */
    default double leaked(double hertz) {
        return 0;
    }
}
