package org.tunewright.formats.internal.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Turns tracks and graphics into copper: lines, arcs, curves, circles, rectangles and polygons. */
final class Shapes {
    /** The chords of an arc. They are within 0.2 % of a quarter circle's length. */
    private static final int CHORDS = 8;

    private Shapes() {}

    /** Whether it is a track, or a graphic on the board or in a footprint. */
    static boolean isOne(Expression item) {
        return item.name().matches("segment|arc|(gr|fp)_(line|arc|curve|circle|rect|poly)");
    }

    /** The copper of a shape, whose points are put on the board by a function. */
    static List<Copper> copperOf(Expression shape, String net, int layer, UnaryOperator<Vector2D> onBoard) {
        String kind = shape.name().replaceFirst(".._", "");
        List<Vector2D> points =
                new ArrayList<>(outlineOf(shape, kind).stream().map(onBoard).toList());
        boolean closed = kind.matches("circle|rect|poly") && points.size() > 2;
        double width = kind.equals(shape.name())
                ? shape.require("width").number(0)
                : shape.find("stroke").orElse(shape).numberOf("width", 0);
        // Before version 6 a polygon was always filled, and nothing else was.
        boolean filled = shape.find("fill")
                .map(fill -> !fill.word(0).matches("no|none"))
                .orElse("poly".equals(kind) || width == 0);
        if (closed && filled) {
            return List.of(new Copper.Area(net, layer, new Polygon(points), true));
        }
        if (closed) {
            points.add(points.getFirst());
        }
        return IntStream.range(1, points.size())
                .<Copper>mapToObj(i -> new Copper.Segment(net, layer, points.get(i - 1), points.get(i), width))
                .toList();
    }

    /** All points that a list holds, at any depth. */
    static Stream<Vector2D> pointsIn(Expression shape) {
        return List.of("xy", "start", "mid", "end").contains(shape.name())
                ? Stream.of(shape.point())
                : shape.children().stream().flatMap(Shapes::pointsIn);
    }

    private static List<Vector2D> outlineOf(Expression shape, String kind) {
        if (kind.matches("poly|curve")) {
            List<Vector2D> points = shape.all("pts").flatMap(Shapes::pointsIn).toList();
            return "curve".equals(kind) && points.size() == 4 ? curve(points) : points;
        }
        Vector2D start =
                shape.find("center").orElseGet(() -> shape.require("start")).point();
        Vector2D end = shape.require("end").point();
        if ("rect".equals(kind)) {
            return Polygon.box(start, end, 0, Vector2D.ZERO).corners();
        }
        // Before version 6 an arc's "start" is its centre, and it runs clockwise from its "end".
        if ("circle".equals(kind) || shape.find("angle").isPresent() && "arc".equals(kind)) {
            double step = shape.numberOf("angle", 360) / (2 * CHORDS);
            return IntStream.rangeClosed(0, 2 * CHORDS)
                    .mapToObj(i -> Copper.turned(end.subtract(start), -i * step).add(start))
                    .toList();
        }
        return shape.find("mid").map(mid -> arc(start, mid.point(), end)).orElse(List.of(start, end));
    }

    /** A cubic Bézier curve, in Bernstein's form. */
    private static List<Vector2D> curve(List<Vector2D> controls) {
        return IntStream.rangeClosed(0, CHORDS)
                .mapToDouble(i -> (double) i / CHORDS)
                .mapToObj(t -> new Vector2D(
                        Math.pow(1 - t, 3),
                        controls.get(0),
                        3 * t * (1 - t) * (1 - t),
                        controls.get(1),
                        3 * t * t * (1 - t),
                        controls.get(2),
                        Math.pow(t, 3),
                        controls.get(3)))
                .toList();
    }

    /**
     * Halves each piece until there are enough. The middle of an arc lies over that of its chord, by half the chord
     * times the tangent of a quarter of its angle.
     */
    private static List<Vector2D> arc(Vector2D from, Vector2D mid, Vector2D to) {
        Vector2D first = mid.subtract(from);
        Vector2D second = to.subtract(mid);
        double angle =
                Math.atan2(first.getX() * second.getY() - first.getY() * second.getX(), first.dotProduct(second));
        List<Vector2D> points = new ArrayList<>(List.of(from, mid, to));
        for (; points.size() <= CHORDS; angle /= 2) {
            for (int i = points.size() - 1; i > 0; i--) {
                Vector2D chord = points.get(i).subtract(points.get(i - 1));
                points.add(
                        i,
                        new Vector2D(
                                1,
                                points.get(i - 1),
                                0.5,
                                chord,
                                Math.tan(angle / 4) / 2,
                                new Vector2D(chord.getY(), -chord.getX())));
            }
        }
        return points;
    }
}
