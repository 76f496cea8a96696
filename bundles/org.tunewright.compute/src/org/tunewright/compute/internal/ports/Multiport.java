package org.tunewright.compute.internal.ports;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.LocalCubic;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.internal.table.Stencil;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The S-parameters of an antenna with any number of ports, referred to {@link #REFERENCE} at each. Ports count from 0 here. Immutable. */
public final class Multiport {
    /** The reference of the waves, in ohms. */
    public static final double REFERENCE = 50;

    /** A calibrated analyser can show a passive network with a gain of 0.1 dB, and a little more near total reflection. */
    private static final double MOST_GAIN = 1.02;

    private final int ports;
    private final double[] hertz;
    /** For each frequency: the real and the imaginary part of each entry, row by row. */
    private final double[][] matrices;
    /** Each port's own impedance, once it has been asked for. */
    private final Map<Integer, Sweep> impedances = new ConcurrentHashMap<>();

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
        return impedances.computeIfAbsent(
                port,
                key -> Sweep.of(
                        hertz,
                        frequency -> Reflection.impedance(
                                entry(Arrays.binarySearch(hertz, frequency), port, port), REFERENCE)));
    }

    /** The same at other frequencies inside its own. */
    public Multiport at(double[] frequencies) {
        return new Multiport(
                frequencies, Arrays.stream(frequencies).mapToObj(this::at).toArray(double[][]::new));
    }

    /** The same with an inductance in series with some ports; a negative one takes it away. That is a two-port which reflects z / (2 + z) and passes the rest. */
    public Multiport withInductance(List<Integer> some, double henries) {
        double[][] changed = new double[hertz.length][];
        for (int point = 0; point < hertz.length; point++) {
            Complex z = new Complex(0, 2 * Math.PI * hertz[point] * henries / REFERENCE);
            Complex reflected = z.divide(z.add(2));
            Complex passed = Complex.ONE.subtract(reflected);
            int here = point;
            Complex[] s = IntStream.range(0, ports * ports)
                    .mapToObj(entry -> entry(here, entry / ports, entry % ports))
                    .toArray(Complex[]::new);
            for (int port : some) {
                Complex[] old = s.clone();
                Complex echoes = Complex.ONE
                        .subtract(reflected.multiply(old[port * ports + port]))
                        .reciprocal();
                Arrays.setAll(s, entry -> {
                    int row = entry / ports;
                    int column = entry % ports;
                    if (row == port && column == port) {
                        return reflected.add(
                                passed.multiply(passed).multiply(old[entry]).multiply(echoes));
                    }
                    return row == port || column == port
                            ? old[entry].multiply(passed).multiply(echoes)
                            : old[entry].add(old[row * ports + port]
                                    .multiply(reflected)
                                    .multiply(echoes)
                                    .multiply(old[port * ports + column]));
                });
            }
            changed[point] = Arrays.stream(s)
                    .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary()))
                    .toArray();
        }
        return new Multiport(hertz, changed);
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

    /**
     * The matrix at a frequency inside the data. Each port's own reflection is interpolated as a one-port's is, so a port that couples to nothing gives the same figures either way.
     *
     * <p>A port's resonance is in its couplings too. Between series resonators that couple weakly, Sij = Zij (1 - Sii) (1 - Sjj) / 2 Z0, where Zij is smooth. So a coupling is interpolated with that factor of each port taken out, for the plane in which the port is smoothest.
     */
    double[] at(double frequency) {
        int found = Arrays.binarySearch(hertz, frequency);
        if (found >= 0 || hertz.length == 1) {
            return matrices[Math.max(0, found)];
        }
        Stencil[] stencils = new Stencil[ports];
        Complex[] own = new Complex[ports];
        Arrays.setAll(stencils, port -> LocalCubic.stencilAt(impedance(port), frequency));
        Arrays.setAll(own, port -> Reflection.of(impedance(port).at(frequency), REFERENCE));
        double[] matrix = new double[2 * ports * ports];
        for (int entry = 0; entry < ports * ports; entry++) {
            int row = entry / ports;
            int column = entry % ports;
            Complex value = row == column
                    ? own[row]
                    : smoothPart(row, column, stencils)
                            .multiply(resonance(stencils[row], own[row]))
                            .multiply(resonance(stencils[column], own[column]));
            matrix[2 * entry] = value.getReal();
            matrix[2 * entry + 1] = value.getImaginary();
        }
        return matrix;
    }

    private Complex smoothPart(int row, int column, Stencil[] stencils) {
        // Both directions use one stencil, which keeps reciprocal data reciprocal.
        Stencil shared = stencils[Math.min(row, column)];
        Complex sum = Complex.ZERO;
        for (int knot = 0; knot < shared.weights().length; knot++) {
            int point = shared.points()[knot];
            sum = sum.add(entry(point, row, column)
                    .divide(resonance(stencils[row], entry(point, row, row)))
                    .divide(resonance(stencils[column], entry(point, column, column)))
                    .multiply(shared.weights()[knot]));
        }
        return sum;
    }

    private static Complex resonance(Stencil stencil, Complex reflection) {
        return Complex.ONE.subtract(reflection.multiply(stencil.pole()));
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
        // A search looks a two-port up for every start, so this takes no longer for many points.
        return Objects.hash(hertz.length, hertz[0], matrices[0][0]);
    }
}
