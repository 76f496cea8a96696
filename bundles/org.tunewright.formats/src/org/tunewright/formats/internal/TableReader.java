package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.formats.Column;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** Any table of numbers under a header: spreadsheets, and the exports of analysers and simulators. */
public final class TableReader implements ImpedanceReader {
    static final int MOST_COLUMNS = 2000;

    private static final Pattern KC901 = Pattern.compile("(?i)^\\[Curve\\]");
    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)\\s*+(?:(?!#[A-Z/0]+[!?]|#N/A)[#!%].*|//.*|\\W*END\\b.*|[-=_\\s;,\"|]*+)");
    private static final int ROWS_TRIED = 12;
    private static final int ROWS_SAMPLED = 200;

    private double widestPhase;
    /** The lines above the rows, until the first row has settled the layout. */
    private List<String> above;

    /** The cells of the first rows of numbers. */
    public static List<List<String>> preview(TextFile file, int rows) {
        return file.head().stream()
                .flatMap(line -> Separator.ofRow(line).map(separator -> separator.cells(line)).stream())
                .limit(rows)
                .toList();
    }

    @Override
    public boolean recognises(TextFile file) {
        return true;
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        if (file.headHolds(KC901)) {
            throw file.fault(0, Refusals.NO_PHASE);
        }
        List<String> head = file.head();
        if (firstRow(head).isEmpty() || head.size() == 1) {
            // The head holds only the start of a very long line, and reading on names that as the cause.
            file.forEachLine((text, line) -> {});
        }
        int start = firstRow(head)
                .orElseThrow(
                        () -> file.fault(
                                0,
                                TableHeader.hasTitles(head)
                                        ? "The table has a header and no rows of numbers below it. Export the sweep again."
                                        : "This is no known format: it has no Touchstone option line, and no rows of numbers. Export the sweep as Touchstone (.s1p) or CSV."));
        Separator separator = Separator.ofRow(head.get(start)).orElseThrow();
        List<Title> titles;
        TableLayout layout;
        DecimalMark mark;
        try {
            titles = titles(
                    head.subList(0, start), separator.cells(head.get(start)).size(), options);
            layout = new TableLayout(titles, TableHeader.hertz(head.subList(0, start)), options);
            mark = DecimalMark.of(head.stream()
                    .skip(start)
                    .limit(ROWS_SAMPLED)
                    .flatMap(line -> separator.cells(line).stream())
                    .filter(Separator::isNumeric)
                    .toList());
        } catch (InputException unclear) {
            throw file.fault(start + 1, unclear.getMessage());
        }
        above = head.subList(0, start);
        String header = start > 0 ? head.get(start - 1) : "";
        int width = Math.max(titles.size(), separator.cells(head.get(start)).size());
        file.forEachLine((text, line) -> {
            boolean damagedFirstRow = line == start
                    && text.matches("\\s*[+-]?[\\d.,]+([eE][+-]?\\d+)?\\s*[;,\\t ]\\s*([-+\\d;,]|(?i:nan|inf|#)).*");
            if ((line > start || damagedFirstRow)
                    && !NOT_DATA.matcher(text).matches()
                    && (damagedFirstRow || !text.equals(header))) {
                row(separator.cells(text), width, mark, layout, samples, line);
            }
        });
        if (layout.unlabelledPhase() >= 0 && widestPhase <= 2 * Math.PI) {
            throw file.fault(
                    start,
                    "The phase column has no unit, and its values may be degrees or radians. Say which, as in --columns f,mag,deg or --columns f,mag,rad.");
        }
        return "Table of " + layout.describe();
    }

    /** A line of the preamble can look like a row too, as a date with a time does. The rows that count are those under a header. */
    private static OptionalInt firstRow(List<String> head) {
        int[] rows = IntStream.range(0, head.size())
                .filter(i -> Separator.ofRow(head.get(i)).isPresent())
                .limit(ROWS_TRIED)
                .toArray();
        return IntStream.concat(
                        Arrays.stream(rows).filter(i -> TableHeader.introduces(head.subList(0, i), head.get(i))),
                        Arrays.stream(rows))
                .findFirst();
    }

    private static List<Title> titles(List<String> above, int cells, ReadOptions options) {
        if (options.columns().isEmpty()) {
            List<Title> titles = TableHeader.titles(above);
            if (!titles.isEmpty()
                    && cells > titles.size()
                    && above.stream().noneMatch(line -> line.matches("(?i)\\W*Format\\W.*"))) {
                throw new InputException("The row has " + cells + " cells under " + titles.size()
                        + " column titles. If commas are both separator and decimal mark, save the table with semicolons. Otherwise: "
                        + TableLayout.HOW_TO_NAME);
            }
            return titles;
        }
        double hertz = TableHeader.titles(above).stream()
                .filter(title -> title.column() == Column.FREQUENCY)
                .mapToDouble(Title::scale)
                .findFirst()
                .orElse(Double.NaN);
        return options.columns().stream()
                .map(column -> new Title(column, column == Column.FREQUENCY ? hertz : 1, ""))
                .toList();
    }

    private void row(List<String> cells, int width, DecimalMark mark, TableLayout layout, Samples samples, int line) {
        if (cells.size() > width) {
            throw new InputException("The row has " + cells.size() + " cells, and the table " + width
                    + " columns. Correct or remove the row.");
        }
        IntToDoubleFunction row = column -> {
            if (column >= cells.size()) {
                throw new InputException("The row " + Numbers.quote(String.join(" ", cells)) + " has no column "
                        + (column + 1) + ". Correct or remove it.");
            }
            return mark.parse(cells.get(column));
        };
        if (!layout.isBlank(cells) && layout.wants(row)) {
            if (above != null) {
                layout.settle(row, above, samples);
                above = null;
            }
            samples.add(line, layout.hertz(row), layout.impedance(row));
            if (layout.unlabelledPhase() >= 0) {
                widestPhase = Math.max(widestPhase, Math.abs(row.applyAsDouble(layout.unlabelledPhase())));
            }
        }
    }
}
