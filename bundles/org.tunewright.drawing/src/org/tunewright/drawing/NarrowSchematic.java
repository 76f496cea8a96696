package org.tunewright.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;

/**
 * The cells of a {@link Schematic} in short, for a board that would not fit otherwise. The letters keep their size.
 * Names and values stand over the wire, and part numbers and the tracks' names are left out.
 */
public final class NarrowSchematic {
    private static final int WIRE = Schematic.WIRE;
    private static final int LINE_HEIGHT = 16;

    /** It holds a value such as 12.3 nH, so that tuning seldom moves the neighbours. */
    private static final double PART_WIDTH = 2 * Symbols.REACH;

    private static final double LINE_WIDTH = 34;

    private NarrowSchematic() {}

    /** A part with its name and its values. */
    public static Sketch part(Part part, String name, boolean locked, boolean bypassed) {
        if (part.nominal() instanceof Device device) {
            return DeviceCell.of(device, name, false, locked, bypassed);
        }
        List<String> lines = Stream.concat(
                        Stream.of(Schematic.shortened(name)),
                        PartText.values(part).stream().limit(part.values().size()))
                .toList();
        double width = Math.ceil(Math.max(PART_WIDTH, Schematic.widthOf(lines) + 8));
        Sketch cell = part.connection() == Connection.SERIES
                ? Schematic.body(part, width, bypassed)
                : new Sketch(width, Schematic.HEIGHT)
                        .line(0, WIRE, width, WIRE)
                        .add(Schematic.body(part, 2 * Schematic.SHUNT_X, bypassed), width / 2 - Schematic.SHUNT_X, 0);
        stack(cell, lines, bypassed ? Ink.MUTED : Ink.LINE, bypassed ? Ink.MUTED : Ink.ACCENT);
        return locked
                ? cell.add(
                        Symbols.padlock(),
                        (width + Schematic.widthOf(lines.subList(0, 1))) / 2 + 8,
                        WIRE - 9 - lines.size() * LINE_HEIGHT)
                : cell;
    }

    /** A footprint that holds no part, with its reference if it has one. */
    public static Sketch unused(Connection connection, String reference, String filling) {
        List<String> lines = Stream.concat(Stream.of(reference), Arrays.stream(filling.split(" (?=\\S+$)")))
                .toList();
        double width = Math.ceil(Schematic.widthOf(lines)) + 4;
        Sketch pads = Schematic.unused(connection, "");
        return stack(
                new Sketch(width, Schematic.HEIGHT).line(0, WIRE, width, WIRE).add(pads, (width - pads.width()) / 2, 0),
                lines,
                Ink.MUTED,
                Ink.MUTED);
    }

    /** A track or a cable, with the number and the unit of its length below it. */
    public static Sketch line(String length) {
        List<String> lines = List.of(length.split(" "));
        double width = Math.ceil(Math.max(LINE_WIDTH, Schematic.widthOf(lines)));
        double x = width / 2;
        Sketch cell = new Sketch(width, Schematic.HEIGHT)
                .line(0, WIRE, x - 11, WIRE)
                .box(x - 11, WIRE - 4, x + 11, WIRE + 4)
                .line(x + 11, WIRE, width, WIRE);
        for (int i = 0; i < lines.size(); i++) {
            cell.text(lines.get(i), x, WIRE + (i + 1) * LINE_HEIGHT, 0.5, Ink.ACCENT);
        }
        return cell;
    }

    private static Sketch stack(Sketch cell, List<String> lines, Ink first, Ink others) {
        for (int i = 0; i < lines.size(); i++) {
            cell.text(
                    lines.get(i),
                    cell.width() / 2,
                    WIRE - 8 - (lines.size() - i) * LINE_HEIGHT,
                    0.5,
                    i == 0 ? first : others);
        }
        return cell;
    }
}
