package org.tunewright.compute.circuit;

import org.apache.commons.math3.complex.Complex;

/**
 * A two-port at one frequency: from V and I on the antenna's side, those on the source's are a V + b I and c V + d I.
 *
 * @param a the ratio of the voltages with an open
 * @param b in ohms
 * @param c in siemens
 * @param d the ratio of the currents with a short
 */
public record ChainMatrix(Complex a, Complex b, Complex c, Complex d) {
    /** The same turned round. The determinant is 1 unless it passes more one way than the other. */
    public ChainMatrix mirrored() {
        Complex determinant = a.multiply(d).subtract(b.multiply(c));
        return new ChainMatrix(
                d.divide(determinant), b.divide(determinant), c.divide(determinant), a.divide(determinant));
    }
}
