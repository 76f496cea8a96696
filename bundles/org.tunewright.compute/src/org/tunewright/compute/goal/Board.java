package org.tunewright.compute.goal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.layout.Layout;

/**
 * The footprints that a circuit board has for the network. One that a ladder does not use stays empty if it is in
 * shunt, and takes a link if it is in series.
 *
 * @param footprints from the antenna to the source
 * @since 1.1
 */
public record Board(List<Connection> footprints) {
    /** As many as the search has parts. */
    public static final int MOST_FOOTPRINTS = 8;

    private static final List<Connection> PI = List.of(Connection.SHUNT, Connection.SERIES, Connection.SHUNT);
    private static final List<Connection> TEE = List.of(Connection.SERIES, Connection.SHUNT, Connection.SERIES);

    /** Copies the list. */
    public Board {
        footprints = List.copyOf(footprints);
        if (footprints.isEmpty() || footprints.size() > MOST_FOOTPRINTS) {
            throw new InputException(
                    "A board has 1 to " + MOST_FOOTPRINTS + " footprints, not " + footprints.size() + ".");
        }
    }

    /** Reads {@code pi}, {@code t}, or a list from the antenna such as {@code shunt,series}. */
    public static Board parse(String text) {
        String words = text.strip().toLowerCase(Locale.ROOT);
        return new Board(
                switch (words) {
                    case "pi", "π" -> PI;
                    case "t", "tee" -> TEE;
                    default ->
                        Arrays.stream(words.split("[\\s,;]+"))
                                .map(Board::footprint)
                                .toList();
                });
    }

    /** The footprint of each part, as near the antenna as can be; empty if the ladder does not fit. */
    public Optional<List<Integer>> placesOf(Ladder ladder) {
        // Only the connections count here, so a line takes a footprint like any part in series.
        List<Part> plain = ladder.parts().stream()
                .<Part>map(part -> new Part.Resistor(part.connection(), 1))
                .toList();
        return Layout.of(footprints)
                .entriesOf(new Ladder(plain))
                .map(entries -> IntStream.range(0, entries.size())
                        .filter(place -> entries.get(place).isFitted())
                        .boxed()
                        .toList());
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        if (footprints.equals(PI)) {
            return "pi";
        }
        return footprints.equals(TEE)
                ? "t"
                : footprints.stream().map(Connection::toString).collect(Collectors.joining(","));
    }

    private static Connection footprint(String word) {
        return Arrays.stream(Connection.values())
                .filter(connection -> connection.toString().equals(word))
                .findAny()
                .orElseThrow(() -> new InputException("Unknown footprint \"" + word
                        + "\". A board is pi, t, or a list from the antenna such as shunt,series."));
    }
}
