package org.tunewright.compute.internal.devices;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;

/** What coupled and tapped coils share. */
final class Windings {
    private Windings() {}

    /** The chain matrix of three impedances as {@link Immittances} has them, with an admittance across each side. */
    static ChainMatrix matrix(Complex source, Complex antenna, Complex mutual, Complex atSource, Complex atAntenna) {
        Complex d = antenna.divide(mutual);
        Complex b = source.multiply(d).subtract(mutual);
        Complex a = source.divide(mutual).add(b.multiply(atAntenna));
        Complex c = mutual.reciprocal().add(d.multiply(atAntenna));
        return new ChainMatrix(a, b, c.add(a.multiply(atSource)), d.add(b.multiply(atSource)));
    }

    /** The admittance of a winding's self-capacitance. */
    static Complex stray(Conditions at, String id) {
        return new Complex(0, 2 * Math.PI * at.hertz() * at.selfCapacitance(id));
    }

    /** The mean watts of a peak current in a resistance. */
    static double heat(Complex current, double ohms) {
        return current.abs() * current.abs() * ohms / 2;
    }

    static void copy(Immittances.Column from, Immittances.Column to) {
        System.arraycopy(from.re(), 0, to.re(), 0, to.re().length);
        System.arraycopy(from.im(), 0, to.im(), 0, to.im().length);
    }
}
