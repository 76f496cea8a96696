package org.tunewright.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Which way a locus turns on the Smith chart. That of every passive load turns clockwise on the whole as the frequency rises:
 * Foster's theorem says so of lossless ones, and causality of the rest. Its mirror image turns the other way.
 */
final class Turning {
    /** The fewest points that show a turn twice. */
    static final int FEWEST_POINTS = 4;
    /** Three parts of all the turning go one way. Noise alone gives about none. */
    private static final double CLEAR = 0.5;

    /** From 1, where every turn is clockwise, to -1. */
    private final double share;

    /** Of some reflections, by rising frequency. */
    Turning(List<Complex> locus) {
        // The cross product of two successive steps is the area that they curl around, negative if clockwise.
        double[] curls = IntStream.range(2, locus.size())
                .mapToDouble(i -> locus.get(i - 1)
                        .subtract(locus.get(i - 2))
                        .conjugate()
                        .multiply(locus.get(i).subtract(locus.get(i - 1)))
                        .getImaginary())
                .toArray();
        double all = Arrays.stream(curls).map(Math::abs).sum();
        // Rounding turns a straight line, such as a resistor's, by far less than this.
        share = locus.size() >= FEWEST_POINTS && all > 1e-12
                ? -Arrays.stream(curls).sum() / all
                : 0;
    }

    boolean isClockwise() {
        return share > CLEAR;
    }

    boolean isAnticlockwise() {
        return share < -CLEAR;
    }
}
