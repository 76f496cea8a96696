package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.Column;
import org.tunewright.formats.FileException;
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
    private static final String NO_ROWS =
            "The table has a header and no rows of numbers below it. Export the sweep again.";
    private static final String NO_TABLE =
            "This is no known format: it has no Touchstone option line, and no rows of numbers. Export the sweep as Touchstone (.s1p) or CSV.";
    private static final Set<String> TOTAL =
            Set.of("total", "totals", "total:", "grand total", "sum", "summe", "gesamt");
    private static final int ROWS_SAMPLED = 200;

    /** The reflection at some frequencies. */
    private final EvenSample<Map.Entry<Double, Complex>> locus = new EvenSample<>();

    /** The largest phase without a unit. Of any other second column, the size of its first cell that is not zero. */
    private double widest;

    /** How the columns came to be known. */
    private String origin;
    /** The lines above the rows, until the first row has settled the layout. */
    private List<String> above;

    /** What a user needs to say what the columns of a table hold. */
    static TablePreview preview(TextFile file, int rows) throws IOException {
        List<String> head = file.head();
        Optional<TableStart> found = TableStart.of(head);
        if (found.isEmpty()) {
            return TablePreview.NONE;
        }
        TableStart start = found.get();
        List<String> above = head.subList(0, start.line());
        List<List<String>> sample = sampleOf(head, start);
        List<List<Column>> offers;
        try {
            List<Title> titles =
                    start.over(TableHeader.titles(above, start.separator().complexColumns(head.get(start.line()))));
            TableNumbers numbers = new TableNumbers(
                    spread(file, start),
                    Math.max(titles.size(), sample.getFirst().size()),
                    markOf(sample, file, start.line()));
            offers = new Arbiter(numbers, titles, above, ReadOptions.DEFAULT).offers();
        } catch (InputException unreadable) {
            offers = List.of();
        }
        String words = above.stream()
                .map(line -> line.replaceAll("[^\\p{L}]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .reduce((earlier, later) -> later)
                .orElse("");
        return new TablePreview(sample.stream().limit(rows).toList(), words, offers);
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
        requireOneRun(file);
        Optional<TableStart> found = TableStart.of(head);
        if (found.isEmpty() || head.size() == 1) {
            // The head holds only the start of a very long line, and reading on names that as the cause.
            file.forEachLine((text, line) -> {});
        }
        TableStart rows = found.orElseThrow(() -> file.fault(0, TableHeader.hasTitles(head) ? NO_ROWS : NO_TABLE));
        int start = rows.line();
        if (rows.withUnit() >= 0 && !options.frequencyUnit().isEmpty()) {
            throw file.fault(start + 1, "Each frequency states its own unit. Choose none (--frequency-unit).");
        }
        Separator separator = rows.separator();
        above = head.subList(0, start);
        List<List<String>> sample = sampleOf(head, rows);
        DecimalMark mark = markOf(sample, file, start);
        List<Title> titles = List.of();
        int width = sample.getFirst().size();
        TableLayout layout;
        origin = options.columns().isEmpty() ? "from the header" : "as given";
        // Columns that are chosen beyond the first block are those of the next.
        Optional<String> chosen = options.columns().size() > width
                ? readBlocks(file, separator, mark, options, samples)
                : Optional.empty();
        if (chosen.isPresent()) {
            return chosen.get();
        }
        try {
            titles = rows.over(titles(above, separator.complexColumns(head.get(start)), options));
            width = Math.max(titles.size(), width);
            requireTitleForEach(titles, width, options);
            TableNumbers first = new TableNumbers(sample, width, mark);
            // What is idle in the first rows of a longer table may come to life later.
            TableNumbers numbers =
                    sample.size() == ROWS_SAMPLED && !first.correct(titles).equals(titles)
                            ? new TableNumbers(spread(file, rows), width, mark)
                            : first;
            layout = new TableLayout(numbers.correct(titles), TableHeader.hertz(above), options);
        } catch (InputException unclear) {
            Optional<String> joined = readBlocks(file, separator, mark, options, samples);
            if (joined.isPresent()) {
                return joined.get();
            }
            if (!(unclear instanceof Doubt doubt)) {
                throw file.fault(start + 1, unclear.getMessage());
            }
            TableNumbers numbers = new TableNumbers(spread(file, rows), width, mark);
            try {
                Arbiter arbiter = new Arbiter(numbers, titles, above, options);
                layout = arbiter.settle(doubt, samples).orElseThrow(() -> new InputException(arbiter.refusal(doubt)));
                origin = doubt.kind() == Doubt.Kind.UNIT ? origin : arbiter.reason();
            } catch (InputException refused) {
                throw file.fault(start + 1, refused.getMessage());
            }
        }
        layout.compare(new TableNumbers(sample, width, mark).rows());
        readRows(file, rows, width, mark, layout, samples);
        return finish(file, start, layout, samples);
    }

    private void readRows(
            TextFile file, TableStart rows, int width, DecimalMark mark, TableLayout layout, Samples samples)
            throws IOException {
        int start = rows.line();
        String header = start > 0 ? file.head().get(start - 1) : "";
        file.forEachLine((text, line) -> {
            boolean damagedFirstRow = line == start
                    && text.matches("\\s*[+-]?[\\d.,]+([eE][+-]?\\d+)?\\s*[;,\\t ]\\s*([-+\\d;,]|(?i:nan|inf|#)).*");
            if ((line > start || damagedFirstRow)
                    && !NOT_DATA.matcher(text).matches()
                    && (damagedFirstRow || !text.equals(header))) {
                row(rows.cells(text), width, mark, layout, samples, line);
            }
        });
    }

    /** The cells of the first rows. */
    private static List<List<String>> sampleOf(List<String> head, TableStart start) {
        return IntStream.range(start.line(), head.size())
                .filter(i -> i == start.line() || !NOT_DATA.matcher(head.get(i)).matches())
                .limit(ROWS_SAMPLED)
                .mapToObj(i -> start.cells(head.get(i)))
                .toList();
    }

    /** Runs need not share their frequencies, and would then pass for one sweep. The last line of the head may be cut short. */
    private static void requireOneRun(TextFile file) {
        if (file.head().stream()
                        .filter(line -> line.endsWith("}"))
                        .map(line -> StatedValue.inComments(List.of(line)))
                        .filter(stated -> !stated.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            throw file.fault(
                    0,
                    "The curves have different parameters, so the file holds several sweeps. Read them as a family (--family), or export one sweep alone.");
        }
    }

    private static DecimalMark markOf(List<List<String>> sample, TextFile file, int start) {
        try {
            return DecimalMark.of(sample.stream()
                    .flatMap(List::stream)
                    .filter(Separator::isNumeric)
                    .toList());
        } catch (InputException unclear) {
            throw file.fault(start + 1, unclear.getMessage());
        }
    }

    /** Reads the blocks of a file as one table, if the first alone makes no impedance and together they do. */
    private Optional<String> readBlocks(
            TextFile file, Separator separator, DecimalMark mark, ReadOptions options, Samples samples)
            throws IOException {
        Optional<TableBlocks> found = TableBlocks.of(file, separator);
        Optional<TableLayout> layout = found.flatMap(blocks -> blocks.layout(mark, options, samples));
        if (layout.isEmpty()) {
            return Optional.empty();
        }
        TableBlocks blocks = found.get();
        origin = blocks.origin();
        IntStream.range(0, blocks.rows().size())
                .forEach(i -> rowAt(file, blocks.lineOf(i), blocks.rows().get(i), mark, layout.get(), samples));
        return Optional.of(finish(file, 0, layout.get(), samples));
    }

    /** Reads one of the several sweeps of a table. */
    String read(TextFile file, SweptTable.Piece piece, ReadOptions options, Samples samples) {
        int start = piece.lines().getFirst() - 1;
        above = piece.above();
        origin = "from the header";
        DecimalMark mark = markOf(piece.rows().stream().limit(ROWS_SAMPLED).toList(), file, start);
        TableLayout layout;
        try {
            layout = new TableLayout(
                    options.columns().isEmpty() ? piece.titles() : titles(above, Map.of(), options),
                    TableHeader.hertz(above),
                    options);
        } catch (InputException unclear) {
            throw file.fault(start + 1, unclear.getMessage());
        }
        IntStream.range(0, piece.rows().size())
                .forEach(i -> rowAt(file, piece.lines().get(i), piece.rows().get(i), mark, layout, samples));
        return finish(file, start, layout, samples);
    }

    private void rowAt(
            TextFile file, int line, List<String> cells, DecimalMark mark, TableLayout layout, Samples samples) {
        try {
            row(cells, cells.size(), mark, layout, samples, line);
        } catch (InputException fault) {
            throw fault instanceof FileException ? fault : file.fault(line, fault.getMessage());
        }
    }

    /** The cells of some rows from all over the table. */
    private static List<List<String>> spread(TextFile file, TableStart start) throws IOException {
        EvenSample<String> lines = new EvenSample<>();
        file.forEachLine((text, line) -> {
            if (line > start.line() && !NOT_DATA.matcher(text).matches()) {
                lines.offer(() -> text);
            }
        });
        return lines.items().stream().map(start::cells).toList();
    }

    private String finish(TextFile file, int start, TableLayout layout, Samples samples) {
        // By Kramers and Kronig, a load that changes with the frequency has a reactance somewhere.
        if (widest == 0
                && !"as given".equals(origin)
                && locus.items().stream().map(Map.Entry::getValue).distinct().count() >= Turning.FEWEST_POINTS) {
            throw file.fault(start + 1, Refusals.ONE_NUMBER);
        }
        if (layout.unlabelledPhase() >= 0 && widest <= 2 * Math.PI) {
            throw file.fault(
                    start,
                    "The phase column has no unit, and its values may be degrees or radians. Choose the columns (--columns "
                            + layout.choice(Column.DEGREES) + " or --columns " + layout.choice(Column.RADIANS) + ").");
        }
        List<Complex> reflections = locus.items().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        if (new Turning(reflections).isAnticlockwise()) {
            samples.warn(
                    "Read as " + layout.pair()
                            + ", the sweep turns anticlockwise on the Smith chart, and no antenna does."
                            + " Check the sign of the imaginary part or the phase, and whether too much feed line was removed.");
        }
        return "Table of " + layout.describe();
    }

    private static List<Title> titles(List<String> above, Map<Integer, List<String>> complex, ReadOptions options) {
        List<Title> titles = TableHeader.titles(above, complex);
        return options.columns().isEmpty() ? titles : TableHeader.chosen(options.columns(), titles);
    }

    private void requireTitleForEach(List<Title> titles, int cells, ReadOptions options) {
        if (options.columns().isEmpty()
                && !titles.isEmpty()
                && cells > titles.size()
                && above.stream().noneMatch(line -> line.matches("(?i)\\W*Format\\W.*"))) {
            throw new Doubt(
                    Doubt.Kind.CELLS,
                    "The row has " + cells + " cells under " + titles.size()
                            + " column titles. If commas are both separator and decimal mark, save the table with semicolons.");
        }
    }

    private void row(List<String> cells, int width, DecimalMark mark, TableLayout layout, Samples samples, int line) {
        if (cells.size() > width) {
            throw new InputException("The row has " + cells.size() + " cells, and the table " + width
                    + " columns. Correct or remove the row.");
        }
        if (!cells.isEmpty() && TOTAL.contains(cells.getFirst().toLowerCase(Locale.ROOT))) {
            throw new InputException("The row " + Numbers.quote(cells.getFirst()) + " sums up others. Remove it.");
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
                layout.settle(row, above, origin, samples);
                above = null;
            }
            double hertz = layout.hertz(row);
            Complex ohms = layout.impedance(row);
            samples.add(line, hertz, ohms);
            locus.offer(() -> Map.entry(hertz, Reflection.of(ohms, 50)));
            if (widest == 0 || layout.unlabelledPhase() >= 0) {
                widest = Math.max(widest, Math.abs(layout.secondHalf(row)));
            }
        }
    }
}
