package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.tunewright.formats.TextFile;

/**
 * A file whose curves follow each other, each under its own header, as one table. CST writes the real and the imaginary part so.
 *
 * @param titles those of all the blocks, one after the other
 * @param rows the cells of all the blocks side by side, by the line of the first
 */
record TableBlocks(List<Title> titles, SequencedMap<Integer, List<String>> rows) {
    /** Both parts of each parameter of a two-port. */
    private static final int MOST_BLOCKS = 8;
    /** These are held in memory, and no solver exports more. */
    private static final int MOST_LINES = 1_000_000;

    private record Block(List<String> header, List<Integer> lines, List<String> rows) {}

    /** None unless there are several blocks, each with a title for each column and with as many rows as the first. */
    static Optional<TableBlocks> of(TextFile file, Separator separator) throws IOException {
        List<Block> blocks = new ArrayList<>();
        List<String> header = new ArrayList<>();
        file.forEachLine((text, line) -> {
            if (line > MOST_LINES || blocks.size() > MOST_BLOCKS) {
                return;
            }
            if (Separator.ofRow(text).isPresent()) {
                if (blocks.isEmpty() || !header.isEmpty()) {
                    blocks.add(new Block(List.copyOf(header), new ArrayList<>(), new ArrayList<>()));
                    header.clear();
                }
                blocks.getLast().lines.add(line);
                blocks.getLast().rows.add(text);
            } else if (!text.isBlank()) {
                header.add(text);
            }
        });
        if (blocks.size() < 2 || blocks.size() > MOST_BLOCKS) {
            return Optional.empty();
        }
        List<Integer> lines = blocks.getFirst().lines;
        TableBlocks joined = new TableBlocks(new ArrayList<>(), new LinkedHashMap<>());
        for (Block block : blocks) {
            List<Title> own = TableHeader.titles(block.header, separator.complexColumns(block.rows.getFirst()));
            if (block.rows.size() != lines.size()
                    || block.rows.stream()
                            .anyMatch(row -> separator.numbers(row).size() != own.size())) {
                return Optional.empty();
            }
            joined.titles.addAll(own);
            IntStream.range(0, lines.size())
                    .forEach(row -> joined.rows
                            .computeIfAbsent(lines.get(row), line -> new ArrayList<>())
                            .addAll(separator.numbers(block.rows.get(row))));
        }
        return Optional.of(joined);
    }
}
