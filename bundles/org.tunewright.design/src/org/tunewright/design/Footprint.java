package org.tunewright.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/**
 * A place in the network: one that an element takes, or a footprint of the design's board that none does.
 *
 * @param number counted from 1 at the antenna
 * @param connection how it is wired
 * @param element what is soldered there
 */
public record Footprint(int number, Connection connection, Optional<Element> element) {
    /** The places from the antenna on. Without a board, or if the network does not fit it, they are the elements alone. */
    public static List<Footprint> allOf(Design design) {
        List<Element> elements = design.getElements();
        Optional<List<Integer>> places = placesOf(design);
        List<Connection> connections = places.isPresent()
                ? Kits.boardOf(design).orElseThrow().footprints()
                : elements.stream()
                        .map(element -> Elements.toPart(element).connection())
                        .toList();
        return IntStream.range(0, connections.size())
                .mapToObj(place -> new Footprint(
                        place + 1,
                        connections.get(place),
                        Optional.of(places.map(taken -> taken.indexOf(place)).orElse(place))
                                .filter(index -> index >= 0)
                                .map(elements::get)))
                .toList();
    }

    /** Whether a design has a board, and its network fits it. */
    public static boolean fit(Design design) {
        return placesOf(design).isPresent();
    }

    /** What to do here if no part is fitted. */
    public String filling() {
        return connection == Connection.SHUNT ? "not fitted" : "0 ohm link";
    }

    private static Optional<List<Integer>> placesOf(Design design) {
        return Kits.boardOf(design)
                .flatMap(board -> board.placesOf(new Ladder(
                        design.getElements().stream().map(Elements::toPart).toList())));
    }
}
