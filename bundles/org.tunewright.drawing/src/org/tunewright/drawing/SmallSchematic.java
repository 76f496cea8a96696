package org.tunewright.drawing;

import java.util.List;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;

/** A network at half the size of a {@link Schematic}, with its values at full size. {@link Schematic#join} puts the cells in a row. */
public final class SmallSchematic {
    /** The height of a cell. */
    public static final int HEIGHT = 68;

    private static final double SCALE = 0.5;
    private static final int WIRE = 24;
    /** What of a full-size cell lies above this one's top. */
    private static final double CUT = Schematic.WIRE * SCALE - WIRE;

    private SmallSchematic() {}

    /** The source's terminal. */
    public static Sketch source() {
        return new Sketch(50, HEIGHT)
                .circle(26, WIRE, 3)
                .line(29, WIRE, 50, WIRE)
                .text("source", 26, WIRE + 14, 0.5, Ink.MUTED);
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

    /** A part with its value, after its reference on a board if it has one. */
    public static Sketch part(Part part, String reference) {
        String value = (reference + " " + String.join(", ", PartText.values(part))).strip();
        boolean series = part.connection() == Connection.SERIES;
        double width =
                Math.max(2 * Symbols.REACH * SCALE + 4, value.length() * Mark.Caption.LETTER_WIDTH + (series ? 8 : 20));
        return new Sketch(width, HEIGHT)
                .add(Schematic.body(part, width / SCALE, false).scaled(SCALE), 0, -CUT)
                .text(value, series ? width / 2 : 18, series ? WIRE - 14 : WIRE + 20, series ? 0.5 : 0, Ink.ACCENT);
    }

    /** A footprint that holds no part, with what to do there. */
    public static Sketch unused(Connection connection, String filling) {
        Sketch full = Schematic.unused(connection, filling);
        double width = full.width() - 6;
        return new Sketch(width, HEIGHT)
                .line(0, WIRE, width, WIRE)
                .add(
                        Schematic.unused(connection, "").scaled(SCALE),
                        width / 2 - Schematic.unused(connection, "").width() * SCALE / 2,
                        -CUT)
                .text(filling, width / 2, WIRE - 14, 0.5, Ink.MUTED);
    }

    /** A piece of the board, with a few words. */
    public static Sketch block(String words) {
        String shown = Schematic.shortened(words);
        double width = Math.max(32, shown.length() * Mark.Caption.LETTER_WIDTH + 6);
        double x = width / 2;
        return new Sketch(width, HEIGHT)
                .line(0, WIRE, x - 12, WIRE)
                .box(x - 12, WIRE - 2.5, x + 12, WIRE + 2.5)
                .line(x + 12, WIRE, width, WIRE)
                .text(shown, x, WIRE - 14, 0.5, Ink.MUTED);
    }
}
