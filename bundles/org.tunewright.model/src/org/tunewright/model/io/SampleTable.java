package org.tunewright.model.io;

import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An immutable copy of a sweep, as a design stores it: rows of hertz, resistance and reactance. */
public final class SampleTable {
    private static final int COLUMNS = 3;

    private final double[] values;

    private SampleTable(double[] values) {
        this.values = values;
    }

    /** A table of so many rows, from a function for each column. */
    public static SampleTable of(
            int rows, IntToDoubleFunction hertz, IntToDoubleFunction resistance, IntToDoubleFunction reactance) {
        List<IntToDoubleFunction> columns = List.of(hertz, resistance, reactance);
        double[] values = new double[COLUMNS * rows];
        Arrays.setAll(values, i -> columns.get(i % COLUMNS).applyAsDouble(i / COLUMNS));
        return new SampleTable(values);
    }

    /** The inverse of {@link #toString}. */
    public static SampleTable parse(String text) {
        StringTokenizer words = new StringTokenizer(text);
        double[] values = new double[words.countTokens()];
        Arrays.setAll(values, i -> Double.parseDouble(words.nextToken()));
        if (values.length % COLUMNS != 0) {
            throw new IllegalArgumentException("A row of samples has three numbers.");
        }
        return new SampleTable(values);
    }

    /** The frequencies (0), the resistances (1) or the reactances (2). */
    public double[] column(int column) {
        return IntStream.range(0, values.length / COLUMNS)
                .mapToDouble(row -> values[COLUMNS * row + column])
                .toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SampleTable table && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return values.length;
    }

    /** One row a line, with all the digits that it takes to read back the same numbers. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            text.append(i % COLUMNS == 0 ? '\n' : ' ').append(values[i]);
        }
        return text.append('\n').toString();
    }
}
