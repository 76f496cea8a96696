package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.formats.Column;

/** Some rows of a table as numbers, and what they show of each column. */
final class TableNumbers {
    /** With fewer rows like the others, the file is no one table, and its numbers prove nothing. */
    private static final double SOUND_SHARE = 0.9;
    /** A whole number up to this, in every row, numbers a port, a mode or a channel. */
    private static final int MOST_PORTS = 9;

    private final boolean[] words;
    private final List<double[]> rows;

    /** A column with a number in fewer than half of its cells is one of words. Rows that are damaged in another are left out. */
    TableNumbers(List<List<String>> cells, int width, DecimalMark mark) {
        List<double[]> all = cells.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToDouble(
                                i -> i < row.size() && row.size() <= width ? numberOf(row.get(i), mark) : Double.NaN)
                        .toArray())
                .toList();
        words = new boolean[width];
        IntStream.range(0, width)
                .forEach(i -> words[i] =
                        2 * all.stream().filter(row -> !Double.isNaN(row[i])).count() < all.size());
        List<double[]> sound = all.stream()
                .filter(row -> IntStream.range(0, width).allMatch(i -> words[i] || !Double.isNaN(row[i])))
                .toList();
        rows = sound.size() >= SOUND_SHARE * all.size() ? sound : List.of();
    }

    private static double numberOf(String cell, DecimalMark mark) {
        try {
            return Separator.isNumeric(cell) ? mark.parse(cell) : Double.NaN;
        } catch (InputException damaged) {
            return Double.NaN;
        }
    }

    /** NaN stands for a word. */
    List<double[]> rows() {
        return rows;
    }

    int width() {
        return words.length;
    }

    /** The titles, but for what the cells under them rule out. */
    List<Title> correct(List<Title> titles) {
        List<Title> corrected = new ArrayList<>(titles);
        for (int i = 0; i < Math.min(width(), titles.size()); i++) {
            Title title = titles.get(i);
            // Under the title of a quantity, words are damage, which the reading names with its line.
            boolean named = title.column() != Column.SKIP && title.column() != Column.SOURCE;
            if (!named
                    && title.basis() == Title.Basis.PLAIN
                    && (words[i] || title.column() == Column.SKIP && isIdle(i))) {
                corrected.set(i, Title.OTHER);
            } else if (title.column() == Column.MAGNITUDE && title.possible().contains(Column.DECIBELS)) {
                // No word said that it is linear.
                corrected.set(
                        i,
                        all(i, value -> value < 0)
                                ? title.holding(Column.DECIBELS)
                                : all(i, value -> value > PhysicalReadings.MOST_REFLECTION)
                                        ? title.holding(Column.SKIP)
                                        : title);
            }
        }
        return corrected;
    }

    /** Whether a column holds only zeros, the numbers of ports, or the numbers of the rows. */
    private boolean isIdle(int column) {
        if (rows.size() < Turning.FEWEST_POINTS || !all(column, value -> value >= 0 && value == Math.rint(value))) {
            return false;
        }
        double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
        double step = values[1] - values[0];
        return Arrays.stream(values).allMatch(value -> value <= MOST_PORTS)
                || values[0] <= 1 && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i * step);
    }

    private boolean all(int column, DoublePredicate holds) {
        return !rows.isEmpty() && rows.stream().allMatch(row -> holds.test(row[column]));
    }
}
