package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.formats.FileException;

/**
 * The two ends of a way on a board.
 *
 * @param from the antenna, its connector or, if the antenna is plain track, the first part on it
 * @param to the radio
 */
public record Ends(Footprint from, Footprint to) {
    /**
     * The ends with these references. One that is empty is found, where that is plain.
     *
     * @throws FileException with the candidates if it is not
     */
    public static Ends of(KicadBoard board, String from, String to) {
        if (!from.isEmpty() && !to.isEmpty()) {
            return named(board, from, to);
        }
        List<Ends> all = (from.isEmpty()
                        ? candidates(board).stream()
                        : named(board, from).stream().flatMap(start -> from(board, start).stream()))
                .filter(ends -> to.isEmpty() || named(board, to).contains(ends.to))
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
                        + " Name the references of both ends (--from and --to). For an antenna that is plain track, name the first part on it.");
    }

    /** Every way from an antenna, be it plain track, or from a coaxial connector to the nearest chip. */
    public static List<Ends> candidates(KicadBoard board) {
        return Stream.concat(
                        board.footprints().stream().filter(part -> part.isAntenna() || part.isCoaxial()),
                        TrackAntennas.feedsOf(board))
                .flatMap(start -> from(board, start).stream())
                .toList();
    }

    @Override
    public String toString() {
        return from.reference() + " to " + to.reference();
    }

    /** A chip is known by its many nets. Where there is none such, as on a board that is half drawn, its name will do. */
    private static List<Ends> from(KicadBoard board, Footprint start) {
        List<Ends> wired = from(board, start, board::isChip);
        return wired.isEmpty() ? from(board, start, Footprint::isNamedAsChip) : wired;
    }

    private static List<Ends> from(KicadBoard board, Footprint start, Predicate<Footprint> isChip) {
        return NetWay.from(board, start).stream()
                .filter(NetWay::isPlain)
                .map(way -> board.partsOn(way.nets().getLast()).stream()
                        .filter(part -> part != start
                                && isChip.test(part)
                                && way.pinsOf(part).anyMatch(NetWay::maySignal))
                        .map(chip -> new Ends(start, chip))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Of several footprints with one reference, that one is meant which has a way to the other end. */
    private static Ends named(KicadBoard board, String from, String to) {
        List<Ends> pairs = named(board, from).stream()
                .flatMap(start -> named(board, to).stream().map(end -> new Ends(start, end)))
                .toList();
        List<Ends> joined = pairs.size() == 1
                ? pairs
                : pairs.stream()
                        .filter(ends -> ends.from != ends.to
                                && NetWay.to(NetWay.from(board, ends.from), ends.to)
                                        .filter(NetWay::isPlain)
                                        .isPresent())
                        .limit(2)
                        .toList();
        if (joined.size() != 1) {
            throw new FileException(
                    board.file,
                    0,
                    "Several footprints are called " + (named(board, from).size() > 1 ? from : to)
                            + ". Give each a reference of its own in KiCad.");
        }
        return joined.getFirst();
    }

    private static List<Footprint> named(KicadBoard board, String reference) {
        List<Footprint> found = board.footprints().stream()
                .filter(part -> part.reference().equalsIgnoreCase(reference.strip()))
                .toList();
        if (found.isEmpty()) {
            String ways =
                    candidates(board).stream().limit(20).map(Ends::toString).collect(Collectors.joining(", "));
            throw new FileException(
                    board.file,
                    0,
                    "No footprint is called " + reference + "."
                            + (ways.isEmpty() ? "" : " The board's ways are " + ways + "."));
        }
        return found;
    }
}
