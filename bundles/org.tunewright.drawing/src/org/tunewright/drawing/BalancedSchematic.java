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

    /** One cable whose conductors are the legs, with the words of its cell in a single leg. Its spacers tell it from two wires. */
    public static Sketch cable(Sketch alone) {
        Sketch cell = wordsAndWires(alone);
        double x = alone.width() / 2;
        for (int y : new int[] {Schematic.WIRE, LOWER_WIRE}) {
            cell.box(x - 22, y - 4, x + 22, y + 4);
        }
        cell.pen(Ink.MUTED, 1, Mark.Style.DASHED);
        for (int side : new int[] {-22, 22}) {
            cell.line(x + side, Schematic.WIRE + 4, x + side, LOWER_WIRE - 4);
        }
        return cell;
    }

    /** One stub that hangs between the legs. */
    public static Sketch stub(Sketch alone, boolean shorted) {
        double x = Schematic.SHUNT_X;
        Sketch cell = wordsAndWires(alone)
                .line(x, Schematic.WIRE, x, AXIS - 5, x + 10, AXIS - 5)
                .line(x, LOWER_WIRE, x, AXIS + 5, x + 10, AXIS + 5)
                .box(x + 10, AXIS - 9, x + 50, AXIS + 9)
                .line(x + 50, AXIS - 5, x + 58, AXIS - 5)
                .line(x + 50, AXIS + 5, x + 58, AXIS + 5);
        return shorted
                ? cell.line(x + 58, AXIS - 5, x + 58, AXIS + 5)
                : cell.circle(x + 61, AXIS - 5, 2.5).circle(x + 61, AXIS + 5, 2.5);
    }

    private static Sketch wordsAndWires(Sketch alone) {
        Sketch cell = new Sketch(alone.width(), HEIGHT);
        // A cell's symbol is drawn before its words, and its lock after them.
        for (Mark mark :
                alone.marks().stream().dropWhile(Mark.Stroke.class::isInstance).toList()) {
            switch (mark) {
                case Mark.Caption text -> cell.text(text.text(), text.x(), text.y(), text.anchor(), text.ink());
                case Mark.Stroke path ->
                    cell.pen(path.ink(), path.width(), path.style()).line(path.points());
            }
        }
        return new Sketch(alone.width(), HEIGHT)
                .add(cell, 0, 0)
                .line(0, Schematic.WIRE, alone.width(), Schematic.WIRE)
                .line(0, LOWER_WIRE, alone.width(), LOWER_WIRE);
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
