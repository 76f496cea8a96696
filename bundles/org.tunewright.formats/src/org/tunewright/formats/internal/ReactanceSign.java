package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * Finds and mends a reactance that has lost its sign. Some analysers measure only its size.
 *
 * <p>A true reactance passes through zero on a smooth curve, and its size has a corner there. So at each dip a parabola is fitted to the data as they are, and to the data with the sign turned on one side. This is done on the imaginary part of the reflection, which has the reactance's sign and stays smooth through a parallel resonance too.
 */
final class ReactanceSign {
    /** The points on each side of a dip. The narrow windows see a sharp resonance, and the wide ones see through noise. */
    private static final int[] REACHES = {2, 4, 8, 16, 32};
    /** A dip that stays above this share of its sides is no passage through zero. */
    private static final double DEEP = 0.35;
    /** Turning the sign must leave no more than this share of the misfit. */
    private static final double CLEARLY_BETTER = 0.4;

    private final Sweep sweep;
    private final double[] height;
    /** The index of the first point after each passage through zero. */
    private final List<Integer> crossings = new ArrayList<>();

    private ReactanceSign(Sweep sweep) {
        this.sweep = sweep;
        height = IntStream.range(0, sweep.size())
                .mapToDouble(i -> Reflection.of(sweep.impedance(i), 50).getImaginary())
                .toArray();
        for (int dip = 1; dip + 1 < height.length; dip++) {
            int at = dip;
            if (height[dip] <= height[dip - 1] && height[dip] < height[dip + 1]) {
                Arrays.stream(REACHES)
                        .mapToObj(reach -> crossingNear(at, reach))
                        .flatMapToInt(OptionalInt::stream)
                        .findFirst()
                        .ifPresent(crossings::add);
            }
        }
    }

    /** The sweep with its signs, if it seems to have lost them. */
    static Optional<Sweep> restored(Sweep sweep) {
        if (sweep.size() < 5
                || IntStream.range(0, sweep.size())
                        .anyMatch(i -> sweep.reactance(i) < 0 || !Double.isFinite(sweep.resistance(i)))) {
            return Optional.empty();
        }
        ReactanceSign found = new ReactanceSign(sweep);
        return found.crossings.isEmpty() && !found.fallsLikeACapacitor()
                ? Optional.empty()
                : Optional.of(found.signed());
    }

    private OptionalInt crossingNear(int dip, int reach) {
        int from = Math.max(0, dip - reach);
        int to = Math.min(height.length - 1, dip + reach);
        boolean lowest = IntStream.rangeClosed(from, to).allMatch(i -> height[i] >= height[dip]);
        if (!lowest
                || to - from < 3
                || height[dip] > DEEP * Math.max(height[from], height[to])
                || !crossings.isEmpty() && crossings.getLast() > from) {
            return OptionalInt.empty();
        }
        int best = misfit(from, to, dip) <= misfit(from, to, dip + 1) ? dip : dip + 1;
        return misfit(from, to, best) < CLEARLY_BETTER * misfit(from, to, from)
                ? OptionalInt.of(best)
                : OptionalInt.empty();
    }

    /** How far some points are from a parabola, with the sign turned before one of them. */
    private double misfit(int from, int to, int turn) {
        double span = sweep.frequency(to) - sweep.frequency(from);
        RealMatrix powers = new Array2DRowRealMatrix(IntStream.rangeClosed(from, to)
                .mapToDouble(i -> (sweep.frequency(i) - sweep.frequency(from)) / span)
                .mapToObj(x -> new double[] {1, x, x * x})
                .toArray(double[][]::new));
        RealVector values = new ArrayRealVector(IntStream.rangeClosed(from, to)
                .mapToDouble(i -> i < turn ? -height[i] : height[i])
                .toArray());
        return powers.operate(new QRDecomposition(powers).getSolver().solve(values))
                .getDistance(values);
    }

    /** Where the reactance outweighs the resistance it rises with the frequency (Foster). One that falls there is a negative one. */
    private boolean fallsLikeACapacitor() {
        int last = sweep.size() - 1;
        return IntStream.rangeClosed(0, last).allMatch(i -> sweep.reactance(i) > 1.5 * sweep.resistance(i))
                && sweep.reactance(last) < 0.9 * sweep.reactance(last / 2)
                && sweep.reactance(last / 2) < 0.9 * sweep.reactance(0);
    }

    private Sweep signed() {
        double sign = crossings.isEmpty() || isSeries(crossings.getFirst()) ? -1 : 1;
        double[] reactance = new double[sweep.size()];
        for (int i = 0; i < reactance.length; i++) {
            sign = crossings.contains(i) ? -sign : sign;
            reactance[i] = sign * sweep.reactance(i);
        }
        return Sweep.of(
                sweep.frequencies(),
                IntStream.range(0, sweep.size()).mapToDouble(sweep::resistance).toArray(),
                reactance);
    }

    /** The impedance is least at a series resonance, where the reactance rises through zero, and greatest at a parallel one. */
    private boolean isSeries(int crossing) {
        int room = crossings.size() > 1 ? (crossings.get(1) - crossing) / 2 : sweep.size() - 1 - crossing;
        int reach = Math.min(crossing - 1, room);
        return sweep.impedance(crossing - 1 - reach).abs()
                        * sweep.impedance(crossing + reach).abs()
                >= sweep.impedance(crossing - 1).abs()
                        * sweep.impedance(crossing).abs();
    }
}
