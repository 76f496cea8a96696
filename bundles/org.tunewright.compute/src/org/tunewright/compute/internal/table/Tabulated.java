package org.tunewright.compute.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/** A real quantity at rising frequencies, joined by straight lines. Immutable. */
public final class Tabulated {
    /** As in a sweep, frequencies that differ by less than this share are the same one. */
    private static final double ROUNDING = 1e-9;

    private final double[] hertz;
    private final double[] values;

    /** A table of copies of two columns, which hold at least one row. */
    public Tabulated(double[] hertz, double[] values) {
        if (hertz.length == 0
                || hertz.length != values.length
                || IntStream.range(0, hertz.length).anyMatch(i -> !(hertz[i] > (i == 0 ? 0 : hertz[i - 1])))) {
            throw new InputException("A table needs rising frequencies above 0 Hz, and one value for each.");
        }
        this.hertz = hertz.clone();
        this.values = values.clone();
    }

    /** A copy of the frequencies. */
    public double[] frequencies() {
        return hertz.clone();
    }

    /** A copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** The value at a frequency; NaN outside the table. */
    public double at(double frequency) {
        if (frequency < hertz[0] * (1 - ROUNDING) || frequency > hertz[hertz.length - 1] * (1 + ROUNDING)) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(hertz, Math.clamp(frequency, hertz[0], hertz[hertz.length - 1]));
        if (found >= 0) {
            return values[found];
        }
        int above = -found - 1;
        return values[above - 1]
                + (values[above] - values[above - 1])
                        * (frequency - hertz[above - 1])
                        / (hertz[above] - hertz[above - 1]);
    }

    /** The frequencies covered, as text. */
    public String range() {
        return hertz.length == 1
                ? Unit.HERTZ.format(hertz[0], 6) + " only"
                : Unit.HERTZ.formatRange(hertz[0], hertz[hertz.length - 1]);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tabulated table
                && Arrays.equals(hertz, table.hertz)
                && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
