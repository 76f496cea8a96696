package org.tunewright.compute.internal.ports;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** The S-parameters of an antenna with any number of ports, referred to {@link #REFERENCE} at each. Ports count from 0 here. Immutable. */
public final class Multiport {
    /** The reference of the waves, in ohms. */
    public static final double REFERENCE = 50;

    /** A calibrated analyser can show a passive network with a gain of 0.1 dB, and a little more near total reflection. */
    private static final double MOST_GAIN = 1.02;
    /** The points of the polynomial that interpolates. */
    private static final int ORDER = 4;

    private final int ports;
    private final double[] hertz;
    /** For each frequency: the real and the imaginary part of each entry, row by row. */
    private final double[][] matrices;

    /** From rising frequencies, and for each the real and the imaginary part of one entry after the other, row by row. */
    public Multiport(double[] hertz, double[][] matrices) {
        ports = matrices.length == 0 ? 0 : (int) Math.sqrt(matrices[0].length / 2.0);
        if (ports == 0
                || hertz.length != matrices.length
                || Arrays.stream(matrices)
                        .anyMatch(matrix -> matrix.length != 2 * ports * ports
                                || !Arrays.stream(matrix).allMatch(Double::isFinite))) {
            throw new InputException("A multi-port needs a square matrix of numbers at each frequency.");
        }
        this.hertz = new Tabulated(hertz, hertz).frequencies();
        this.matrices = Arrays.stream(matrices).map(double[]::clone).toArray(double[][]::new);
    }

    /** The number of ports. */
    public int ports() {
        return ports;
    }

    /** A copy of the frequencies. */
    public double[] frequencies() {
        return hertz.clone();
    }

    /** One entry at one of the frequencies. */
    public Complex entry(int point, int row, int column) {
        return new Complex(
                matrices[point][2 * (row * ports + column)], matrices[point][2 * (row * ports + column) + 1]);
    }

    /** The impedance into a port while the others end in the reference. */
    public Sweep impedance(int port) {
        return Sweep.of(
                hertz,
                frequency -> Reflection.impedance(entry(Arrays.binarySearch(hertz, frequency), port, port), REFERENCE));
    }

    /** The largest share of the power that a port takes, in a band, that comes out of the other ports. */
    public double mostCoupled(int port, Band band) {
        return pointsFor(band)
                .mapToDouble(point -> IntStream.range(0, ports)
                                .filter(other -> other != port)
                                .mapToDouble(other ->
                                        Math.pow(entry(point, other, port).abs(), 2))
                                .sum()
                        / (1 - Math.pow(entry(point, port, port).abs(), 2)))
                .filter(share -> share >= 0)
                .max()
                .orElse(0);
    }

    /** The first frequency in a band at which some waves come back stronger than they went in, beyond a measurement's noise. */
    public OptionalDouble firstActive(Band band) {
        return pointsFor(band)
                .filter(point -> {
                    // The real matrix [Re -Im; Im Re] has the singular values of the complex one.
                    RealMatrix real = new Array2DRowRealMatrix(2 * ports, 2 * ports);
                    for (int row = 0; row < ports; row++) {
                        for (int column = 0; column < ports; column++) {
                            Complex s = entry(point, row, column);
                            real.setSubMatrix(
                                    new double[][] {{s.getReal(), -s.getImaginary()}, {s.getImaginary(), s.getReal()}},
                                    2 * row,
                                    2 * column);
                        }
                    }
                    return new SingularValueDecomposition(real).getNorm() > MOST_GAIN;
                })
                .mapToDouble(point -> hertz[point])
                .findFirst();
    }

    /** The matrix at a frequency inside the data, by Lagrange's cubic through the four points around it. */
    double[] at(double frequency) {
        int found = Arrays.binarySearch(hertz, frequency);
        if (found >= 0) {
            return matrices[found];
        }
        int count = Math.min(ORDER, hertz.length);
        int first = Math.clamp(-found - 1 - ORDER / 2, 0, hertz.length - count);
        double[] matrix = new double[2 * ports * ports];
        for (int knot = first; knot < first + count; knot++) {
            double weight = 1;
            for (int other = first; other < first + count; other++) {
                weight *= other == knot ? 1 : (frequency - hertz[other]) / (hertz[knot] - hertz[other]);
            }
            for (int i = 0; i < matrix.length; i++) {
                matrix[i] += weight * matrices[knot][i];
            }
        }
        return matrix;
    }

    /** The points in a band or, if it holds none, the two around it. */
    private IntStream pointsFor(Band band) {
        int[] inside = IntStream.range(0, hertz.length)
                .filter(point -> band.contains(hertz[point]))
                .toArray();
        int above = Math.abs(Arrays.binarySearch(hertz, band.low()) + 1);
        return inside.length > 0
                ? Arrays.stream(inside)
                : IntStream.range(Math.max(0, above - 1), Math.min(hertz.length, above + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Multiport data
                && Arrays.equals(hertz, data.hertz)
                && Arrays.deepEquals(matrices, data.matrices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(hertz);
    }
}
