package org.tunewright.compute.internal.ports;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Reflection;

/**
 * An antenna at one frequency, as the ports that a network ends see it. The ports that nothing is designed for are ended already, and what they take counts as lost.
 */
public final class Coupling {
    /** The number of ports that are left. */
    final int size;
    /** S among them: the real and the imaginary part of each entry, row by row. */
    final double[] scattering;
    /** The Hermitian P, likewise, for which a* P a is the power that the antenna keeps of incident waves a. */
    final double[] power;

    private Coupling(int size, double[] scattering, double[] power) {
        this.size = size;
        this.scattering = scattering;
        this.power = power;
    }

    /** A one-port. Its power comes from the resistance, and so keeps its digits where the reflection is nearly total. */
    public static Coupling of(Complex ohms) {
        Complex s = Reflection.of(ohms, Multiport.REFERENCE);
        return new Coupling(1, new double[] {s.getReal(), s.getImaginary()}, new double[] {
            4
                    * Multiport.REFERENCE
                    * ohms.getReal()
                    / Math.pow(ohms.add(Multiport.REFERENCE).abs(), 2),
            0
        });
    }

    /**
     * Some ports of a multi-port. A unit wave enters each in turn, while the other kept ones take theirs without an echo; the waves that leave give a column of S, and all the waves give P.
     *
     * @param kept the ports, from 0, in the order that they get
     * @param idleOhms what ends the others
     */
    public static Coupling of(Multiport data, double hertz, int[] kept, double idleOhms) {
        int ports = data.ports();
        Coupling whole = new Coupling(ports, data.at(hertz), new double[2 * ports * ports]);
        Waves[] waves = new Waves[kept.length];
        for (int column = 0; column < kept.length; column++) {
            waves[column] = new Waves(ports);
            Arrays.fill(waves[column].endingReal, (idleOhms - Multiport.REFERENCE) / (idleOhms + Multiport.REFERENCE));
            for (int port : kept) {
                waves[column].endingReal[port] = 0;
            }
            waves[column].solve(whole, kept[column]);
        }
        Coupling reduced = new Coupling(
                kept.length, new double[2 * kept.length * kept.length], new double[2 * kept.length * kept.length]);
        for (int row = 0; row < kept.length; row++) {
            for (int column = 0; column < kept.length; column++) {
                int entry = 2 * (row * kept.length + column);
                Waves left = waves[row];
                Waves right = waves[column];
                reduced.scattering[entry] = right.outReal[kept[row]];
                reduced.scattering[entry + 1] = right.outImaginary[kept[row]];
                for (int k = 0; k < ports; k++) {
                    reduced.power[entry] += left.inReal[k] * right.inReal[k]
                            + left.inImaginary[k] * right.inImaginary[k]
                            - left.outReal[k] * right.outReal[k]
                            - left.outImaginary[k] * right.outImaginary[k];
                    reduced.power[entry + 1] += left.inReal[k] * right.inImaginary[k]
                            - left.inImaginary[k] * right.inReal[k]
                            - left.outReal[k] * right.outImaginary[k]
                            + left.outImaginary[k] * right.outReal[k];
                }
            }
        }
        return reduced;
    }

    /** The number of ports: the feeds in their order, then the aperture. */
    public int size() {
        return size;
    }
}
