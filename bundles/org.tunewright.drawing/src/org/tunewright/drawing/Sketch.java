package org.tunewright.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A picture that is built up from marks, with a pen whose ink and place can be changed. */
public final class Sketch {
    private static final double USUAL_WIDTH = 1.6;

    private final double width;
    private final double height;
    private final List<Mark> marks = new ArrayList<>();
    private Ink ink = Ink.LINE;
    private double lineWidth = USUAL_WIDTH;
    private Mark.Style style = Mark.Style.SOLID;

    /** An empty picture. */
    public Sketch(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The width. */
    public double width() {
        return width;
    }

    /** The height. */
    public double height() {
        return height;
    }

    /** The marks, back to front. */
    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    /** Goes on with a solid line of the usual width. */
    public Sketch pen(Ink newInk) {
        return pen(newInk, USUAL_WIDTH, Mark.Style.SOLID);
    }

    /** Goes on with another pen. */
    public Sketch pen(Ink newInk, double newWidth, Mark.Style newStyle) {
        ink = newInk;
        lineWidth = newWidth;
        style = newStyle;
        return this;
    }

    /** A polyline through x and y in turn. */
    public Sketch line(double... points) {
        marks.add(new Mark.Stroke(points, ink, lineWidth, style));
        return this;
    }

    /** A rectangle between two corners. */
    public Sketch box(double left, double top, double right, double bottom) {
        return line(left, top, right, top, right, bottom, left, bottom, left, top);
    }

    /** An arc, clockwise from an angle in degrees. */
    public Sketch arc(double x, double y, double radius, double from, double sweep) {
        int steps = (int) Math.ceil(Math.abs(sweep) / 360 * Math.clamp(4 * radius, 20, 180));
        double[] points = new double[2 * steps + 2];
        for (int i = 0; i <= steps; i++) {
            double angle = Math.toRadians(from + sweep * i / steps);
            points[2 * i] = x + radius * Math.cos(angle);
            points[2 * i + 1] = y + radius * Math.sin(angle);
        }
        return line(points);
    }

    /** A circle. */
    public Sketch circle(double x, double y, double radius) {
        return arc(x, y, radius, 0, 360);
    }

    /** A filled dot. */
    public Sketch dot(double x, double y, double radius) {
        Mark.Style before = style;
        return pen(ink, lineWidth, Mark.Style.FILLED).circle(x, y, radius).pen(ink, lineWidth, before);
    }

    /** A line of text; see {@link Mark.Caption}. */
    public Sketch text(String text, double x, double y, double anchor, Ink textInk) {
        marks.add(new Mark.Caption(text, x, y, anchor, textInk));
        return this;
    }

    /** Adds another picture, moved. */
    public Sketch add(Sketch other, double x, double y) {
        return add(other, x, y, false);
    }

    /** Adds another picture, moved, and turned so that its x runs downwards if it is to stand upright. */
    public Sketch add(Sketch other, double x, double y, boolean upright) {
        for (Mark mark : other.marks) {
            marks.add(
                    switch (mark) {
                        case Mark.Caption text ->
                            new Mark.Caption(text.text(), text.x() + x, text.y() + y, text.anchor(), text.ink());
                        case Mark.Stroke path -> {
                            double[] points = new double[path.points().length];
                            Arrays.setAll(points, i -> path.points()[upright ? i ^ 1 : i] + (i % 2 == 0 ? x : y));
                            yield new Mark.Stroke(points, path.ink(), path.width(), path.style());
                        }
                    });
        }
        return this;
    }

    /** How far a place is from the nearest line. */
    public double distanceTo(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (Mark mark : marks) {
            double[] p = mark instanceof Mark.Stroke stroke ? stroke.points() : new double[0];
            for (int i = 2; i < p.length; i += 2) {
                least = Math.min(
                        least, Curve.squaredDistance(x - p[i - 2], y - p[i - 1], p[i] - p[i - 2], p[i + 1] - p[i - 1]));
            }
        }
        return Math.sqrt(least);
    }

    /** Whether another picture has the same marks. */
    public boolean looksLike(Sketch other) {
        return width == other.width
                && marks.size() == other.marks.size()
                && IntStream.range(0, marks.size())
                        .allMatch(i -> marks.get(i) instanceof Mark.Stroke mine
                                        && other.marks.get(i) instanceof Mark.Stroke theirs
                                ? mine.ink() == theirs.ink() && Arrays.equals(mine.points(), theirs.points())
                                : marks.get(i).equals(other.marks.get(i)));
    }

    /** This sketch at another size. Captions move, and keep their size; lines stay thick enough to see. */
    public Sketch scaled(double factor) {
        Sketch scaled = new Sketch(width * factor, height * factor);
        for (Mark mark : marks) {
            scaled.marks.add(
                    switch (mark) {
                        case Mark.Caption text ->
                            new Mark.Caption(
                                    text.text(), text.x() * factor, text.y() * factor, text.anchor(), text.ink());
                        case Mark.Stroke path ->
                            new Mark.Stroke(
                                    Arrays.stream(path.points())
                                            .map(value -> value * factor)
                                            .toArray(),
                                    path.ink(),
                                    Math.max(1.1, path.width() * factor),
                                    path.style());
                    });
        }
        return scaled;
    }
}
