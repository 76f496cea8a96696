package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * An outline on a board.
 *
 * @param corners in their order
 */
public record Polygon(List<Vector2D> corners) {
    /** A box between two corners, turned about the origin and then moved. */
    static Polygon box(Vector2D low, Vector2D high, double degrees, Vector2D place) {
        return new Polygon(
                Stream.of(low, new Vector2D(high.getX(), low.getY()), high, new Vector2D(low.getX(), high.getY()))
                        .map(corner -> Copper.turned(corner, degrees).add(place))
                        .toList());
    }

    /** How far a point is from it; 0 inside, where a ray from it crosses an odd number of edges. */
    public double distanceTo(Vector2D point) {
        boolean inside = false;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            Vector2D from = corners.get(i);
            Vector2D to = corners.get((i + 1) % corners.size());
            least = Math.min(
                    least,
                    from.add(Copper.shareNearest(from, to, point), to.subtract(from))
                            .distance(point));
            if (from.getY() > point.getY() != to.getY() > point.getY()) {
                inside ^= point.getX()
                        < from.getX()
                                + (to.getX() - from.getX()) * (point.getY() - from.getY()) / (to.getY() - from.getY());
            }
        }
        return inside ? 0 : least;
    }

    /** The width of the strip that has its area and its perimeter; 0 if that strip is not twice as long as wide. */
    double width() {
        double area = 0;
        double perimeter = 0;
        for (int i = 0; i < corners.size(); i++) {
            Vector2D from = corners.get(i);
            Vector2D to = corners.get((i + 1) % corners.size());
            area += (from.getX() * to.getY() - to.getX() * from.getY()) / 2;
            perimeter += from.distance(to);
        }
        // The length and the width are the roots of x * x - perimeter / 2 * x + area.
        double width = (perimeter - Math.sqrt(perimeter * perimeter - 16 * Math.abs(area))) / 4;
        return width <= perimeter / 6 ? Math.rint(1e3 * width) / 1e3 : 0;
    }

    /** How far another is from it, if one has a corner or its middle in the other or nearest to it. */
    double distanceTo(Polygon other) {
        return DoubleStream.concat(
                        other.points().mapToDouble(this::distanceTo), points().mapToDouble(other::distanceTo))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Its corners and, for a box, the middles of its sides too: two pads that cross may hold no corner of each other. */
    private Stream<Vector2D> points() {
        return corners.size() != 4
                ? corners.stream()
                : Stream.concat(
                        corners.stream(),
                        IntStream.range(0, 4)
                                .mapToObj(i -> new Vector2D(0.5, corners.get(i), 0.5, corners.get((i + 1) % 4))));
    }
}
