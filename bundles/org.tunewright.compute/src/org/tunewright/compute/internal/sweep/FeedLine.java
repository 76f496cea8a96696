package org.tunewright.compute.internal.sweep;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.InputException;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * A line between the instrument and the antenna, which a port extension removes from the measurement.
 *
 * @param delay the one-way delay in seconds; a negative one adds line
 * @param lossDb the one-way loss at {@code lossFrequency}; it grows with the square root of frequency
 * @param lossFrequency in hertz
 * @param impedance the line's characteristic impedance in ohms
 */
public record FeedLine(double delay, double lossDb, double lossFrequency, double impedance) {
    /** Checks the values. */
    public FeedLine {
        if (!Double.isFinite(delay)) {
            throw new InputException("The feed line's delay is not a number.");
        }
        InputException.requireNotNegative("feed line's loss", lossDb);
        InputException.requirePositive("frequency of the feed line's loss", lossFrequency);
        InputException.requirePositive("feed line's impedance", impedance);
    }

    /**
     * The line whose removal leaves the antenna most like a series or parallel resonator over the band. It is exact for
     * such an antenna and a proposal for any other, since a sweep cannot tell a line from the antenna's own delay. {@link LineEstimate} says which it is.
     */
    public static FeedLine estimate(Sweep measured, Band band, double impedance) {
        return LineEstimate.of(measured, band, impedance).line();
    }

    /** The impedance at the antenna's end of the line. */
    public Sweep removeFrom(Sweep measured) {
        return delay == 0 && lossDb == 0
                ? measured
                : Sweep.of(measured.frequencies(), hertz -> removeFrom(measured.at(hertz), hertz));
    }

    Complex removeFrom(Complex measured, double hertz) {
        double gain = Math.pow(10, lossDb * Math.sqrt(hertz / lossFrequency) / 10);
        Complex roundTrip = ComplexUtils.polar2Complex(gain, 4 * Math.PI * hertz * delay);
        return Reflection.impedance(Reflection.of(measured, impedance).multiply(roundTrip), impedance);
    }
}
