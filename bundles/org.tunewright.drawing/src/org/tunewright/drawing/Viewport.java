package org.tunewright.drawing;

import java.util.Arrays;

/**
 * Maps the values of a chart onto a picture. The least y is at the bottom.
 *
 * @param left the x at the left edge
 * @param right the x at the right edge
 * @param bottom the y at the bottom edge
 * @param top the y at the top edge
 * @param width of the picture
 * @param height of the picture
 */
public record Viewport(double left, double right, double bottom, double top, double width, double height) {
    /** Far enough outside to keep a line's slope, and near enough for any graphics library. */
    private static final double FAR = 20_000;

    /** A view of the reflection plane with the same scale in both directions, which shows so much around a centre. */
    public static Viewport round(double x, double y, double reach, double width, double height) {
        double unit = reach / Math.max(1, Math.min(width, height));
        return new Viewport(x - unit * width, x + unit * width, y - unit * height, y + unit * height, width, height);
    }

    /** The place of an x. */
    public double x(double value) {
        return Math.clamp((value - left) / (right - left) * width, -FAR, FAR);
    }

    /** The place of a y. */
    public double y(double value) {
        return Math.clamp((top - value) / (top - bottom) * height, -FAR, FAR);
    }

    /** The x at a place. */
    public double xAt(double place) {
        return left + place / width * (right - left);
    }

    /** The y at a place. */
    public double yAt(double place) {
        return top - place / height * (top - bottom);
    }

    /** The places of a curve, as x and y in turn. */
    public double[] place(Curve curve) {
        double[] points = new double[2 * curve.size()];
        Arrays.setAll(points, i -> i % 2 == 0 ? x(curve.x()[i / 2]) : y(curve.y()[i / 2]));
        return points;
    }

    /** Whether a place is exact, and not one that stands for all that is far outside. */
    public boolean isNear(double place) {
        return Math.abs(place) < FAR;
    }
}
