package org.tunewright.model.io;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An immutable copy of data, as a design stores it: rows of numbers, each of which begins with its frequency in hertz. */
public final class SampleTable {
    private final int columns;
    private final double[] values;

    private SampleTable(int columns, double[] values) {
        this.columns = columns;
        this.values = values;
    }

    /** A table of so many rows, from a function for each column. */
    public static SampleTable of(int rows, List<IntToDoubleFunction> columns) {
        int width = columns.size();
        double[] values = new double[width * rows];
        Arrays.setAll(values, i -> columns.get(i % width).applyAsDouble(i / width));
        return new SampleTable(width, values);
    }

    /** The inverse of {@link #toString}. */
    public static SampleTable parse(String text) {
        int end = text.indexOf(',');
        return parse(text, new StringTokenizer(end < 0 ? text : text.substring(0, end)).countTokens());
    }

    /** Reads numbers that make rows of a known length, whatever lies between the rows. */
    static SampleTable parse(String text, int columns) {
        StringTokenizer words = new StringTokenizer(text, " ,\t\r\n");
        double[] values = new double[words.countTokens()];
        Arrays.setAll(values, i -> Double.parseDouble(words.nextToken()));
        if (columns == 0 || values.length % columns != 0) {
            throw new IllegalArgumentException("The rows of a table are of one length.");
        }
        return new SampleTable(columns, values);
    }

    /** The number of rows. */
    public int rows() {
        return values.length / columns;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** One number. Rows and columns count from 0. */
    public double at(int row, int column) {
        return values[columns * row + Objects.checkIndex(column, columns)];
    }

    /** One column; the frequencies are column 0. */
    public double[] column(int column) {
        return IntStream.range(0, rows()).mapToDouble(row -> at(row, column)).toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SampleTable table && columns == table.columns && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return values.length;
    }

    /** One line with a comma between the rows, and with all the digits that it takes to read back the same numbers. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                text.append(i % columns == 0 ? ", " : " ");
            }
            text.append(values[i]);
        }
        return text.toString();
    }
}
