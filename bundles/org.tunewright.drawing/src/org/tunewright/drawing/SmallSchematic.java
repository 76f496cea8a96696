package org.tunewright.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;

/** A network at half the size of a {@link Schematic}, with its values at full size. A cell is only as wide as its symbol, and {@link #row} makes room for the words. */
public final class SmallSchematic {
    /** The height of a cell. */
    public static final int HEIGHT = 68;

    private static final double SCALE = 0.5;
    private static final int WIRE = 24;
    /** That of a differential source's second pin. */
    private static final double LOWER_WIRE = WIRE + SCALE * DeviceSymbol.SECOND_PIN;
    /** What of a full-size cell lies above this one's top. */
    private static final double CUT = Schematic.WIRE * SCALE - WIRE;

    /** What lies this near to the wire is on it, and neither above nor below. */
    private static final double ON_THE_WIRE = 7;

    private static final double GAP = 10;

    private SmallSchematic() {}

    /**
     * Cells from left to right. The words of a series part stand above the wire and those of a shunt part below, so each may
     * reach over its neighbours. The wire is lengthened only where two on the same side would meet.
     */
    public static Sketch row(List<Sketch> cells) {
        Sketch marks = new Sketch(0, 0);
        double end = 0;
        double[] taken = {-GAP, -GAP};
        for (Sketch cell : cells) {
            List<DoubleSummaryStatistics> sides = List.of(reachOf(cell, -1), reachOf(cell, 1));
            double x = end;
            for (int side = 0; side < 2; side++) {
                x = Math.max(x, taken[side] + GAP - sides.get(side).getMin());
            }
            for (int side = 0; side < 2; side++) {
                taken[side] = Math.max(taken[side], x + sides.get(side).getMax());
            }
            if (end > 0 && x > end) {
                marks.line(end, WIRE, x, WIRE);
                if (hasLowerWire(cell, 0) && hasLowerWire(marks, end)) {
                    marks.line(end, LOWER_WIRE, x, LOWER_WIRE);
                }
            }
            marks.add(cell, x, 0);
            end = x + cell.width();
        }
        return new Sketch(
                        Math.max(end, Math.max(taken[0], taken[1])),
                        cells.getFirst().height())
                .add(marks, 0, 0);
    }

    /** Whether a stroke ends on the lower wire there. The edge of a cell's coloured ground only passes by. */
    private static boolean hasLowerWire(Sketch sketch, double x) {
        return sketch.marks().stream()
                .anyMatch(mark -> mark instanceof Mark.Stroke(double[] points, Ink ink, double width, Mark.Style style)
                        && IntStream.range(0, points.length / 2)
                                .anyMatch(i -> Math.hypot(points[2 * i] - x, points[2 * i + 1] - LOWER_WIRE) < 0.1));
    }

    /** The x of all that a cell has above the wire (-1) or below it (1). */
    private static DoubleSummaryStatistics reachOf(Sketch cell, int side) {
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        for (Mark mark : cell.marks()) {
            if (mark instanceof Mark.Caption words
                    && !words.text().isEmpty()
                    && side * (words.y() - WIRE) > ON_THE_WIRE) {
                double width = Schematic.widthOf(List.of(words.text()));
                reach.accept(words.x() - words.anchor() * width);
                reach.accept(words.x() + (1 - words.anchor()) * width);
            } else if (mark instanceof Mark.Stroke(double[] points, Ink ink, double width, Mark.Style style)) {
                IntStream.range(0, points.length / 2)
                        .filter(i -> side * (points[2 * i + 1] - WIRE) > ON_THE_WIRE)
                        .forEach(i -> reach.accept(points[2 * i]));
            }
        }
        return reach;
    }

    /** The source's terminal. */
    public static Sketch source() {
        return new Sketch(50, HEIGHT)
                .circle(26, WIRE, 3)
                .line(29, WIRE, 50, WIRE)
                .text("source", 26, WIRE + 14, 0.5, Ink.MUTED);
    }

    /** The two terminals of a differential source. */
    public static Sketch sourceOfTwoPins() {
        return new Sketch(50, HEIGHT)
                .circle(26, WIRE, 3)
                .line(29, WIRE, 50, WIRE)
                .circle(26, LOWER_WIRE, 3)
                .line(29, LOWER_WIRE, 50, LOWER_WIRE)
                .text("source", 26, LOWER_WIRE + 14, 0.5, Ink.MUTED);
    }

    /** The antenna's symbol. */
    public static Sketch antenna() {
        return new Sketch(24, HEIGHT).line(0, WIRE, 14, WIRE, 14, 4).line(14, 15, 6, 4, 22, 4, 14, 15);
    }

    /** Some words on the line of the wire. */
    public static Sketch words(String text) {
        return new Sketch(text.length() * Mark.Caption.LETTER_WIDTH + 12, WIRE + 12).text(text, 6, WIRE, 0, Ink.LINE);
    }

    /** Rows below each other, with their right ends in line. */
    public static Sketch stacked(List<Sketch> rows) {
        double width = rows.stream().mapToDouble(Sketch::width).max().orElseThrow();
        Sketch whole = new Sketch(
                width, rows.stream().mapToDouble(row -> row.height() - CUT).sum() + CUT);
        double y = 0;
        for (Sketch row : rows) {
            whole.add(row, width - row.width(), y);
            y += row.height() - CUT;
        }
        return whole;
    }

    /** A part with its value, and its reference on a board if it has one. */
    public static Sketch part(Part part, String reference) {
        List<String> values =
                Device.in(part).map(device -> DeviceText.texts(device, false)).orElse(PartText.values(part));
        return labelled(
                Schematic.body(part, Schematic.leastWidthOf(part), false),
                part.connection(),
                reference,
                String.join(", ", values),
                Ink.ACCENT);
    }

    /** A footprint that holds no part, with its reference if it has one, and what to do there. */
    public static Sketch unused(Connection connection, String reference, String filling) {
        double width = connection == Connection.SERIES ? 2 * Symbols.REACH : 2 * Schematic.SHUNT_X;
        Sketch pads = Schematic.unused(connection, "");
        return labelled(
                new Sketch(width, 0)
                        .line(0, Schematic.WIRE, width, Schematic.WIRE)
                        .add(pads, (width - pads.width()) / 2, 0),
                connection,
                reference,
                filling,
                Ink.MUTED);
    }

    /** A throw of a switch between its two rails. {@link Schematic#join} puts the throws in a row. */
    public static Sketch thrown(int number, Switch setting) {
        String value = PartText.thrown(setting);
        double width = Math.max(2 * Symbols.REACH, Schematic.widthOf(List.of(value)) / SCALE - 16);
        Optional<Sketch> held = setting.part()
                .map(part -> Schematic.body(part, width, false))
                .or(() -> Optional.of(new Sketch(width, 0).line(0, Schematic.WIRE, width, Schematic.WIRE))
                        .filter(any -> setting.closed()))
                .map(body -> body.text(value, width / 2 + 8, Schematic.WIRE - 26, 0.5, Ink.ACCENT));
        Sketch half = SystemSchematic.thrown(held, "").scaled(SCALE);
        return new Sketch(half.width(), HEIGHT)
                .add(half, 0, -4)
                .text("throw " + number, half.width() / 2, HEIGHT - 9, 0.5, Ink.MUTED);
    }

    private static Sketch labelled(Sketch full, Connection connection, String reference, String words, Ink ink) {
        Sketch cell = new Sketch(full.width() * SCALE, HEIGHT).add(full.scaled(SCALE), 0, -CUT);
        return connection == Connection.SERIES
                ? cell.text((reference + " " + words).strip(), cell.width() / 2, WIRE - 14, 0.5, ink)
                : cell.text(reference, cell.width(), WIRE + 14, 0, ink)
                        .text(words, cell.width(), WIRE + (reference.isEmpty() ? 20 : 29), 0, ink);
    }

    /** A piece of the board, with a few words. */
    public static Sketch block(String words) {
        String shown = Schematic.shortened(words);
        double width = 32;
        double x = width / 2;
        return new Sketch(width, HEIGHT)
                .line(0, WIRE, x - 12, WIRE)
                .box(x - 12, WIRE - 2.5, x + 12, WIRE + 2.5)
                .line(x + 12, WIRE, width, WIRE)
                .text(shown, x, WIRE - 14, 0.5, Ink.MUTED);
    }

    /** A board's balun, with its name. */
    public static Sketch balun(String name) {
        return new Sketch(32, HEIGHT)
                .line(0, WIRE, 4, WIRE)
                .line(0, LOWER_WIRE, 4, LOWER_WIRE)
                .box(4, WIRE - 5, 28, LOWER_WIRE + 5)
                .line(28, WIRE, 32, WIRE)
                .text(Schematic.shortened(name), 16, WIRE - 14, 0.5, Ink.MUTED);
    }

    /** The wire of a wider cell, up to where its symbol begins and from where that ends. */
    public static Sketch leads(double begin, double end, double width) {
        return new Sketch(width, HEIGHT).line(0, WIRE, begin, WIRE).line(end, WIRE, width, WIRE);
    }
}
