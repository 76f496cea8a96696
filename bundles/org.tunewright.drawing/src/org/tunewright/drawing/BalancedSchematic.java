package org.tunewright.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of a balanced network: a leg, and below it the mirror image, with ground between them. */
public final class BalancedSchematic {
    /** The line of symmetry, a little below the ground symbols. Any nearer, and a pair of them reads as one part. */
    private static final int AXIS = Schematic.WIRE + 92;

    private static final int HEIGHT = 2 * AXIS;
    private static final int LOWER_WIRE = HEIGHT - Schematic.WIRE;

    private BalancedSchematic() {}

    /** A cell in both legs, given as it is named in each. */
    public static Sketch legs(Sketch upper, Sketch lower) {
        Sketch cell = new Sketch(upper.width(), HEIGHT).add(upper, 0, 0);
        for (Mark mark : lower.marks()) {
            switch (mark) {
                case Mark.Caption text ->
                    cell.text(text.text(), text.x(), HEIGHT - text.y(), text.anchor(), text.ink());
                case Mark.Stroke path -> {
                    double[] points = path.points().clone();
                    Arrays.setAll(points, i -> i % 2 == 0 ? points[i] : HEIGHT - points[i]);
                    cell.pen(path.ink(), path.width(), path.style()).line(points);
                }
            }
        }
        return cell;
    }

    /** The generator across the legs. */
    public static Sketch source(String ohms) {
        double x = Math.ceil(Math.max(64, Schematic.widthOf(List.of(Schematic.shortened(ohms))))) / 2 + 4;
        return new Sketch(2 * x, HEIGHT)
                .line(2 * x, Schematic.WIRE, x, Schematic.WIRE, x, AXIS - 15)
                .circle(x, AXIS, 15)
                .arc(x - 4, AXIS, 4, 180, 180)
                .arc(x + 4, AXIS, 4, 180, -180)
                .line(x, AXIS + 15, x, LOWER_WIRE, 2 * x, LOWER_WIRE)
                .text("Source", x, Schematic.WIRE - 40, 0.5, Ink.LINE)
                .text(Schematic.shortened(ohms), x, Schematic.WIRE - 24, 0.5, Ink.ACCENT);
    }

    /** The load across the legs, as a box around some lines of text. */
    public static Sketch load(List<String> lines) {
        List<String> shown = lines.stream().flatMap(Schematic::wrapped).limit(7).toList();
        double width = Math.ceil(Math.max(64, Schematic.widthOf(shown) + 26));
        double x = width / 2 + 4;
        double half = 8 * shown.size() + 12;
        Sketch cell = new Sketch(width, HEIGHT)
                .line(0, Schematic.WIRE, x, Schematic.WIRE, x, AXIS - half)
                .box(10, AXIS - half, width - 2, AXIS + half)
                .line(x, AXIS + half, x, LOWER_WIRE, 0, LOWER_WIRE);
        IntStream.range(0, shown.size())
                .forEach(i -> cell.text(shown.get(i), x, AXIS - half + 20 + 16 * i, 0.5, Ink.LINE));
        return cell;
    }
}
