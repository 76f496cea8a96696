package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.formats.Column;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/**
 * A file whose curves follow each other, each under its own header, as one table. CST and ADS write the two halves so, and impedance
 * analysers their two traces.
 *
 * <ol>
 *   <li>Beside blocks with familiar titles, one without any is left out. It holds something else, such as a fixture's compensation.
 *   <li>The rest stand side by side. A column that repeats an earlier one, with its title, counts once.
 *   <li>"Real" beside an "Imag" of zeros is no real part, but a trace of plain numbers. A {@link MeasuredPair} says what two of those are.
 * </ol>
 */
final class TableBlocks {
    /** Both parts of each parameter of a two-port. */
    private static final int MOST_BLOCKS = 8;
    /** These are held in memory, and no solver exports more. */
    private static final int MOST_LINES = 1_000_000;

    private static final Pattern STARTS_AS_ROW =
            Pattern.compile("\\s*+[+-]?+[\\d.,]++(?:[eE][+-]?+\\d++)?+(?:\\s*+[;,].*|\\t.*| ++[-+\\d].*)?");
    private static final Pattern ZERO = Pattern.compile("[+-]?[0.,]+(?:[eE][+-]?\\d+)?");

    private final TextFile file;
    private final List<Block> blocks;
    private final List<String> above;
    private final Optional<MeasuredPair> measured;
    private final List<Title> titles = new ArrayList<>();
    private final List<List<String>> rows;
    /** The columns of the traces of plain numbers. */
    private final List<Integer> traces;

    private String origin = "from the header";

    private record Block(List<String> header, List<Title> titles, List<Integer> lines, List<List<String>> rows) {
        boolean isFamiliar() {
            return titles.stream()
                    .anyMatch(title -> title.column() != Column.FREQUENCY
                            && title.unfamiliar().isEmpty());
        }

        /** With a cell for each title, whatever is wrong with it. */
        List<String> row(int index) {
            List<String> cells = new ArrayList<>(rows.get(index));
            cells.addAll(Collections.nCopies(titles.size(), ""));
            return cells.subList(0, titles.size());
        }
    }

    private TableBlocks(TextFile file, List<Block> all) {
        this.file = file;
        List<Block> familiar = all.stream().filter(Block::isFamiliar).toList();
        above = all.getFirst().header;
        measured = MeasuredPair.in(above);
        blocks = measured.isPresent() && !familiar.isEmpty() ? familiar : all;
        blocks.forEach(block -> titles.addAll(block.titles));
        rows = IntStream.range(
                        0,
                        blocks.stream()
                                .mapToInt(block -> block.rows.size())
                                .min()
                                .orElseThrow())
                .mapToObj(row -> blocks.stream()
                        .flatMap(block -> block.row(row).stream())
                        .toList())
                .toList();
        traces = IntStream.range(0, titles.size() - 1)
                .filter(i -> TitleRow.isHalf(titles.get(i), 0) && TitleRow.isHalf(titles.get(i + 1), 1))
                .filter(i -> 2
                                        * rows.stream()
                                                .filter(row -> ZERO.matcher(row.get(i + 1))
                                                        .matches())
                                                .count()
                                > rows.size()
                        && rows.stream()
                                .map(row -> row.get(i + 1))
                                .allMatch(cell -> ZERO.matcher(cell).matches() || !Separator.isNumeric(cell)))
                .boxed()
                .toList();
        nameTraces();
        dropRepeats();
    }

    /** None unless there are several blocks, each with a title for each column. */
    static Optional<TableBlocks> of(TextFile file, Separator separator) throws IOException {
        List<Block> blocks = new ArrayList<>();
        List<String> header = new ArrayList<>();
        List<String> firstRows = new ArrayList<>();
        file.forEachLine((text, line) -> {
            if (line > MOST_LINES || blocks.size() > MOST_BLOCKS) {
                return;
            }
            boolean goesOn = !blocks.isEmpty() && header.isEmpty();
            // A damaged row must be named, and not pass for the next header.
            if (goesOn && STARTS_AS_ROW.matcher(text).matches() && text.chars().anyMatch(Character::isDigit)
                    || Separator.ofRow(text).isPresent()) {
                if (!goesOn) {
                    blocks.add(new Block(List.copyOf(header), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
                    firstRows.add(text);
                    header.clear();
                }
                blocks.getLast().lines.add(line);
                blocks.getLast().rows.add(separator.numbers(text));
            } else if (text.chars().anyMatch(Character::isLetterOrDigit)) {
                header.add(text);
            }
        });
        if (blocks.size() < 2 || blocks.size() > MOST_BLOCKS) {
            return Optional.empty();
        }
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            try {
                block.titles.addAll(TableHeader.titles(block.header, separator.complexColumns(firstRows.get(i))));
            } catch (InputException transmission) {
                return Optional.empty();
            }
            if (block.titles.size() != block.rows.getFirst().size()) {
                return Optional.empty();
            }
        }
        return Optional.of(new TableBlocks(file, blocks));
    }

    /** The cells of all the blocks, side by side. */
    List<List<String>> rows() {
        return rows;
    }

    /** Where a row stands in the first block. */
    int lineOf(int row) {
        return blocks.getFirst().lines.get(row);
    }

    /** How the columns of the layout came to be known. */
    String origin() {
        return origin;
    }

    /** None if the blocks together say no more than the first alone. */
    Optional<TableLayout> layout(DecimalMark mark, ReadOptions options, Samples samples) {
        boolean chosen = !options.columns().isEmpty();
        if (chosen && options.columns().size() != titles.size()) {
            return Optional.empty();
        }
        origin = chosen ? "as given" : origin;
        List<Title> taken = chosen ? TableHeader.chosen(options.columns(), titles) : titles;
        try {
            TableLayout layout = new TableLayout(taken, TableHeader.hertz(above), options);
            requireSound(mark);
            return Optional.of(layout);
        } catch (FileException damaged) {
            throw damaged;
        } catch (InputException unclear) {
            boolean unitAlone = unclear instanceof Doubt doubt && doubt.kind() == Doubt.Kind.UNIT;
            if (!unitAlone && !chosen && measured.isEmpty() && traces.size() < 2) {
                return Optional.empty();
            }
            requireSound(mark);
            if (traces.size() > 1 && !chosen && titles.stream().noneMatch(TableBlocks::isOfUse)) {
                throw file.fault(lineOf(0), unusedTraces());
            }
            if (!(unclear instanceof Doubt doubt)) {
                throw file.fault(lineOf(0), unclear.getMessage());
            }
            Arbiter arbiter = new Arbiter(new TableNumbers(spread(), titles.size(), mark), taken, above, options);
            TableLayout layout =
                    arbiter.settle(doubt, samples).orElseThrow(() -> file.fault(lineOf(0), arbiter.refusal(doubt)));
            origin = unitAlone ? origin : arbiter.reason();
            return Optional.of(layout);
        }
    }

    private static boolean isOfUse(Title title) {
        return title.possible().stream().anyMatch(Vocabulary.ANYTHING::contains);
    }

    private String unusedTraces() {
        return measured.map(pair -> "The traces hold " + Numbers.quote(pair.text())
                                + ", which is not read as an impedance.")
                        .orElse("Each trace holds one number for each frequency, and no line says which.")
                + " Save the sweep as Touchstone (.s1p), or with the traces set to |Z| and its phase, or to R and X.";
    }

    private List<List<String>> spread() {
        EvenSample<List<String>> sample = new EvenSample<>();
        rows.forEach(row -> sample.offer(() -> row));
        return sample.items();
    }

    private void nameTraces() {
        List<Title> named = measured.filter(any -> traces.size() == 2)
                .map(MeasuredPair::titles)
                .orElse(List.of());
        for (int i = 0; i < traces.size(); i++) {
            titles.set(traces.get(i), named.isEmpty() ? Title.OTHER : named.get(i));
            titles.set(traces.get(i) + 1, Title.OTHER);
        }
        if (measured.filter(MeasuredPair::isOfImpedance).isPresent()) {
            titles.replaceAll(title -> TitleRow.isHalf(title, 0) ? title.holding(Column.RESISTANCE) : title);
            titles.replaceAll(title -> TitleRow.isHalf(title, 1) ? title.holding(Column.REACTANCE) : title);
        }
    }

    private void dropRepeats() {
        for (int column = 0; column < titles.size(); column++) {
            int later = column;
            int first = titles.indexOf(titles.get(later));
            if (first < later
                    && titles.get(later).column() != Column.FREQUENCY
                    && rows.stream().allMatch(row -> row.get(first).equals(row.get(later)))) {
                titles.set(later, Title.OTHER);
            }
        }
    }

    /** The joined rows have the lines of the first block, so damage is looked for here, where its own line is known. */
    private void requireSound(DecimalMark mark) {
        int offset = 0;
        for (Block block : blocks) {
            List<Title> own = titles.subList(offset, offset + block.titles.size());
            offset += own.size();
            for (int row = 0; row < block.rows.size(); row++) {
                requireSound(block.rows.get(row), own, block.lines.get(row), mark);
            }
            if (block.rows.size() != blocks.getFirst().rows.size()) {
                throw file.fault(
                        block.lines.getLast(),
                        "This curve has " + block.rows.size() + " rows, and the one at line " + lineOf(0) + " has "
                                + blocks.getFirst().rows.size() + ". Export both alike, and whole.");
            }
        }
    }

    private void requireSound(List<String> cells, List<Title> own, int line, DecimalMark mark) {
        if (cells.size() != own.size()) {
            throw file.fault(
                    line,
                    "The row has " + cells.size() + " cells, and its curve " + own.size()
                            + " columns. Correct the row, or export the sweep again.");
        }
        try {
            IntStream.range(0, own.size())
                    .filter(i -> own.get(i).column() != Column.SKIP)
                    .forEach(i -> mark.parse(cells.get(i)));
        } catch (InputException damaged) {
            throw file.fault(line, damaged.getMessage());
        }
    }
}
