package org.tunewright.antennas.internal.solver;

import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * A straight piece of the outline, which is a band of a cone.
 *
 * @param from one end
 * @param to the other
 */
record Segment(Vector2D from, Vector2D to) {
    double length() {
        return from.distance(to);
    }

    double radiusAt(double share) {
        return from.getX() + share * (to.getX() - from.getX());
    }

    double heightAt(double share) {
        return from.getY() + share * (to.getY() - from.getY());
    }

    Segment mirrored() {
        return new Segment(new Vector2D(from.getX(), -from.getY()), new Vector2D(to.getX(), -to.getY()));
    }

    /** The share of the length at which the segment comes nearest to a point. */
    double nearest(double radius, double height) {
        return Math.clamp(
                ((radius - from.getX()) * (to.getX() - from.getX())
                                + (height - from.getY()) * (to.getY() - from.getY()))
                        / from.distanceSq(to),
                0,
                1);
    }
}
