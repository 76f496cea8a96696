package org.tunewright.compute.internal.rows;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** Finds a step on the chart that is far longer than the steps around it. */
public final class Spikes {
    private static final int NEIGHBOURS = 5;
    private static final double SHORTEST = 0.05;
    private static final double TIMES_USUAL = 8;
    private static final double REFERENCE = 50;

    private Spikes() {}

    /** The frequency of the first spike or jump among the points from {@code first} up to, but not including, {@code end}. */
    public static OptionalDouble first(Sweep sweep, int first, int end) {
        for (int i = first + 1; i < end; i++) {
            if (step(sweep, i) > SHORTEST) {
                double[] around = IntStream.range(
                                Math.max(1, i - NEIGHBOURS), Math.min(sweep.size(), i + NEIGHBOURS + 1))
                        .mapToDouble(k -> speed(sweep, k))
                        .toArray();
                if (speed(sweep, i) > TIMES_USUAL * new Median().evaluate(around)) {
                    return OptionalDouble.of(sweep.frequency(i));
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static double step(Sweep sweep, int index) {
        return Reflection.of(sweep.impedance(index), REFERENCE)
                .subtract(Reflection.of(sweep.impedance(index - 1), REFERENCE))
                .abs();
    }

    private static double speed(Sweep sweep, int index) {
        return step(sweep, index) / (sweep.frequency(index) - sweep.frequency(index - 1));
    }
}
