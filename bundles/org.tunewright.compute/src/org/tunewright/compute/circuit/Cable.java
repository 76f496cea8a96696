package org.tunewright.compute.circuit;

import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * A length of transmission line.
 *
 * @param impedance the characteristic impedance in ohms
 * @param length in metres
 * @param velocityFactor the speed of a wave as a share of the speed of light
 * @param lossDbPerMetre the matched loss at {@code lossFrequency}; it grows with the square root of frequency
 * @param lossFrequency in hertz
 */
public record Cable(
        double impedance, double length, double velocityFactor, double lossDbPerMetre, double lossFrequency) {
    /** The speed of light in metres a second. */
    public static final double LIGHT_SPEED = 299_792_458;

    /** Checks the values. */
    public Cable {
        ImpossiblePartException.unlessPositive("line impedance", impedance);
        ImpossiblePartException.unlessPositive("length", length);
        if (!(velocityFactor > 0 && velocityFactor <= 1)) {
            throw new ImpossiblePartException(
                    "The velocity factor must be above 0 and at most 1, not " + Unit.NONE.format(velocityFactor) + ".");
        }
        ImpossiblePartException.ifNegative("line loss", lossDbPerMetre);
        ImpossiblePartException.unlessPositive("frequency of the line loss", lossFrequency);
    }

    /** The electrical length in radians. */
    public double phase(double hertz) {
        return 2 * Math.PI * hertz * length / (velocityFactor * LIGHT_SPEED);
    }

    /** The one-way attenuation in nepers. */
    public double attenuation(double hertz) {
        return lossDbPerMetre * length * Math.sqrt(hertz / lossFrequency) * Math.log(10) / 20;
    }

    /** The same line cut to another length. */
    public Cable withLength(double metres) {
        return new Cable(impedance, metres, velocityFactor, lossDbPerMetre, lossFrequency);
    }
}
