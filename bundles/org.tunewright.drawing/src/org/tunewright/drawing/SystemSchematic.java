package org.tunewright.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Switch;

/** The cells of a schematic with several ports or a switch, and how rows of cells make a sheet. */
public final class SystemSchematic {
    /** The height of a cell in the row of the throws. */
    private static final int THROW_HEIGHT = 124;
    /** A cell is empty for this much at its top and its bottom together, so rows may overlap by it. */
    private static final int OVERLAP = 34;

    private static final int WIRE = Schematic.WIRE;

    private SystemSchematic() {}

    /**
     * A throw between its two terminals.
     *
     * @param part the cell of its part; none for an open
     * @param caption its number and its band
     */
    public static Sketch thrown(Optional<Sketch> part, String caption) {
        double width = Math.max(part.map(Sketch::width).orElse(60.0), Schematic.widthOf(List.of(caption))) + 16;
        Sketch cell = new Sketch(width, THROW_HEIGHT)
                .circle(8, WIRE, 2.5)
                .circle(width - 8, WIRE, 2.5)
                .text(caption, width / 2, WIRE + 22, 0.5, Ink.MUTED);
        double inner = part.map(Sketch::width).orElse(30.0);
        cell.line(10.5, WIRE, (width - inner) / 2, WIRE).line((width + inner) / 2, WIRE, width - 10.5, WIRE);
        return part.isPresent()
                ? cell.add(part.get(), (width - inner) / 2, 0)
                : cell.text("open", width / 2, WIRE - 24, 0.5, Ink.ACCENT);
    }

    /** The cell of a throw that is a short, for {@link #thrown}. */
    public static Sketch shorted() {
        return new Sketch(60, THROW_HEIGHT).line(0, WIRE, 60, WIRE).text("short", 30, WIRE - 24, 0.5, Ink.ACCENT);
    }

    /** A switch from ground to the port on its right. */
    public static Sketch aperture(Switch part, String name, boolean bypassed) {
        Sketch position = Schematic.part(part.in(Connection.SERIES), name, false, bypassed);
        return new Sketch(position.width() + 24, THROW_HEIGHT)
                .add(position, 24, 0)
                .line(24, WIRE, 16, WIRE, 16, WIRE + 10)
                .add(Symbols.ground(Ink.LINE), 16, WIRE + 10);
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
