package org.tunewright.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;

/** A schematic as a row of cells on one wire: the source, the parts from the source to the antenna, and the antenna. */
public final class Schematic {
    /** The height of every cell. */
    public static final int HEIGHT = 176;

    /** The y of the wire. */
    public static final int WIRE = 70;

    private static final int LINE_HEIGHT = 16;
    static final int SHUNT_X = 18;
    private static final int LONGEST_NAME = 22;
    private static final Pattern WRAPPED = Pattern.compile(".{1,11}(?:$|[ _-])|.{1,12}");

    /** A part's number is all capitals and digits, which are so much wider than the usual letter. */
    private static final double CAPITALS = 1.2;

    private Schematic() {}

    /** The cells side by side. */
    public static Sketch join(List<Sketch> cells) {
        Sketch whole = new Sketch(
                cells.stream().mapToDouble(Sketch::width).sum(),
                cells.getFirst().height());
        double x = 0;
        for (Sketch cell : cells) {
            whole.add(cell, x, 0);
            x += cell.width();
        }
        return whole;
    }

    /** The generator with its resistance. */
    public static Sketch source(String ohms) {
        Sketch cell = new Sketch(108, HEIGHT)
                .line(28, WIRE + 20, 28, WIRE, 40, WIRE)
                .add(Symbols.of(new Part.Resistor(Connection.SERIES, 1), Ink.LINE), 70, WIRE)
                .line(100, WIRE, 108, WIRE);
        cell.circle(28, WIRE + 35, 15)
                .arc(24, WIRE + 35, 4, 180, 180)
                .arc(32, WIRE + 35, 4, 180, -180)
                .line(28, WIRE + 50, 28, WIRE + 70)
                .add(Symbols.ground(Ink.LINE), 28, WIRE + 70);
        // A long impedance grows to the left, over the generator.
        double x = Math.min(70, 106 - widthOf(List.of(shortened(ohms))) / 2);
        double overhang = Math.max(0, Math.ceil(widthOf(List.of(shortened(ohms))) / 2 - x));
        cell.text("Source", x, WIRE - 40, 0.5, Ink.LINE).text(shortened(ohms), x, WIRE - 24, 0.5, Ink.ACCENT);
        return new Sketch(cell.width() + overhang, HEIGHT).add(cell, overhang, 0);
    }

    /** A receiver's amplifier, with its input on the wire. */
    public static Sketch amplifier(String name) {
        double width = Math.ceil(Math.max(84, widthOf(List.of(shortened(name))) + 8));
        double x = width / 2;
        return new Sketch(width, HEIGHT)
                .line(width, WIRE, x + 16, WIRE)
                .line(x + 16, WIRE - 18, x + 16, WIRE + 18, x - 16, WIRE, x + 16, WIRE - 18)
                .line(x - 16, WIRE, x - 30, WIRE)
                .text("Amplifier", x, WIRE - 46, 0.5, Ink.LINE)
                .text(shortened(name), x, WIRE - 30, 0.5, Ink.ACCENT);
    }

    /** The antenna, with lines of text under it. */
    public static Sketch antenna(List<String> lines) {
        List<String> shown = lines.stream().flatMap(Schematic::wrapped).toList();
        double width = Math.ceil(Math.max(48, widthOf(shown) + 8));
        double x = width / 2;
        Sketch cell = new Sketch(width, HEIGHT)
                .line(0, WIRE, x, WIRE, x, WIRE - 46)
                .line(x, WIRE - 22, x - 15, WIRE - 46, x + 15, WIRE - 46, x, WIRE - 22);
        for (int i = 0; i < shown.size(); i++) {
            cell.text(shown.get(i), x, WIRE + 20 + i * LINE_HEIGHT, 0.5, Ink.LINE);
        }
        return cell;
    }

    /**
     * A part with its name and values. A bypassed one is faint, and bridged in series or cut off in shunt.
     *
     * @param remarks faint lines beside its number, such as a line's electrical length
     */
    public static Sketch part(Part part, String name, List<String> remarks, boolean locked, boolean bypassed) {
        if (part.nominal() instanceof Device device) {
            return DeviceCell.of(device, name, true, locked, bypassed);
        }
        List<String> lines = Stream.concat(Stream.of(shortened(name)), PartText.values(part).stream())
                .toList();
        boolean series = part.connection() == Connection.SERIES;
        List<String> numbers = Stream.concat(PartText.partNumbers(part).stream(), remarks.stream())
                .map(Schematic::shortened)
                .toList();
        double text = Math.max(widthOf(lines), 9 * Mark.Caption.LETTER_WIDTH);
        double width = Math.ceil(Math.max(series ? text + 10 : SHUNT_X + 17 + text, CAPITALS * widthOf(numbers) + 8));
        Sketch cell = body(part, width, bypassed);
        for (int i = 0; i < lines.size(); i++) {
            Ink active = i == 0 ? Ink.LINE : Ink.ACCENT;
            Ink ink = bypassed ? Ink.MUTED : active;
            cell.text(
                    lines.get(i),
                    series ? width / 2 : SHUNT_X + 17,
                    series ? WIRE - 8 - (lines.size() - i) * LINE_HEIGHT : WIRE + 30 + i * LINE_HEIGHT,
                    series ? 0.5 : 0,
                    ink);
        }
        for (int i = 0; i < numbers.size(); i++) {
            // A trap's symbol in series reaches further down.
            double y = series
                    ? WIRE + 18 + 6 * part.values().size() + i * LINE_HEIGHT
                    : WIRE - (numbers.size() - i) * LINE_HEIGHT;
            cell.text(numbers.get(i), width / 2, y, 0.5, Ink.MUTED);
        }
        double nameWidth = widthOf(lines.subList(0, 1));
        return locked
                ? cell.add(
                        Symbols.padlock(),
                        series ? (width + nameWidth) / 2 + 8 : SHUNT_X + 26 + nameWidth,
                        series ? WIRE - 9 - lines.size() * LINE_HEIGHT : WIRE + 29)
                : cell;
    }

    /** A ladder without text, to be shown small. Its wire is at y = 20. */
    public static Sketch thumbnail(Ladder ladder) {
        List<Sketch> cells =
                new ArrayList<>(List.of(new Sketch(14, 112).circle(6, 20, 4).line(10, 20, 14, 20)));
        for (Part part : ladder.parts().reversed().stream()
                .filter(each -> !(each instanceof Block))
                .toList()) {
            double width = leastWidthOf(part);
            cells.add(new Sketch(width, 112).add(body(part, width, false), 0, 20 - WIRE));
        }
        cells.add(new Sketch(30, 112).line(0, 20, 16, 20, 16, 2).line(16, 14, 6, 2, 26, 2, 16, 14));
        return join(cells);
    }

    /** A part's symbol alone in a square, for palettes and lists. */
    public static Sketch icon(Part part) {
        if (part.nominal() instanceof Device device) {
            return DeviceSymbol.icon(device, 56);
        }
        Sketch icon = new Sketch(56, 56);
        Sketch symbol = Symbols.of(part, Ink.LINE);
        if (part.connection() == Connection.SERIES) {
            return icon.add(
                    symbol,
                    28,
                    part.nominal() instanceof Part.Transformer || part.nominal() instanceof Part.Stub ? -3 : 30);
        }
        return icon.line(8, 2, 48, 2)
                .add(symbol, 28, 28, true)
                .line(isOpen(part) ? new double[] {28, 54, 28, 54} : new double[] {17, 54, 39, 54});
    }

    /** A footprint that holds no part: two pads, with a link across them if it is in series. */
    public static Sketch unused(Connection connection, String filling) {
        double width = widthOf(List.of(filling)) + 12;
        double x = width / 2;
        Sketch cell = new Sketch(width, HEIGHT).line(0, WIRE, width, WIRE);
        if (connection == Connection.SERIES) {
            return cell.pen(Ink.MUTED)
                    .box(x - 14, WIRE - 5, x - 5, WIRE + 5)
                    .box(x + 5, WIRE - 5, x + 14, WIRE + 5)
                    .text(filling, x, WIRE - 8 - LINE_HEIGHT, 0.5, Ink.MUTED);
        }
        return cell.pen(Ink.MUTED)
                .line(x, WIRE, x, WIRE + 26)
                .box(x - 5, WIRE + 26, x + 5, WIRE + 35)
                .box(x - 5, WIRE + 45, x + 5, WIRE + 54)
                .line(x, WIRE + 54, x, WIRE + 70)
                .add(Symbols.ground(Ink.MUTED), x, WIRE + 70)
                .text(filling, x, WIRE - LINE_HEIGHT, 0.5, Ink.MUTED);
    }

    /** A piece of the board, with its name and any values over it: a slim bar for a track or a cable, and a box for a two-port. */
    public static Sketch block(String name, List<String> values, boolean line) {
        List<String> lines =
                Stream.concat(Stream.of(shortened(name)), values.stream()).toList();
        // As wide as its longest value, so that tuning does not move its neighbours.
        double width = Math.ceil(Math.max(widthOf(lines), 8 * Mark.Caption.LETTER_WIDTH) + 10);
        double x = width / 2;
        double half = line ? 4 : 12;
        Sketch cell = new Sketch(width, HEIGHT)
                .line(0, WIRE, x - 22, WIRE)
                .box(x - 22, WIRE - half, x + 22, WIRE + half)
                .line(x + 22, WIRE, width, WIRE);
        for (int i = 0; i < lines.size(); i++) {
            cell.text(
                    lines.get(i), x, WIRE - 8 - (lines.size() - i) * LINE_HEIGHT, 0.5, i == 0 ? Ink.LINE : Ink.ACCENT);
        }
        return cell;
    }

    /** The width of a part's symbol on the wire. */
    static double leastWidthOf(Part part) {
        if (part.nominal() instanceof Device) {
            return 2 * DeviceSymbol.REACH;
        }
        return part.connection() == Connection.SERIES ? 2 * Symbols.REACH : 2 * SHUNT_X;
    }

    /** A part's symbol and its wires, without a word. */
    static Sketch body(Part part, double width, boolean bypassed) {
        if (part.nominal() instanceof Device device) {
            return DeviceCell.body(device, width / 2, width, bypassed);
        }
        Ink ink = bypassed ? Ink.GRID : Ink.LINE;
        Sketch cell = new Sketch(width, HEIGHT);
        if (part.connection() == Connection.SERIES) {
            cell.add(Symbols.of(part, ink), width / 2, WIRE)
                    .line(0, WIRE, width / 2 - Symbols.REACH, WIRE)
                    .line(width / 2 + Symbols.REACH, WIRE, width, WIRE);
            return bypassed ? cell.line(0, WIRE, width, WIRE) : cell;
        }
        cell.line(0, WIRE, width, WIRE).add(Symbols.of(part, ink), SHUNT_X, WIRE + 10 + Symbols.REACH, true);
        if (!bypassed) {
            cell.line(SHUNT_X, WIRE, SHUNT_X, WIRE + 10).dot(SHUNT_X, WIRE, 3.2);
        }
        return isOpen(part)
                ? cell.pen(ink).circle(SHUNT_X, WIRE + 73, 3)
                : cell.add(Symbols.ground(ink), SHUNT_X, WIRE + 70);
    }

    private static boolean isOpen(Part part) {
        return part.nominal() instanceof Part.Stub stub && !stub.shorted();
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_NAME
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                : text;
    }

    static double widthOf(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0) * Mark.Caption.LETTER_WIDTH;
    }

    static Stream<String> wrapped(String text) {
        List<String> pieces = WRAPPED.matcher(text)
                .results()
                .map(piece -> piece.group().strip())
                .toList();
        return pieces.size() <= 3
                ? pieces.stream()
                : Stream.of(pieces.get(0), pieces.get(1), pieces.get(2).replaceFirst("[_-]?$", "…"));
    }
}
