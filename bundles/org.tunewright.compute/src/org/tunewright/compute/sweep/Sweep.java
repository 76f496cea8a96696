package org.tunewright.compute.sweep;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.LocalCubic;

/** An immutable table of impedances at rising frequencies. It interpolates between them and never extrapolates. */
public final class Sweep {
    /** Frequencies that differ by less than this share are the same one, rounded differently. */
    private static final double ROUNDING = 1e-9;

    private final double[] frequencies;
    private final double[] resistance;
    private final double[] reactance;

    private Sweep(double[] frequencies, double[] resistance, double[] reactance) {
        this.frequencies = frequencies;
        this.resistance = resistance;
        this.reactance = reactance;
    }

    /**
     * A sweep of copies of these columns.
     *
     * @param frequencies in hertz, above zero and strictly rising; at least one
     * @param resistance in ohms; positive infinity stands for an open
     * @param reactance in ohms
     */
    public static Sweep of(double[] frequencies, double[] resistance, double[] reactance) {
        if (frequencies.length == 0
                || resistance.length != frequencies.length
                || reactance.length != frequencies.length) {
            throw new InputException("A sweep needs at least one frequency, and one impedance for each.");
        }
        for (int i = 0; i < frequencies.length; i++) {
            if (!(frequencies[i] > (i == 0 ? 0 : frequencies[i - 1]) && Double.isFinite(frequencies[i]))) {
                throw new InputException(
                        "The frequencies of a sweep must rise from above 0 Hz; point " + (i + 1) + " does not.");
            }
            if (!(resistance[i] > Double.NEGATIVE_INFINITY && Double.isFinite(reactance[i]))) {
                throw new InputException(
                        "The impedance at " + Unit.HERTZ.format(frequencies[i], 6) + " is not a number.");
            }
        }
        return new Sweep(frequencies.clone(), resistance.clone(), reactance.clone());
    }

    /** A sweep of a function from hertz to ohms. */
    public static Sweep of(double[] frequencies, DoubleFunction<Complex> impedance) {
        double[] resistance = new double[frequencies.length];
        double[] reactance = new double[frequencies.length];
        for (int i = 0; i < frequencies.length; i++) {
            Complex ohms = impedance.apply(frequencies[i]);
            resistance[i] = ohms.isInfinite() ? Double.POSITIVE_INFINITY : ohms.getReal();
            reactance[i] = ohms.isInfinite() ? 0 : ohms.getImaginary();
        }
        return of(frequencies, resistance, reactance);
    }

    /** A sweep of a function from hertz to ohms, in even steps from one edge of the band to the other. */
    public static Sweep of(Band band, int points, DoubleFunction<Complex> impedance) {
        if (points < 2) {
            throw new InputException("A sweep over a band needs at least 2 points, not " + points + ".");
        }
        double[] frequencies = new double[points];
        Arrays.setAll(frequencies, i -> band.low() + (band.high() - band.low()) * i / (points - 1));
        frequencies[points - 1] = band.high();
        return of(frequencies, impedance);
    }

    /** The number of points. */
    public int size() {
        return frequencies.length;
    }

    /** The frequency of a point in hertz. */
    public double frequency(int index) {
        return frequencies[index];
    }

    /** The resistance at a point in ohms. */
    public double resistance(int index) {
        return resistance[index];
    }

    /** The reactance at a point in ohms. */
    public double reactance(int index) {
        return reactance[index];
    }

    /** The impedance at a point in ohms. */
    public Complex impedance(int index) {
        return new Complex(resistance[index], reactance[index]);
    }

    /** A copy of the frequencies. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** The first frequency. */
    public double low() {
        return frequencies[0];
    }

    /** The last frequency. */
    public double high() {
        return frequencies[frequencies.length - 1];
    }

    /** Whether the impedance is known at this frequency. */
    public boolean covers(double hertz) {
        return low() * (1 - ROUNDING) <= hertz && hertz <= high() * (1 + ROUNDING);
    }

    /** The index of the first point at or above this frequency, or the size if there is none. */
    public int ceilingIndex(double hertz) {
        int found = Arrays.binarySearch(frequencies, hertz);
        return found >= 0 ? found : -found - 1;
    }

    /**
     * The impedance at any frequency that the sweep covers, by local cubic interpolation.
     *
     * @throws InputException if the frequency is outside the sweep
     */
    public Complex at(double hertz) {
        if (!covers(hertz)) {
            throw new InputException(Unit.HERTZ.format(hertz, 6) + " is outside the antenna's data (" + range()
                    + "). Choose a frequency inside them, or sweep the antenna more widely.");
        }
        int above = Math.min(ceilingIndex(hertz), size() - 1);
        return above == 0 || frequencies[above] <= hertz ? impedance(above) : new LocalCubic(this, above - 1).at(hertz);
    }

    /** The frequencies covered, as text. */
    public String range() {
        return size() == 1 ? Unit.HERTZ.format(low(), 6) + " only" : Unit.HERTZ.formatRange(low(), high());
    }

    /** The band's edges, every point between them, and more wherever a step is wider than the band over {@code steps}. */
    public Sweep within(Band band, int steps) {
        int first = ceilingIndex(band.low() * (1 + ROUNDING));
        int inside = Math.max(0, ceilingIndex(band.high() * (1 - ROUNDING)) - first);
        double widest = (band.high() - band.low()) / steps;
        Builder points = new Builder(inside + steps + 2);
        points.add(band.low(), at(band.low()));
        double from = band.low();
        for (int i = first; i <= first + inside; i++) {
            boolean edge = i == first + inside;
            double to = edge ? band.high() : frequencies[i];
            points.fill(from, to, (int) Math.ceil((to - from) / widest - ROUNDING));
            points.add(to, edge ? at(to) : impedance(i));
            from = to;
        }
        return points.build();
    }

    /** This sweep with each step divided evenly; the function gives the number of pieces from the step's first index. */
    public Sweep subdivided(IntUnaryOperator pieces) {
        Builder points = new Builder(size());
        for (int i = 0; i < size(); i++) {
            points.add(frequencies[i], resistance[i], reactance[i]);
            if (i + 1 < size()) {
                points.fill(frequencies[i], frequencies[i + 1], pieces.applyAsInt(i));
            }
        }
        return points.size == size() ? this : points.build();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sweep sweep
                && Arrays.equals(frequencies, sweep.frequencies)
                && Arrays.equals(resistance, sweep.resistance)
                && Arrays.equals(reactance, sweep.reactance);
    }

    @Override
    public int hashCode() {
        return Objects.hash(size(), low(), high(), resistance[0], reactance[0]);
    }

    @Override
    public String toString() {
        return size() + " points, " + range();
    }

    /** Collects rising points, some of them interpolated from the enclosing sweep. */
    private final class Builder {
        private double[][] columns;
        private int size;

        Builder(int capacity) {
            columns = new double[3][capacity];
        }

        /** Adds the points that divide a range, which lies between two neighbours, into even pieces. */
        void fill(double from, double to, int pieces) {
            if (pieces > 1) {
                int below = Math.clamp(ceilingIndex((from + to) / 2) - 1L, 0, frequencies.length - 2);
                LocalCubic cubic = new LocalCubic(Sweep.this, below);
                for (int k = 1; k < pieces; k++) {
                    double hertz = from + (to - from) * k / pieces;
                    add(hertz, cubic.at(hertz));
                }
            }
        }

        void add(double hertz, Complex ohms) {
            add(hertz, ohms.getReal(), ohms.getImaginary());
        }

        void add(double hertz, double real, double imaginary) {
            if (size > 0 && hertz <= columns[0][size - 1]) {
                return;
            }
            if (size == columns[0].length) {
                resize(2 * size);
            }
            columns[0][size] = hertz;
            columns[1][size] = real;
            columns[2][size++] = imaginary;
        }

        Sweep build() {
            resize(size);
            return new Sweep(columns[0], columns[1], columns[2]);
        }

        private void resize(int length) {
            columns = Arrays.stream(columns)
                    .map(column -> Arrays.copyOf(column, length))
                    .toArray(double[][]::new);
        }
    }
}
