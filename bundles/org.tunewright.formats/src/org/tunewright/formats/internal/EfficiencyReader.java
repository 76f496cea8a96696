package org.tunewright.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.TextFile;

/** Reads a radiation efficiency over frequency, as CST, HFSS, Optenni Lab, spreadsheets and chambers' scripts write it. */
public final class EfficiencyReader {
    /** A solver's noise can give a little more than all the power. */
    private static final double MOST = 1.05;

    private static final int MOST_ROWS = 100_000;
    private static final Pattern UNIT = Pattern.compile("(?i)(?<![a-z])([kmg]?hz)(?![a-z])");
    private static final Pattern NOT_DATA = Pattern.compile("\\s*+(?:[#!%].*|//.*|[-=_\\s;,\"|]*+)");

    private static final Pattern ANOTHER_QUANTITY =
            Pattern.compile("(?i)gain|directiv|\\bdbi|\\bst?[ _(]?\\d,?\\d|\\bst\\(|return.?loss|swr|reflect|imped");

    private final TextFile file;
    private final Consumer<String> warnings;
    /** As written, by frequency: the value and its line. */
    private final SortedMap<Double, Row> rows = new TreeMap<>();

    /** How many columns hold an efficiency. */
    private int curves;

    private EfficiencyReader(TextFile file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /**
     * The efficiency as fractions.
     *
     * @param bands what it should cover, which tells the unit of frequency if the file does not
     * @param warnings is told what was guessed or repaired
     * @throws FileException if the file is missing, malformed or ambiguous
     */
    public static Tabulated read(Path path, Band bands, Consumer<String> warnings) {
        return readAll(path, 1, bands, warnings).getFirst();
    }

    /** The same for some states: one efficiency for all, or one for each if the file has a column for each, in their order. */
    public static List<Tabulated> readAll(Path path, int states, Band bands, Consumer<String> warnings) {
        try {
            TextFile file = TextFile.open(path);
            Set<String> said = new HashSet<>();
            Consumer<String> once = warning -> {
                if (said.add(warning)) {
                    warnings.accept(path.getFileName() + ": " + warning);
                }
            };
            EfficiencyReader first = new EfficiencyReader(file, once);
            List<Tabulated> all = new ArrayList<>(List.of(first.read(0, states, bands)));
            for (int column = 1; column < first.curves; column++) {
                all.add(new EfficiencyReader(file, once).read(column, states, bands));
            }
            return all;
        } catch (IOException failure) {
            throw new FileException(path, 0, "The file cannot be read: " + failure.getMessage() + ".");
        }
    }

    private Tabulated read(int curve, int states, Band bands) throws IOException {
        List<String> head =
                file.head().stream().map(EfficiencyReader::withoutPercent).toList();
        if (head.stream().anyMatch(TouchstoneReader::isOptionLine)) {
            throw file.fault(
                    0, "This is a Touchstone file. A radiation efficiency is a table of frequency and efficiency.");
        }
        int start = IntStream.range(0, head.size())
                .filter(i -> Separator.ofRow(head.get(i)).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> file.fault(
                                0,
                                "The file has no rows of numbers. A radiation efficiency is a table of frequency and efficiency."));
        Separator separator = Separator.ofRow(head.get(start)).orElseThrow();
        int width = separator.cells(head.get(start)).size();
        List<String> titles = titles(head.subList(0, start), width);
        int frequency = Math.max(0, find(titles, "freq|^f\\b|hz"));
        List<Integer> columns = columnsOf(titles, width, frequency, start + 1);
        curves = columns.size();
        if (curves > 1 && curves != states) {
            throw file.fault(
                    start + 1,
                    "Several columns hold a radiation efficiency: " + curves + ", for " + states
                            + (states == 1 ? " state" : " states")
                            + ". Keep one in each file, or one for each state in their order.");
        }
        int value = columns.get(curve);
        collect(start, separator, width, frequency, value);
        boolean signed = !head.get(start).equals(file.head().get(start))
                && separator.cells(file.head().get(start)).stream()
                        .skip(value)
                        .limit(1)
                        .anyMatch(cell -> cell.endsWith("%"));
        String title = (titles.isEmpty() ? "" : titles.get(value)) + (signed ? " %" : "");
        if (title.matches(".*\\btot.*")) {
            warnings.accept(
                    "This is a total efficiency, which already holds the mismatch, so that would count twice. Export the radiation efficiency.");
        }
        double hertz = hertzPer(titles.isEmpty() ? "" : titles.get(frequency), bands);
        return new Tabulated(
                rows.keySet().stream().mapToDouble(written -> written * hertz).toArray(), fractions(title));
    }

    /** The columns that hold the efficiency: those titled as radiation efficiencies, or else as any but a total one, or else as any. */
    private List<Integer> columnsOf(List<String> titles, int width, int frequency, int line) {
        for (String pattern : List.of("rad.*eff|eff.*rad", "^(?!.*\\b(tot|sys)).*(eff|\\beta|η)", "eff|\\beta|η")) {
            List<Integer> found = IntStream.range(0, titles.size())
                    .filter(i -> i != frequency
                            && Pattern.compile(pattern).matcher(titles.get(i)).find())
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        // A gain or a reflection in dB lies in the same range, so only its title gives it away.
        Optional<String> other = Stream.concat(
                        titles.stream(), file.head().stream().limit(line - 1L).filter(text -> titles.isEmpty()))
                .filter(title -> ANOTHER_QUANTITY.matcher(title).find())
                .findFirst();
        if (other.isPresent()) {
            throw file.fault(
                    line,
                    Numbers.quote(other.get())
                            + " is a gain, a directivity or a reflection, and no efficiency. Export the radiation efficiency.");
        }
        if (width > 2) {
            throw file.fault(
                    line,
                    "The table has " + width
                            + " columns, and no title says which is the efficiency. Keep the frequency and the efficiency alone.");
        }
        return List.of(1 - frequency);
    }

    /** A spreadsheet writes the sign into each cell. */
    private static String withoutPercent(String line) {
        return line.indexOf('%') > 0 ? line.replaceAll("(?<=\\d) ?%", "") : line;
    }

    /** The titles in lower case, from the last line that has as many as the rows have cells; none if there is no such line. */
    private static List<String> titles(List<String> above, int width) {
        return above.reversed().stream()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .map(line -> line.replaceFirst("^ *(?:[#!%]|//)+ *", "").toLowerCase(Locale.ROOT))
                .flatMap(line -> Stream.concat(
                        Arrays.stream(Separator.values()).map(separator -> separator.titles(line)),
                        Stream.of(List.of(line.split("\\s+(?=(rad|tot|sys|eff|eta))", 2)))))
                .filter(cells -> cells.size() == width
                        && find(cells, "freq|^f\\b|hz|eff") >= 0
                        && find(cells, "(freq|hz).*eff") < 0)
                .findFirst()
                .orElse(List.of());
    }

    private static int find(List<String> titles, String pattern) {
        return IntStream.range(0, titles.size())
                .filter(i -> Pattern.compile(pattern).matcher(titles.get(i)).find())
                .findFirst()
                .orElse(-1);
    }

    private void collect(int start, Separator separator, int width, int frequency, int value) throws IOException {
        DecimalMark mark;
        try {
            mark = DecimalMark.of(file.head().stream()
                    .skip(start)
                    .flatMap(line -> separator.cells(withoutPercent(line)).stream())
                    .filter(Separator::isNumeric)
                    .toList());
        } catch (InputException unclear) {
            throw file.fault(start + 1, unclear.getMessage());
        }
        file.forEachLine((text, line) -> {
            // A first row that is damaged would pass for a title.
            if ((line > start || line == start && text.matches("\\s*\\d[\\d.,]*[\\s;,].*"))
                    && !NOT_DATA.matcher(text).matches()) {
                if (text.matches("(?i)\\W*freq.*")) {
                    throw new InputException(
                            "A second header begins here, so the file holds several curves. Keep one in each file.");
                }
                List<String> cells = separator.cells(withoutPercent(text));
                if (cells.size() != width || rows.size() == MOST_ROWS) {
                    throw new InputException(
                            cells.size() == width
                                    ? "The file has more than the limit of 100,000 rows. Export fewer."
                                    : "The row has " + cells.size() + " cells, and the table " + width
                                            + " columns. Correct or remove the row.");
                }
                Row row = new Row(mark.parse(cells.get(value)), line);
                if (rows.computeIfAbsent(
                                        InputException.requirePositive("frequency", mark.parse(cells.get(frequency))),
                                        key -> row)
                                .value
                        != row.value) {
                    throw new InputException(
                            "The frequency comes again with another value, so the file holds several curves. Keep one in each file.");
                }
            }
        });
    }

    private double hertzPer(String title, Band bands) {
        Matcher stated = UNIT.matcher(title.replaceFirst("^f(req(uency)?)?", ""));
        if (stated.find()) {
            return ReadOptions.hertzPer(stated.group(1)).orElseThrow();
        }
        String unit = ReadOptions.FREQUENCY_UNITS.stream()
                .filter(each -> {
                    double scale = ReadOptions.hertzPer(each).orElseThrow();
                    return rows.firstKey() * scale <= bands.high() && rows.lastKey() * scale >= bands.low();
                })
                .findFirst()
                .orElseThrow(() -> file.fault(
                        0,
                        "The file states no unit of frequency, and in none do its rows reach " + bands
                                + ". Add a title such as \"Frequency (MHz)\"."));
        warnings.accept("No unit of frequency is stated, so " + unit + " is taken, which covers the bands.");
        return ReadOptions.hertzPer(unit).orElseThrow();
    }

    private double[] fractions(String title) {
        DoubleSummaryStatistics written =
                rows.values().stream().mapToDouble(Row::value).summaryStatistics();
        Scale scale = Arrays.stream(Scale.values())
                .filter(each -> each.stated.matcher(title).find())
                .findFirst()
                .orElseGet(() -> {
                    Scale linear = written.getMax() > MOST ? Scale.PERCENT : Scale.FRACTION;
                    Scale guess = written.getMin() < 0 ? Scale.DECIBELS : linear;
                    warnings.accept(
                            "No unit of the efficiency is stated, so its values are taken as " + guess.words + ".");
                    return guess;
                });
        for (Row row : rows.values()) {
            double fraction = scale.toFraction.applyAsDouble(row.value);
            if (!(fraction >= 0 && fraction <= MOST)) {
                throw file.fault(
                        row.line,
                        "Taken as " + scale.words + ", " + Unit.NONE.format(row.value)
                                + " is no efficiency: that lies between nothing and all of the power. Check the value and the column's title.");
            }
        }
        if (scale == Scale.PERCENT && written.getMax() <= MOST) {
            warnings.accept(
                    "The title says per cent, and no value is above 1, so they may be fractions. They are taken as per cent; if that is wrong, correct the title.");
        }
        if (scale.toFraction.applyAsDouble(written.getMax()) > 1) {
            warnings.accept(
                    "The efficiency rises a little above 100 %, as a solver's noise can, and is taken as 100 % there.");
        }
        return rows.values().stream()
                .mapToDouble(row -> Math.min(1, scale.toFraction.applyAsDouble(row.value)))
                .toArray();
    }

    private record Row(double value, int line) {}

    /** How an efficiency is written, and by what a title states it. */
    private enum Scale {
        DECIBELS("dB", "(?<![a-z])db", decibels -> Math.pow(10, decibels / 10)),
        PERCENT("per cent", "%|percent|pct", percent -> percent / 100),
        FRACTION("fractions", "lin|\\[1?\\]|abs|fraction", fraction -> fraction);

        private final String words;
        private final Pattern stated;
        private final DoubleUnaryOperator toFraction;

        Scale(String words, String stated, DoubleUnaryOperator toFraction) {
            this.words = words;
            this.stated = Pattern.compile(stated);
            this.toFraction = toFraction;
        }
    }
}
