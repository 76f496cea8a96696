package org.tunewright.compute.circuit;

import org.apache.commons.math3.complex.Complex;

/**
 * A place between two parts of a ladder.
 *
 * @param voltage to ground, in peak volts
 * @param current towards the antenna, in peak amperes
 */
public record Node(Complex voltage, Complex current) {
    /** The mean power that flows towards the antenna, in watts. */
    public double power() {
        return voltage.multiply(current.conjugate()).getReal() / 2;
    }
}
