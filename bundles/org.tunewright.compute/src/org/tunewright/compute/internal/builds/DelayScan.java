package org.tunewright.compute.internal.builds;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where to look for a delay that nobody stated, in seconds. The error has a minimum at every half wavelength of it.
 *
 * @param step between two delays that are tried
 * @param shortest which is negative if a pigtail was stated
 * @param longest that is looked for
 */
record DelayScan(double step, double shortest, double longest) {
    private static final int STARTS = 4;

    /** The longest unstated delay that is looked for: four metres of cable or, if that is more, a wavelength. */
    private static final double LONGEST_DELAY = 20e-9;

    /** The round trip then turns by 30 degrees a step at the highest frequency. */
    private static final int STEPS_PER_TURN = 12;

    /** A guess from wrong values may be a turn off at the middle of a sweep, which is up to two at its top. */
    private static final int NEAR = 2 * STEPS_PER_TURN;

    private static final int MOST_STEPS = 3000;

    /** For sweeps up to a frequency, behind a stated delay that may be too much by all of itself. */
    static DelayScan of(double highest, double statedDelay) {
        double step = 1 / (2 * STEPS_PER_TURN * highest);
        double longest = Math.min(Math.max(LONGEST_DELAY, 1 / highest), MOST_STEPS * step);
        return new DelayScan(step, -Math.clamp(statedDelay, 0, longest), longest);
    }

    /** The delays of the deepest minima of an error, the deepest first, and that of the one nearest to what was stated. */
    List<Double> minimaOf(DoubleUnaryOperator error) {
        int first = (int) Math.floor(shortest / step);
        double[] costs = IntStream.rangeClosed(first, (int) (longest / step))
                .mapToDouble(i -> error.applyAsDouble(i * step))
                .toArray();
        List<Integer> minima = IntStream.range(0, costs.length)
                .filter(i ->
                        costs[i] <= costs[Math.max(0, i - 1)] && costs[i] <= costs[Math.min(costs.length - 1, i + 1)])
                .boxed()
                .toList();
        return Stream.concat(
                        minima.stream()
                                .sorted(Comparator.comparingDouble(i -> costs[i]))
                                .limit(STARTS - 1),
                        minima.stream().min(Comparator.comparingInt(i -> Math.abs(first + i))).stream())
                .distinct()
                .map(i -> (first + i) * step)
                .toList();
    }

    /** The best delay, in double steps, within two turns of none and of a guess. */
    double bestNear(double guess, DoubleUnaryOperator error) {
        return IntStream.of(0, (int) Math.round(guess / step))
                .flatMap(middle -> IntStream.iterate(middle - NEAR, i -> i <= middle + NEAR, i -> i + 2))
                .filter(i -> (i + 1) * step >= shortest)
                .distinct()
                .mapToObj(i -> Map.entry(i * step, error.applyAsDouble(i * step)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
