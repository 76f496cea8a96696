package org.tunewright.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Switch;

/** The cells of a schematic with several ports or a switch, and how rows of cells make a sheet. */
public final class SystemSchematic {
    /** The height of a cell in the row of the throws. */
    private static final int THROW_HEIGHT = 132;
    /** A cell is empty for this much at its top and its bottom together, so rows may overlap by it. */
    private static final int OVERLAP = 34;

    private static final int WIRE = Schematic.WIRE;

    /** Above a part's name and value, and below its number. Any higher, it seems to touch the ground symbols of the row above. */
    private static final int UPPER_RAIL = WIRE - 49;

    private static final int LOWER_RAIL = WIRE + 38;

    /** The room for a throw's contact. */
    private static final int CONTACT = 24;

    private SystemSchematic() {}

    /**
     * A throw, which hangs between the switch's two terminals: the upper rail and the lower one. Side by side, the throws' rails join.
     *
     * @param part the cell of its part; none for an open
     * @param caption its number and its band
     */
    public static Sketch thrown(Optional<Sketch> part, String caption) {
        double inner = part.map(Sketch::width).orElse(30.0);
        double width = Math.max(inner + 2 * CONTACT, Schematic.widthOf(List.of(caption)) + 16);
        double left = (width - inner - CONTACT) / 2;
        Sketch cell = new Sketch(width, THROW_HEIGHT)
                .line(0, UPPER_RAIL, width, UPPER_RAIL)
                .line(0, LOWER_RAIL, width, LOWER_RAIL)
                .line(6, LOWER_RAIL, 6, WIRE, left, WIRE)
                .line(left + inner, WIRE, left + inner + 4, WIRE)
                .circle(left + inner + 6, WIRE, 2)
                .line(
                        left + inner + 8,
                        WIRE - 9,
                        left + inner + CONTACT - 4,
                        WIRE,
                        width - 6,
                        WIRE,
                        width - 6,
                        UPPER_RAIL)
                .text(caption, width / 2, LOWER_RAIL + 11, 0.5, Ink.MUTED);
        return part.isPresent()
                ? cell.add(part.get(), left, 0)
                : cell.text("open", left + inner / 2, WIRE - 24, 0.5, Ink.ACCENT);
    }

    /** What ends a port of the antenna, between ground and the port on its right. */
    public static Sketch site(Sketch content, boolean grounded) {
        Sketch cell = new Sketch(content.width() + 24, Schematic.HEIGHT).add(content, 24, 0);
        return grounded
                ? cell.line(24, WIRE, 16, WIRE, 16, WIRE + 10).add(Symbols.ground(Ink.LINE), 16, WIRE + 10)
                : cell;
    }

    /** Two pads with nothing between them. */
    public static Sketch gap(String text) {
        double width = Schematic.widthOf(List.of(text)) + 16;
        return new Sketch(width, Schematic.HEIGHT)
                .line(0, WIRE, width / 2 - 12, WIRE)
                .line(width / 2 + 12, WIRE, width, WIRE)
                .text(text, width / 2, WIRE - 18, 0.5, Ink.MUTED)
                .pen(Ink.MUTED, 1.2, Mark.Style.SOLID)
                .box(width / 2 - 12, WIRE - 4, width / 2 - 4, WIRE + 4)
                .box(width / 2 + 4, WIRE - 4, width / 2 + 12, WIRE + 4);
    }

    /** The cell of a throw that is a short, for {@link #thrown}. */
    public static Sketch shorted() {
        return new Sketch(60, THROW_HEIGHT).line(0, WIRE, 60, WIRE).text("short", 30, WIRE - 24, 0.5, Ink.ACCENT);
    }

    /** The end of the throws' rails: the upper one goes to the port on the right, and the lower one to ground. */
    public static Sketch aperture(Switch part, String name, boolean bypassed) {
        double width = Math.max(84, Schematic.widthOf(List.of(name)) + 40);
        return new Sketch(width, THROW_HEIGHT)
                .line(0, UPPER_RAIL, width - 10, UPPER_RAIL, width - 10, WIRE, width, WIRE)
                .line(0, LOWER_RAIL, 20, LOWER_RAIL)
                .add(Symbols.ground(Ink.LINE), 20, LOWER_RAIL)
                .text(name, 8, WIRE - 24, 0, bypassed ? Ink.MUTED : Ink.LINE)
                .text(bypassed ? "bypassed" : PartText.kind(part), 8, WIRE - 8, 0, Ink.MUTED);
    }

    /** The same for a switch that is drawn in a ladder: the rails end in its two terminals. */
    public static Sketch terminals(String name) {
        double width = Schematic.widthOf(List.of("across " + name)) + 24;
        return new Sketch(width, THROW_HEIGHT)
                .line(0, UPPER_RAIL, 14, UPPER_RAIL)
                .circle(17, UPPER_RAIL, 3)
                .line(0, LOWER_RAIL, 14, LOWER_RAIL)
                .circle(17, LOWER_RAIL, 3)
                .text("across " + name, 12, WIRE - 8, 0, Ink.MUTED);
    }

    /**
     * An antenna as a block with a terminal for each row.
     *
     * @param ports the number of each row's port
     * @param lastIsThrows whether the last row is that of an aperture
     */
    public static Sketch block(List<String> lines, List<Integer> ports, boolean lastIsThrows) {
        List<String> shown = lines.stream().flatMap(Schematic::wrapped).toList();
        double width = Math.ceil(Math.max(64, Schematic.widthOf(shown) + 26));
        double pitch = Schematic.HEIGHT - OVERLAP;
        double bottom = WIRE + pitch * (ports.size() - 1) + 20 + (ports.size() == 1 ? 16 * shown.size() : 0);
        double x = (width + 10) / 2;
        Sketch cell = new Sketch(width, pitch * (ports.size() - 1) + (lastIsThrows ? THROW_HEIGHT : Schematic.HEIGHT))
                .box(12, WIRE - 18, width - 2, bottom)
                .line(x, WIRE - 18, x, WIRE - 52)
                .line(x, WIRE - 30, x - 14, WIRE - 52, x + 14, WIRE - 52, x, WIRE - 30);
        for (int row = 0; row < ports.size(); row++) {
            cell.line(0, WIRE + row * pitch, 12, WIRE + row * pitch)
                    .text("port " + ports.get(row), 17, WIRE + row * pitch, 0, Ink.ACCENT);
        }
        for (int i = 0; i < shown.size(); i++) {
            cell.text(shown.get(i), x, WIRE + (ports.size() == 1 ? 22 : 44) + i * 16, 0.5, Ink.LINE);
        }
        return cell;
    }

    /** Where each cell goes: the rows end at the antenna, which is the last place. A place is its left and its top. */
    public static List<double[]> places(List<List<Sketch>> rows) {
        ToDoubleFunction<List<Sketch>> width =
                row -> row.stream().mapToDouble(Sketch::width).sum();
        double right = rows.stream().mapToDouble(width).max().orElse(0);
        List<double[]> places = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            double x = right - width.applyAsDouble(rows.get(index));
            for (Sketch cell : rows.get(index)) {
                places.add(new double[] {x, index * (Schematic.HEIGHT - OVERLAP)});
                x += cell.width();
            }
        }
        places.add(new double[] {right, 0});
        return places;
    }

    /** Rows of cells and the antenna as one picture. */
    public static Sketch sheet(List<List<Sketch>> rows, Sketch antenna) {
        List<Sketch> cells = Stream.concat(rows.stream().flatMap(List::stream), Stream.of(antenna))
                .toList();
        List<double[]> places = places(rows);
        Sketch whole = new Sketch(
                places.getLast()[0] + antenna.width(),
                IntStream.range(0, cells.size())
                        .mapToDouble(i -> places.get(i)[1] + cells.get(i).height())
                        .max()
                        .orElseThrow());
        IntStream.range(0, cells.size()).forEach(i -> whole.add(cells.get(i), places.get(i)[0], places.get(i)[1]));
        return whole;
    }
}
