package org.tunewright.compute.internal.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.table.Stencil;
import org.tunewright.compute.sweep.Sweep;

/**
 * Interpolates one step of a sweep by the polynomial through its two ends and two neighbours, in the {@link Plane}
 * where the highest term matters least. The neighbours lie about a step away, so that a cluster of noisy points next to
 * a wide gap is not magnified.
 */
public final class LocalCubic {
    private final int[] indices;
    private final double[] nodes;
    private Plane plane;
    private Complex[] differences;

    /** The cubic between a point of a sweep and the next. */
    public LocalCubic(Sweep sweep, int below) {
        indices = neighbours(sweep, below);
        nodes = new double[indices.length];
        Arrays.setAll(nodes, i -> sweep.frequency(indices[i]));
        double middle = (nodes[0] + nodes[1]) / 2;
        double least = Double.POSITIVE_INFINITY;
        for (Plane candidate : Plane.values()) {
            Complex[] newton = dividedDifferences(candidate, sweep, indices);
            Complex value = evaluate(newton, middle);
            double error = newton[newton.length - 1].abs() * candidate.sensitivity(value);
            boolean inventsGain = sweep.resistance(below) > 0
                    && sweep.resistance(below + 1) > 0
                    && !(candidate.toImpedance(value).getReal() > 0);
            if (error < least && !inventsGain) {
                least = error;
                plane = candidate;
                differences = newton;
            }
        }
        if (plane == null) {
            // A chord of the chart joins two passive points by passive ones.
            plane = Plane.REFLECTION;
            differences = dividedDifferences(plane, sweep, new int[] {below, below + 1});
        }
    }

    /** The impedance at a frequency between the two. */
    public Complex at(double hertz) {
        return plane.toImpedance(evaluate(differences, hertz));
    }

    /** The same polynomial in Lagrange's form. */
    Stencil stencil(double hertz) {
        double[] weights = new double[differences.length];
        for (int knot = 0; knot < weights.length; knot++) {
            weights[knot] = 1;
            for (int other = 0; other < weights.length; other++) {
                weights[knot] *= other == knot ? 1 : (hertz - nodes[other]) / (nodes[knot] - nodes[other]);
            }
        }
        return new Stencil(indices, weights, plane.pole);
    }

    private static int[] neighbours(Sweep sweep, int below) {
        double reach = 0.5 * (sweep.frequency(below + 1) - sweep.frequency(below));
        int left = sweep.ceilingIndex(sweep.frequency(below) - reach) - 1;
        int right = sweep.ceilingIndex(sweep.frequency(below + 1) + reach);
        if (left < 0 && right < sweep.size()) {
            left = sweep.ceilingIndex(sweep.frequency(right) + reach);
        } else if (left >= 0 && right >= sweep.size()) {
            right = sweep.ceilingIndex(sweep.frequency(left) - reach) - 1;
        }
        return IntStream.of(below, below + 1, left, right)
                .filter(i -> i >= 0 && i < sweep.size())
                .toArray();
    }

    private Complex[] dividedDifferences(Plane in, Sweep sweep, int[] indices) {
        Complex[] table = new Complex[indices.length];
        Arrays.setAll(table, i -> in.from(sweep.impedance(indices[i])));
        for (int order = 1; order < table.length; order++) {
            for (int i = table.length - 1; i >= order; i--) {
                table[i] = table[i].subtract(table[i - 1]).divide(nodes[i] - nodes[i - order]);
            }
        }
        return table;
    }

    private Complex evaluate(Complex[] newton, double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = newton.length - 1; i >= 0; i--) {
            real = real * (hertz - nodes[i]) + newton[i].getReal();
            imaginary = imaginary * (hertz - nodes[i]) + newton[i].getImaginary();
        }
        return new Complex(real, imaginary);
    }

    /** How a sweep's value at a frequency is made from its points. */
    public static Stencil stencilAt(Sweep sweep, double hertz) {
        return new LocalCubic(sweep, Math.clamp(sweep.ceilingIndex(hertz) - 1L, 0, sweep.size() - 2)).stencil(hertz);
    }
}
