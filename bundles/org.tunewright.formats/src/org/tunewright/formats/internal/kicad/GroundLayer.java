package org.tunewright.formats.internal.kicad;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.compute.Unit;

/**
 * Finds the layer that a track has for its ground: the nearest with copper under it, of whatever net, since a supply's
 * plane carries the return current as well. Designers clear the next layer under a track so as to make it wider.
 */
final class GroundLayer {
    /** A track is probed at its quarters, so that one clearance around a via does not decide. */
    private static final List<Double> PROBES = List.of(0.25, 0.5, 0.75);

    /** In millimetres. A shorter stretch over another layer is the clearance of a pad or the way into the antenna. */
    private static final double NOTABLE = 3;

    private GroundLayer() {}

    /** The layer that is under most of the length of some tracks, which lie on one layer. */
    static int under(KicadBoard board, int layer, List<Copper.Segment> tracks, Consumer<String> notes) {
        int next = layer == board.layerCount() - 1 ? layer - 1 : layer + 1;
        Map<Integer, Double> lengths = new TreeMap<>();
        for (Copper.Segment track : tracks) {
            double length = track.from().distance(track.to()) / PROBES.size();
            for (double share : PROBES) {
                nearestAt(board, layer, new Vector2D(1 - share, track.from(), share, track.to()))
                        .ifPresent(found -> lengths.merge(found, length, Double::sum));
            }
        }
        if (lengths.isEmpty()) {
            if (!tracks.isEmpty() && board.copper().stream().anyMatch(Copper.Area.class::isInstance)) {
                notes.accept("No layer has copper under the track. The next one is taken as its ground all the same."
                        + " Fill the zones, or give the PCB (--pcb).");
            }
            return next;
        }
        int ground = lengths.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        if (Math.abs(ground - layer) > 1) {
            notes.accept(
                    "The track's ground is " + board.layerName(ground) + ", the first layer that has copper under it.");
        }
        lengths.forEach((other, length) -> {
            if (other != ground && length > NOTABLE) {
                notes.accept(Unit.fixed(length, 1) + " mm of the track lie over " + board.layerName(other)
                        + ", and are taken to lie over " + board.layerName(ground) + " like the rest.");
            }
        });
        return ground;
    }

    private static OptionalInt nearestAt(KicadBoard board, int layer, Vector2D point) {
        return IntStream.range(0, board.layerCount())
                .filter(other -> other != layer)
                .boxed()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - layer)))
                // A zone that was never filled is read as its outline, which knows nothing of the keep-outs in it.
                .filter(other -> covers(board.copper(), other, point) && !covers(board.keepOuts(), other, point))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    private static boolean covers(List<Copper> pieces, int layer, Vector2D point) {
        return pieces.stream()
                .anyMatch(piece -> piece instanceof Copper.Area area
                        && (area.layer() == layer || area.layer() == Copper.ALL_LAYERS)
                        && area.outline().distanceTo(point) == 0);
    }
}
