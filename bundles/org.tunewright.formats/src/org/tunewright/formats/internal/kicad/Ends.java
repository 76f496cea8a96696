package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.stream.Collectors;
import org.tunewright.formats.FileException;

/**
 * The two ends of a way on a board.
 *
 * @param from the antenna, or its connector
 * @param to the radio
 */
public record Ends(Footprint from, Footprint to) {
    /** A chip or a module has at least this many nets, and a filter or a connector fewer. */
    private static final int RADIO_NETS = 3;

    /**
     * The ends with these references. One that is empty is found, where that is plain.
     *
     * @throws FileException with the candidates if it is not
     */
    public static Ends of(KicadBoard board, String from, String to) {
        if (!from.isEmpty() && !to.isEmpty()) {
            return new Ends(named(board, from), named(board, to));
        }
        List<Ends> all = (from.isEmpty() ? candidates(board) : from(board, named(board, from)))
                .stream()
                        .filter(ends -> to.isEmpty() || ends.to == named(board, to))
                        .toList();
        // For one radio, an antenna on the board goes before a connector.
        List<Ends> plain = all.stream()
                .filter(ends -> ends.from.isAntenna() && all.stream().allMatch(other -> other.to == ends.to))
                .toList();
        if (all.size() == 1 || plain.size() == 1) {
            return (all.size() == 1 ? all : plain).getFirst();
        }
        throw new FileException(
                board.file,
                0,
                (all.isEmpty()
                                ? "No way from an antenna or a coaxial connector to a chip was found."
                                : "The board has several ways: "
                                        + all.stream()
                                                .limit(20)
                                                .map(Ends::toString)
                                                .collect(Collectors.joining(", ")) + ".")
                        + " Name the references of both ends (--from and --to).");
    }

    /** Every way from an antenna or a coaxial connector to the nearest chip. */
    public static List<Ends> candidates(KicadBoard board) {
        return board.footprints().stream()
                .filter(part -> part.isAntenna() || part.isCoaxial())
                .flatMap(start -> from(board, start).stream())
                .toList();
    }

    @Override
    public String toString() {
        return from.reference() + " to " + to.reference();
    }

    private static List<Ends> from(KicadBoard board, Footprint start) {
        List<Footprint> chips = board.footprints().stream()
                .filter(part -> part != start && NetWay.signalsOf(board, part).size() >= RADIO_NETS)
                .toList();
        return NetWay.from(board, start).stream()
                .map(way -> chips.stream()
                        .filter(chip -> NetWay.signalsOf(board, chip)
                                .contains(way.nets().getLast()))
                        .map(chip -> new Ends(start, chip))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static Footprint named(KicadBoard board, String reference) {
        List<Footprint> found = board.footprints().stream()
                .filter(part -> part.reference().equalsIgnoreCase(reference.strip()))
                .toList();
        if (found.size() != 1) {
            String ways =
                    candidates(board).stream().limit(20).map(Ends::toString).collect(Collectors.joining(", "));
            throw new FileException(
                    board.file,
                    0,
                    (found.isEmpty() ? "No footprint is called " : "Several footprints are called ") + reference + "."
                            + (ways.isEmpty() ? "" : " The board's ways are " + ways + "."));
        }
        return found.getFirst();
    }
}
