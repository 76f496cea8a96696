package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;

/**
 * Where the rows of a table begin.
 *
 * @param line how many lines stand above them
 * @param separator what stands between their cells
 * @param withUnit the column whose cells carry their own unit of frequency, or -1
 */
record TableStart(int line, Separator separator, int withUnit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)([\\d.,]++)(?:e([+-]?+\\d{1,3}))? ?([kmg]?hz)");
    private static final int ROWS_TRIED = 12;
    /** Rows of words are looked for under a preamble of so many lines at most. */
    private static final int LINES_TRIED = 100;

    /** A line of the preamble can look like a row too, as a date with a time does. The rows that count are those under a header. */
    static Optional<TableStart> of(List<String> head) {
        List<TableStart> rows = IntStream.range(0, head.size())
                .boxed()
                .flatMap(i -> Separator.ofRow(head.get(i)).map(separator -> at(head, i, separator)).stream())
                .limit(ROWS_TRIED)
                .toList();
        Optional<TableStart> introduced = rows.stream()
                .filter(row -> TableHeader.introduces(head.subList(0, row.line), head.get(row.line)))
                .findFirst();
        // A preamble may speak of the frequency too, above a line of settings.
        Optional<TableStart> titled = introduced.map(first -> rows.stream()
                .filter(row -> row.line > first.line && rows.stream().noneMatch(other -> other.line == row.line - 1))
                .filter(row -> !first.namesValues(head) && row.namesValues(head))
                .findFirst()
                .orElse(first));
        return IntStream.range(
                        1, Math.min(LINES_TRIED, titled.map(TableStart::line).orElse(head.size())))
                .filter(i -> Separator.ofRow(head.get(i)).isEmpty())
                .boxed()
                .flatMap(i -> Arrays.stream(Separator.values()).map(separator -> at(head, i, separator)))
                .filter(row -> row.fitsTitles(head))
                .findFirst()
                .or(() -> titled)
                .or(() -> rows.stream().findFirst());
    }

    private static TableStart at(List<String> head, int line, Separator separator) {
        List<String> cells = separator.numbers(head.get(line));
        // The first row may be the damaged one.
        List<String> next = separator.numbers(head.get(Math.min(line + 1, head.size() - 1)));
        return new TableStart(
                line,
                separator,
                IntStream.range(0, cells.size())
                        .filter(i -> WITH_UNIT.matcher(cells.get(i)).matches()
                                || i < next.size()
                                        && WITH_UNIT.matcher(next.get(i)).matches())
                        .filter(i -> {
                            // A band's name, such as "144 MHz", may stand beside the frequency.
                            List<Title> titles = TableHeader.columnsOf(
                                    head.subList(0, line), separator.complexColumns(head.get(line)));
                            return i < titles.size() && titles.get(i).column() == Column.FREQUENCY;
                        })
                        .findFirst()
                        .orElse(-1));
    }

    /** The cells of a row. A frequency with a unit becomes one in hertz, and one that lacks it then is no number. */
    List<String> cells(String row) {
        List<String> cells = separator.numbers(row);
        if (withUnit < 0 || withUnit >= cells.size() || cells.get(withUnit).isEmpty()) {
            return cells;
        }
        Matcher cell = WITH_UNIT.matcher(cells.get(withUnit));
        List<String> inHertz = new ArrayList<>(cells);
        inHertz.set(
                withUnit,
                cell.matches()
                        ? cell.group(1) + "e"
                                + (Integer.parseInt(Objects.requireNonNullElse(cell.group(2), "0"))
                                        + Math.round(Math.log10(ReadOptions.hertzPer(cell.group(3))
                                                .orElseThrow())))
                        : cells.get(withUnit) + " without a unit");
        return inHertz;
    }

    /** The titles of those {@link #cells}. */
    List<Title> over(List<Title> written) {
        return IntStream.range(0, written.size())
                .mapToObj(i -> i == withUnit && written.get(i).column() == Column.FREQUENCY
                        ? new Title(Column.FREQUENCY, 1, "")
                        : written.get(i))
                .toList();
    }

    private boolean namesValues(List<String> head) {
        return titles(head).stream().anyMatch(Title::namesValue);
    }

    private List<Title> titles(List<String> head) {
        return TableHeader.columnsOf(head.subList(0, line), separator.complexColumns(head.get(line)));
    }

    /**
     * A line that is mostly words is a row if it has numbers under the titles of two quantities. So it is if it has one under that of the
     * frequency and a cell for each title: a damaged first row must be named, and not pass for a part of the header.
     */
    private boolean fitsTitles(List<String> head) {
        String text = head.get(line);
        List<String> cells = cells(text);
        if (text.matches("\\s*[#!%].*") || cells.size() < 2 || cells.stream().noneMatch(Separator::isNumeric)) {
            return false;
        }
        List<Title> titles = titles(head);
        List<Title> numbered = IntStream.range(0, cells.size() <= titles.size() ? cells.size() : 0)
                .filter(i -> Separator.isNumeric(cells.get(i)))
                .mapToObj(titles::get)
                .filter(title -> title.column() == Column.FREQUENCY || title.namesValue())
                .toList();
        return numbered.size() > 1
                || cells.size() == titles.size()
                        && titles.stream().anyMatch(Title::namesValue)
                        && numbered.stream().anyMatch(title -> title.column() == Column.FREQUENCY);
    }
}
