package org.tunewright.compute.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;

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
        List<Integer> places = new ArrayList<>();
        for (int place = 0;
                place < footprints.size() && places.size() < ladder.parts().size();
                place++) {
            if (footprints.get(place) == ladder.parts().get(places.size()).connection()) {
                places.add(place);
            }
        }
        return places.size() == ladder.parts().size() ? Optional.of(List.copyOf(places)) : Optional.empty();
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
