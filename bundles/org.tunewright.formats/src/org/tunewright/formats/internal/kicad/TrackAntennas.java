package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Finds antennas that have no footprint: a long track with an open end, on a net that has only chip parts. */
final class TrackAntennas {
    /** In millimetres: about a quarter wave on a board at 5 GHz. A shorter open end is a leftover of routing. */
    private static final double SHORTEST = 8;

    /** A meander has a few dozen pieces. Comparing each end with each piece takes their square. */
    private static final int MOST_PIECES = 1000;

    private TrackAntennas() {}

    /** For each such antenna, the first part that its track comes to. */
    static Stream<Footprint> feedsOf(KicadBoard board) {
        Map<String, List<Copper>> byNet =
                board.copper().stream().collect(Collectors.groupingBy(Copper::net, TreeMap::new, Collectors.toList()));
        return byNet.entrySet().stream()
                .filter(net -> net.getValue().size() <= MOST_PIECES
                        && !board.partsOn(net.getKey()).isEmpty()
                        && !board.isGround(net.getKey())
                        && !Supplies.isOne(board, net.getKey())
                        && board.partsOn(net.getKey()).stream().allMatch(Footprint::isPassive))
                .flatMap(net -> feedOf(board, net.getKey(), net.getValue()).stream());
    }

    private static Optional<Footprint> feedOf(KicadBoard board, String net, List<Copper> pieces) {
        CopperGraph copper = new CopperGraph(board, net);
        Map<CopperGraph.Place, CopperGraph.Step> reached = copper.reach(board.partsOn(net).stream()
                .map(part -> copper.placeOf(part.padsOn(net).getFirst()))
                .toList());
        return reached.keySet().stream()
                .filter(place -> place.owner instanceof Copper.Segment track && isOpen(track, place.point, pieces))
                .map(end -> CopperGraph.wayTo(end, reached))
                .filter(way ->
                        way.stream().mapToDouble(CopperGraph.Step::length).sum() >= SHORTEST)
                .flatMap(way -> board.partsOn(net).stream()
                        .filter(part -> part.pads().contains(way.getFirst().from().owner)))
                .findFirst();
    }

    private static boolean isOpen(Copper.Segment track, Vector2D point, List<Copper> pieces) {
        return (point.equals(track.from()) || point.equals(track.to()))
                && pieces.stream()
                        .noneMatch(other -> !other.equals(track) && other.distanceTo(point) <= track.width() / 2);
    }
}
