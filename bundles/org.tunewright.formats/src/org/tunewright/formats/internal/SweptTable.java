package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.formats.TextFile;

/**
 * Takes apart a table that holds a sweep for each value of some variables. They stand above blocks of rows as CST writes them, or as
 * in HFSS's reports in columns before the frequency or in the titles. Each cell goes to the sweep that all three name together.
 */
final class SweptTable {
    private static final Pattern FREQUENCY = Pattern.compile("(?i)\\W*freq(?:uency)?\\s*[\\[(/].*");
    private static final Pattern VARIABLE = Pattern.compile("([$\\p{L}_][\\p{L}\\w]*+)\\s*(?:\\[([^]]*)])?");

    /** What CST adds to the title of one run of several: its number, or its variables. */
    private static final Pattern RUN_IN_TITLE = Pattern.compile(" \\((?:\\d+|[^()=]*+=[^()]*+)\\)");

    /** More cells than a family of the most members has, with a thousand frequencies and four columns each. */
    private static final int MOST_CELLS = 2_500_000;

    /**
     * One sweep's share of the table. The columns of its blocks stand side by side.
     *
     * @param above the header of its first block
     * @param lines where its rows stand in that block
     */
    record Piece(
            SequencedMap<String, StatedValue> variables,
            List<String> above,
            List<Title> titles,
            List<Integer> lines,
            List<List<String>> rows) {}

    private final Map<Map<String, Object>, Piece> pieces = new LinkedHashMap<>();
    private final List<String> header = new ArrayList<>();
    private Block block;
    private int cells;

    /** The first row of a run whose titles could not be read; 0 if there is none. */
    private int untitled;

    private SweptTable() {}

    /** The sweeps of a table; none if it has no titles. */
    static List<Piece> piecesOf(TextFile file) throws IOException {
        SweptTable table = new SweptTable();
        file.forEachLine(table::take);
        if (table.untitled > 0 && !table.pieces.isEmpty()) {
            throw file.fault(
                    table.untitled,
                    "The titles above this run cannot be read, unlike those of the others. Export the runs again.");
        }
        return List.copyOf(table.pieces.values());
    }

    private void take(String text, int line) {
        // Finding the separator takes far longer than using it, and only a line that starts as a number does is a row.
        boolean goesOn = block != null && header.isEmpty() && text.matches("\\s*\"?[+-]?[\\d.].*");
        Optional<Separator> separator = goesOn ? Optional.of(block.separator) : Separator.ofRow(text);
        if (separator.isEmpty()) {
            Optional.of(text).filter(any -> !text.isBlank()).ifPresent(header::add);
            return;
        }
        if (block == null || !header.isEmpty()) {
            block = new Block(List.copyOf(header), separator.get(), text);
            if (block.curves.isEmpty() && !block.stated.isEmpty() && untitled == 0) {
                untitled = line;
            }
            header.clear();
        }
        block.take(block.separator.numbers(text), line);
    }

    /** A cell's own unit counts before that of its title. Only a column without a unit may hold words. */
    private static StatedValue valueOf(String cell, String unit) {
        StatedValue value = StatedValue.of(Separator.isNumeric(cell) ? cell + unit : cell);
        if (!value.isNumber() && (!unit.isEmpty() || cell.isEmpty())) {
            throw new InputException((cell.isEmpty() ? "An empty cell" : Numbers.quote(cell))
                    + " is no value of a dimension. Correct or remove the row.");
        }
        return value;
    }

    /** The rows under one header. */
    private final class Block {
        private final List<String> above;
        private final Separator separator;
        private final List<Title> titles;
        private final List<String> written;
        private final SequencedMap<String, StatedValue> stated;
        private final int frequency;

        /** The columns of the curves, by the variables that their titles name. */
        private final Map<SequencedMap<String, StatedValue>, List<Integer>> curves = new LinkedHashMap<>();

        /** How many rows each sweep has got from this block. */
        private final Map<Piece, Integer> filled = new IdentityHashMap<>();

        Block(List<String> header, Separator separator, String firstRow) {
            this.separator = separator;
            stated = StatedValue.inComments(header);
            Map<Integer, List<String>> complex = separator.complexColumns(firstRow);
            List<String> names = header.reversed().stream()
                    .map(separator::titles)
                    .filter(line -> line.stream().anyMatch(FREQUENCY.asMatchPredicate()))
                    .findFirst()
                    .orElse(List.of());
            written = IntStream.range(0, names.size())
                    .boxed()
                    .flatMap(i -> Collections.nCopies(complex.containsKey(i) ? 2 : 1, names.get(i)).stream())
                    .toList();
            above = header.stream()
                    .map(line -> RUN_IN_TITLE.matcher(line).replaceAll(""))
                    .toList();
            titles = TableHeader.titles(above, complex);
            boolean aligned = written.size() == titles.size();
            frequency = IntStream.range(0, aligned ? written.size() : 0)
                    .filter(i -> FREQUENCY.matcher(written.get(i)).matches())
                    .findFirst()
                    .orElse(0);
            for (int column = 0; column < titles.size(); column++) {
                if (column == frequency
                        || aligned && isVariable(column)
                        || column < frequency && !written.get(column).contains("(")) {
                    continue;
                }
                curves.computeIfAbsent(
                                StatedValue.inTitle(aligned ? written.get(column) : ""), key -> new ArrayList<>())
                        .add(column);
            }
        }

        /** A spreadsheet may have moved one behind the frequency, where only a length tells it from a curve. */
        private boolean isVariable(int column) {
            Matcher title = VARIABLE.matcher(written.get(column));
            return title.matches()
                    && (column < frequency
                            || title.group(2) != null && title.group(2).matches("[uµmc]?m|mil|in"));
        }

        void take(List<String> row, int line) {
            cells += row.size();
            if (cells > MOST_CELLS) {
                throw new InputException(
                        "The table has more than " + MOST_CELLS + " numbers. Export fewer frequencies or runs.");
            }
            SequencedMap<String, StatedValue> ofRow = new LinkedHashMap<>(stated);
            for (int column = 0; column < Math.min(written.size(), row.size()); column++) {
                Matcher title = VARIABLE.matcher(written.get(column));
                if (title.matches() && isVariable(column)) {
                    ofRow.put(title.group(1), valueOf(row.get(column), Objects.requireNonNullElse(title.group(2), "")));
                }
            }
            curves.forEach((named, columns) -> {
                SequencedMap<String, StatedValue> variables = new LinkedHashMap<>(ofRow);
                variables.putAll(named);
                List<Integer> taken =
                        Stream.concat(Stream.of(frequency), columns.stream()).toList();
                List<String> own = taken.stream()
                        .map(column -> column < row.size() ? row.get(column) : "")
                        .toList();
                // Runs with different frequencies leave each other's cells empty.
                if (own.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
                    add(pieceOf(variables), taken, own, line);
                }
            });
        }

        private Piece pieceOf(SequencedMap<String, StatedValue> variables) {
            Piece piece = pieces.computeIfAbsent(
                    variables.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, entry -> entry.getValue().identity())),
                    key -> new Piece(variables, above, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
            SweptFiles.requireFew(pieces.size());
            return piece;
        }

        private void add(Piece piece, List<Integer> columns, List<String> own, int line) {
            int row = filled.merge(piece, 1, Integer::sum) - 1;
            if (row == 0) {
                columns.forEach(column -> piece.titles.add(titles.get(column)));
            }
            if (piece.above == above) {
                piece.lines.add(line);
                piece.rows.add(new ArrayList<>());
            } else if (row >= piece.rows.size()) {
                throw new InputException("This curve has more rows than the one of the same run at line "
                        + piece.lines.getFirst() + ". Export both alike.");
            }
            piece.rows.get(row).addAll(own);
        }
    }
}
