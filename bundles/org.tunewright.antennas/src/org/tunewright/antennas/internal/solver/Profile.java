package org.tunewright.antennas.internal.solver;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * The upper half of a body of revolution, as curves in the plane of radius (x) and height (y). It starts with the feed, a
 * post that rises from y = 0, and the lower half is its mirror image. Curves that share an end are joined there.
 *
 * @param feedRadius of the post
 * @param gapHeight the height up to which the source's field acts along the post: half the gap
 * @param curves all the metal above the gap
 */
public record Profile(double feedRadius, double gapHeight, List<Piece> curves) {
    /** The curve along the gap, then the others. */
    public List<Piece> pieces() {
        return Stream.concat(Stream.of(Piece.line(feedRadius, 0, feedRadius, gapHeight)), curves.stream())
                .toList();
    }

    /** The radius of the sphere that holds it. */
    public double radius() {
        return pieces().stream()
                .flatMap(piece -> Stream.of(piece.at.apply(0), piece.at.apply(1)))
                .mapToDouble(Vector2D::getNorm)
                .max()
                .orElseThrow();
    }

    /**
     * A smooth curve.
     *
     * @param at the point at each share of its length
     * @param length in metres
     * @param turn the angle in radians through which it bends
     */
    public record Piece(DoubleFunction<Vector2D> at, double length, double turn) {
        /** A straight line. */
        public static Piece line(double fromX, double fromY, double toX, double toY) {
            return new Piece(
                    share -> new Vector2D(fromX + share * (toX - fromX), fromY + share * (toY - fromY)),
                    Math.hypot(toX - fromX, toY - fromY),
                    0);
        }

        /** An arc around the origin, between two angles from the axis. */
        public static Piece arc(double radius, double from, double to) {
            return new Piece(
                    share -> new Vector2D(
                            radius * Math.sin(from + share * (to - from)),
                            radius * Math.cos(from + share * (to - from))),
                    radius * Math.abs(to - from),
                    Math.abs(to - from));
        }
    }
}
