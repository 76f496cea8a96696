package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.design.board.Boards;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.Quantities;
import org.tunewright.model.Design;
import org.tunewright.model.FootprintItem;

/**
 * One change at the bench or in a layout.
 *
 * @param place a footprint's reference or number or, on no board, how the part is wired
 * @param from what is there, in words
 * @param to what goes there
 */
public record Swap(String place, String from, String to) {
    @Override
    public String toString() {
        return place + " from " + from + " to " + to;
    }

    /** The changes from one ladder on a design's board to another. */
    static List<Swap> between(Design design, Ladder before, Ladder after) {
        List<FootprintItem> sites = Boards.footprintsOf(design, 0);
        Layout board = Boards.outlineOf(design, 0);
        Optional<List<String>> old = contentsOf(board, before);
        Optional<List<String>> next = contentsOf(board, after);
        if (sites.isEmpty() || old.isEmpty() || next.isEmpty()) {
            return aligned(partsOf(before), partsOf(after));
        }
        return IntStream.range(0, sites.size())
                .mapToObj(i -> new Swap(
                        sites.get(i).getName().isEmpty()
                                ? "footprint " + (i + 1)
                                : sites.get(i).getName(),
                        old.get().get(i),
                        next.get().get(i)))
                .filter(swap -> !swap.from.equals(swap.to))
                .toList();
    }

    private static Optional<List<String>> contentsOf(Layout board, Ladder ladder) {
        return board.entriesOf(ladder)
                .map(entries -> entries.stream()
                        .flatMap(entry -> entry.slot() instanceof Slot.Footprint site
                                ? Stream.of(entry.isFitted() ? valueOf(entry.content()) : nothingIn(site.connection()))
                                : Stream.empty())
                        .toList());
    }

    /**
     * With no footprints to go by, the fewest replacements, removals and additions that make one list the other. That is
     * Levenshtein's distance, where a part replaces only one that is wired alike. Row i of the table holds the changes
     * from the first i old parts to each number of new ones.
     */
    private static List<Swap> aligned(List<Part> old, List<Part> next) {
        List<List<Swap>> above = List.of();
        for (int i = 0; i <= old.size(); i++) {
            List<List<Swap>> row = new ArrayList<>();
            for (int j = 0; j <= next.size(); j++) {
                List<List<Swap>> ways = new ArrayList<>();
                if (i > 0
                        && j > 0
                        && old.get(i - 1).connection() == next.get(j - 1).connection()) {
                    ways.add(then(above.get(j - 1), old.get(i - 1), valueOf(old.get(i - 1)), valueOf(next.get(j - 1))));
                }
                if (i > 0) {
                    ways.add(then(
                            above.get(j),
                            old.get(i - 1),
                            valueOf(old.get(i - 1)),
                            nothingIn(old.get(i - 1).connection())));
                }
                if (j > 0) {
                    ways.add(then(
                            row.get(j - 1),
                            next.get(j - 1),
                            nothingIn(next.get(j - 1).connection()),
                            valueOf(next.get(j - 1))));
                }
                row.add(ways.stream().min(Comparator.comparingInt(List::size)).orElse(List.of()));
            }
            above = row;
        }
        return above.getLast();
    }

    private static List<Swap> then(List<Swap> earlier, Part part, String from, String to) {
        return from.equals(to)
                ? earlier
                : Stream.concat(earlier.stream(), Stream.of(new Swap("a part in " + part.connection(), from, to)))
                        .toList();
    }

    private static List<Part> partsOf(Ladder ladder) {
        return ladder.parts().stream().filter(part -> !(part instanceof Block)).toList();
    }

    private static String nothingIn(Connection connection) {
        return connection == Connection.SHUNT ? "open" : "a link";
    }

    private static String valueOf(Part part) {
        return String.join(" and ", Quantities.textsOf(Elements.toElement(part)));
    }
}
