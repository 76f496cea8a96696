package org.tunewright.compute.internal.sweep;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.tunewright.compute.sweep.Sweep;

/**
 * Estimates an antenna's Q from its impedance: Q = w |dZ/dw + j|X|/w| / (2R), after Yaghjian and Best, "Impedance,
 * Bandwidth, and Q of Antennas" (2005). It holds near one isolated resonance.
 *
 * <p>A difference of neighbouring points would magnify noise, so the slope comes from a least-squares cubic over about
 * the antenna's half-power bandwidth.
 */
public final class AntennaQ {
    private static final int DEGREE = 3;
    private static final int FEWEST_POINTS = 5;
    private static final int MOST_POINTS = 400;
    private static final double WIDEST_WINDOW = 0.06;

    private AntennaQ() {}

    /** The Q at a frequency; empty outside the sweep, for a single point, and where the resistance is not positive. */
    public static OptionalDouble at(Sweep sweep, double hertz) {
        if (sweep.size() < 2 || !sweep.covers(hertz)) {
            return OptionalDouble.empty();
        }
        double window = WIDEST_WINDOW;
        double q = fitted(sweep, hertz, window);
        // A window that spans the whole resonance may fit badly or not at all, so narrow it step by step.
        for (int pass = 0; pass < 8 && !(q * window < 0.6); pass++) {
            window = Math.max(window / 3, Double.isFinite(q) ? 0.5 / q : 0);
            q = fitted(sweep, hertz, window);
        }
        return Double.isFinite(q) ? OptionalDouble.of(q) : OptionalDouble.empty();
    }

    private static double fitted(Sweep sweep, double hertz, double window) {
        int[] points = window(sweep, hertz, window);
        double reach = Math.max(sweep.frequency(points[points.length - 1]) - hertz, hertz - sweep.frequency(points[0]));
        RealMatrix powers = new Array2DRowRealMatrix(points.length, Math.min(DEGREE + 1, points.length));
        for (int row = 0; row < points.length; row++) {
            for (int power = 0; power < powers.getColumnDimension(); power++) {
                powers.setEntry(row, power, Math.pow((sweep.frequency(points[row]) - hertz) / reach, power));
            }
        }
        DecompositionSolver solver = new QRDecomposition(powers).getSolver();
        double least = Double.POSITIVE_INFINITY;
        double q = Double.NaN;
        for (Plane plane : solver.isNonSingular() ? Plane.values() : new Plane[0]) {
            Complex[] values = Arrays.stream(points)
                    .mapToObj(i -> plane.from(sweep.impedance(i)))
                    .toArray(Complex[]::new);
            RealMatrix parts = new Array2DRowRealMatrix(
                    Arrays.stream(values)
                            .map(value -> new double[] {value.getReal(), value.getImaginary()})
                            .toArray(double[][]::new),
                    false);
            RealMatrix cubic = solver.solve(parts);
            RealMatrix residual = powers.multiply(cubic).subtract(parts);
            double error = IntStream.range(0, values.length)
                    .mapToDouble(i -> Math.pow(row(residual, i).abs() * plane.sensitivity(values[i]), 2))
                    .sum();
            if (error < least) {
                least = error;
                q = quality(plane, row(cubic, 0), row(cubic, 1).multiply(hertz / reach));
            }
        }
        return q;
    }

    private static int[] window(Sweep sweep, double hertz, double window) {
        int from = sweep.ceilingIndex(hertz * (1 - window));
        int to = sweep.ceilingIndex(hertz * (1 + window));
        while (to - from < Math.min(FEWEST_POINTS, sweep.size())) {
            if (to == sweep.size() || from > 0 && hertz - sweep.frequency(from - 1) < sweep.frequency(to) - hertz) {
                from--;
            } else {
                to++;
            }
        }
        int end = to;
        int stride = 1 + (to - from) / MOST_POINTS;
        return IntStream.iterate(from, i -> i < end, i -> i + stride).toArray();
    }

    /** The Q from a value in a plane and its derivative with respect to the logarithm of frequency. */
    private static double quality(Plane plane, Complex value, Complex slope) {
        Complex z = plane.toImpedance(value);
        Complex zSlope = switch (plane) {
            case IMPEDANCE -> slope;
            case ADMITTANCE -> slope.multiply(z).multiply(z).negate();
            case REFLECTION ->
                slope.multiply(z.add(Plane.REFERENCE))
                        .multiply(z.add(Plane.REFERENCE))
                        .divide(2 * Plane.REFERENCE);
        };
        return z.getReal() > 0
                ? Math.hypot(zSlope.getReal(), zSlope.getImaginary() + Math.abs(z.getImaginary())) / (2 * z.getReal())
                : Double.NaN;
    }

    private static Complex row(RealMatrix matrix, int row) {
        return new Complex(matrix.getEntry(row, 0), matrix.getEntry(row, 1));
    }
}
