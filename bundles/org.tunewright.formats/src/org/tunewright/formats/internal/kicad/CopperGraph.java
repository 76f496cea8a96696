package org.tunewright.formats.internal.kicad;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.formats.FileException;

/**
 * The copper of one net, as places and the ways between them.
 *
 * <p>Pieces join wherever they touch, and not only at their ends: a track may end on another, run through a pad, or reach it through a zone, and two pads may overlap with no track at all.
 */
final class CopperGraph {
    /** In millimetres: what rounding, or a zone's thin outline, leaves between pieces that touch. */
    private static final double TOUCH = 0.02;

    private static final double ZONE_TOUCH = 0.15;

    /** Comparing each piece with each takes their square, and the net of a signal has a few dozen. */
    private static final int MOST_PIECES = 4000;

    /** A way across a pad or a zone costs a little more than its length, so that a track is followed where there is one. */
    private static final double ACROSS = 1.05;

    /** The way through a shape is sought from corner to corner, which takes their cube. */
    private static final int MOST_CORNERS = 64;

    /** At so many points a straight way is tested for leaving its shape. */
    private static final int PROBES = 16;

    private final Map<Place, List<Step>> steps = new IdentityHashMap<>();

    /** The places of each pad, via and segment. */
    private final Map<Copper, List<Place>> places = new LinkedHashMap<>();

    /** A point on some copper. Each is only itself, since two may lie at one point. */
    static final class Place {
        final Copper owner;
        final Vector2D point;

        private Place(Copper owner, Vector2D point) {
            this.owner = owner;
            this.point = point;
        }
    }

    /**
     * A straight way.
     *
     * @param from where it starts
     * @param to where it ends
     * @param width of its track in millimetres; 0 across a pad or a zone
     */
    record Step(Place from, Place to, double width) {
        /** What the search takes it for. */
        private double cost() {
            boolean alongTrack = width > 0 && from.owner == to.owner && from.owner instanceof Copper.Segment;
            return length() * (alongTrack ? 1 : ACROSS);
        }

        double length() {
            return from.point.distance(to.point);
        }
    }

    CopperGraph(KicadBoard board, String net) {
        List<Copper> pieces = Stream.concat(
                        board.copper().stream(), board.footprints().stream().flatMap(part -> part.pads().stream()))
                .filter(piece -> piece.net().equals(net))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        addTouching(pieces, board.graphics());
        if (pieces.size() > MOST_PIECES) {
            throw new FileException(
                    board.file,
                    0,
                    "The net " + net + " has more than " + MOST_PIECES
                            + " pieces, so it is no way of a signal. Choose other ends.");
        }
        for (Copper piece : pieces) {
            switch (piece) {
                case Copper.Segment track -> Stream.of(track.from(), track.to()).forEach(end -> place(track, end));
                case Copper.Pad pad -> place(pad, pad.center());
                case Copper.Area area -> {
                    if (isSimple(area)) {
                        area.corners().forEach(corner -> place(area, corner));
                    }
                }
            }
        }
        List<Copper> solid = List.copyOf(places.keySet());
        for (Copper first : solid) {
            solid.stream()
                    .filter(second -> second != first && first.sharesLayerWith(second))
                    .forEach(second -> touch(first, second));
        }
        pieces.stream().filter(Copper.Area.class::isInstance).forEach(area -> joinThrough((Copper.Area) area));
        places.forEach((piece, own) -> {
            if (piece instanceof Copper.Segment track) {
                own.sort(Comparator.comparingDouble(place -> place.point.distance(track.from())));
                IntStream.range(1, own.size()).forEach(i -> join(own.get(i - 1), own.get(i), track.width()));
            }
        });
    }

    Place placeOf(Copper.Pad pad) {
        return places.get(pad).getFirst();
    }

    /** For each place that the copper reaches from some, the last step of the shortest way there, the nearest first. That of a start leads nowhere. */
    SequencedMap<Place, Step> reach(List<Place> starts) {
        SequencedMap<Place, Step> reached = new LinkedHashMap<>();
        PriorityQueue<Map.Entry<Double, Step>> queue = new PriorityQueue<>(Map.Entry.comparingByKey());
        starts.forEach(start -> queue.add(Map.entry(0.0, new Step(start, start, 0))));
        while (!queue.isEmpty()) {
            Map.Entry<Double, Step> next = queue.poll();
            if (reached.putIfAbsent(next.getValue().to, next.getValue()) == null) {
                steps.get(next.getValue().to).forEach(step -> queue.add(Map.entry(next.getKey() + step.cost(), step)));
            }
        }
        return reached;
    }

    /** All other places. */
    List<Place> beyond(Set<Place> some) {
        return places.values().stream()
                .flatMap(List::stream)
                .filter(place -> !some.contains(place))
                .toList();
    }

    /** The steps from a start to a place that was reached. */
    static List<Step> wayTo(Place end, Map<Place, Step> reached) {
        List<Step> way = new ArrayList<>();
        for (Step step = reached.get(end); step.from != step.to; step = reached.get(step.from)) {
            way.add(step);
        }
        return way.reversed();
    }

    /** The shortest step that would join two sets of places. */
    static Step gapBetween(Collection<Place> some, Collection<Place> others) {
        return some.stream()
                .flatMap(from -> others.stream().map(to -> new Step(from, to, 0)))
                .min(Comparator.comparingDouble(Step::length))
                .orElseThrow();
    }

    void join(Place first, Place second, double width) {
        steps.get(first).add(new Step(first, second, width));
        steps.get(second).add(new Step(second, first, width));
    }

    private void touch(Copper first, Copper second) {
        if (first instanceof Copper.Segment track && second instanceof Copper.Segment other) {
            for (Place end : List.copyOf(places.get(track).subList(0, 2))) {
                if (other.nearest(end.point).distance(end.point) <= (track.width() + other.width()) / 2) {
                    join(end, place(other, other.nearest(end.point)), 0);
                }
            }
        } else if (first instanceof Copper.Segment track && second instanceof Copper.Pad pad) {
            Stream.of(track.nearest(pad.center()), track.from(), track.to())
                    .filter(point -> pad.outline().distanceTo(point) <= track.width() / 2 + TOUCH)
                    .findFirst()
                    .ifPresent(point -> join(place(track, point), placeOf(pad), 0));
        } else if (first instanceof Copper.Pad pad
                && second instanceof Copper.Pad other
                && pad.outline().distanceTo(other.outline()) <= TOUCH) {
            join(placeOf(pad), placeOf(other), 0);
        }
    }

    /** What touches a zone is joined in a straight line, and what touches a simple shape around its corners. */
    private void joinThrough(Copper.Area area) {
        List<Place> touching = places.values().stream()
                .flatMap(List::stream)
                .filter(place -> area.sharesLayerWith(place.owner)
                        && ZONE_TOUCH
                                >= switch (place.owner) {
                                    case Copper.Pad pad -> area.outline().distanceTo(pad.outline());
                                    case Copper.Segment track ->
                                        area.outline().distanceTo(place.point) - track.width() / 2;
                                    case Copper.Area other -> area.distanceTo(place.point);
                                })
                .toList();
        double width = area.drawn() ? area.outline().width() : 0;
        for (int i = 0; i < touching.size(); i++) {
            for (Place other : touching.subList(0, i)) {
                if (!isSimple(area) || staysIn(area, touching.get(i).point, other.point)) {
                    // Across a shape, and not along it, its width says nothing.
                    boolean along = touching.get(i).point.distance(other.point) > width;
                    join(touching.get(i), other, along ? width : 0);
                }
            }
        }
    }

    private static boolean isSimple(Copper.Area area) {
        return area.drawn() && area.corners().size() <= MOST_CORNERS;
    }

    /** An end may lie outside, as the centre of a pad does that the shape only touches. */
    private static boolean staysIn(Copper.Area area, Vector2D from, Vector2D to) {
        double slack = ZONE_TOUCH + Math.max(area.distanceTo(from), area.distanceTo(to));
        return IntStream.range(1, PROBES)
                .allMatch(i -> area.distanceTo(from.add((double) i / PROBES, to.subtract(from))) <= slack);
    }

    /** A graphic without a net belongs to the net that it touches, itself or through other graphics. */
    private static void addTouching(List<Copper> pieces, List<Copper> graphics) {
        List<Copper> loose = new ArrayList<>(graphics);
        for (int i = 0; i < pieces.size() && pieces.size() <= MOST_PIECES; i++) {
            Copper piece = pieces.get(i);
            loose.removeIf(graphic -> graphic.sharesLayerWith(piece)
                    && (reaches(piece, graphic) || reaches(graphic, piece))
                    && pieces.add(graphic));
        }
    }

    private static boolean reaches(Copper piece, Copper other) {
        double reach = TOUCH + (piece instanceof Copper.Segment track ? track.width() / 2 : 0);
        return piece.corners().stream().anyMatch(corner -> other.distanceTo(corner) <= reach);
    }

    private Place place(Copper owner, Vector2D point) {
        Place place = new Place(owner, point);
        places.computeIfAbsent(owner, absent -> new ArrayList<>()).add(place);
        steps.put(place, new ArrayList<>());
        return place;
    }
}
