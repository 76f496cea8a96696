package org.tunewright.drawing;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Round numbers for axes. */
public final class Ticks {
    private Ticks() {}

    /** The next of 1, 2 and 5 times a power of ten. */
    public static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return decade
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * decade >= value * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    /** Up to so many round values in a range. */
    public static double[] between(double low, double high, int most) {
        double step = roundUp((high - low) / most);
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(i -> i * step)
                .toArray();
    }
}
