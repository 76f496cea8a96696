package org.tunewright.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;

/** The cell of a two-port with values in a {@link Schematic}, and the source that a differential one has. */
public final class DeviceCell {
    private static final int WIRE = Schematic.WIRE;
    private static final int LINE_HEIGHT = 16;
    /** So many values fit between the wire and the lower edge. Further ones begin another column. */
    private static final int ROWS = 5;

    private DeviceCell() {}

    /** Whether a part is drawn with two pins towards the source. */
    public static boolean hasTwoPins(Part part) {
        return Device.in(part).filter(DeviceSymbol::hasSecondPin).isPresent();
    }

    /** The generator between two pins, with half of its impedance in each. */
    public static Sketch source(String ohms) {
        double lower = WIRE + DeviceSymbol.SECOND_PIN;
        double middle = (WIRE + lower) / 2;
        List<String> words = List.of("Differential", Schematic.shortened(ohms));
        double width = Math.ceil(Math.max(108, Schematic.widthOf(words) + 8));
        double x = width - 80;
        Sketch resistor = Symbols.of(new Part.Resistor(Connection.SERIES, 1), Ink.LINE);
        Sketch cell = new Sketch(width, Schematic.HEIGHT)
                .circle(x, middle, 15)
                .arc(x - 4, middle, 4, 180, 180)
                .arc(x + 4, middle, 4, 180, -180);
        for (double y : new double[] {WIRE, lower}) {
            cell.line(x, middle + Math.copySign(15, y - middle), x, y, x + 12, y)
                    .add(resistor, x + 42, y)
                    .line(x + 72, y, width, y);
        }
        return cell.text(words.getFirst(), width / 2, WIRE - 40, 0.5, Ink.LINE)
                .text(words.getLast(), width / 2, WIRE - 24, 0.5, Ink.ACCENT)
                .text("half each", x + 42, lower + 20, 0.5, Ink.MUTED);
    }

    /**
     * The symbol with the name above it, and the values beside it. The name is its first caption, and a value each of the next.
     *
     * @param named whether the values have their names, for which a narrow schematic has no room
     */
    static Sketch of(Device device, String name, boolean named, boolean locked, boolean bypassed) {
        Sketch symbol = DeviceSymbol.of(device, bypassed ? Ink.GRID : Ink.LINE);
        List<String> values = DeviceText.texts(device, named).stream()
                .map(Schematic::shortened)
                .toList();
        String shown = Schematic.shortened(name);
        double middle = Math.max(DeviceSymbol.REACH, Schematic.widthOf(List.of(shown)) / 2 + 4);
        double left = middle + DeviceSymbol.extentOf(symbol, 0, 8).getMax() + 7;
        // As wide as a value can be, so that tuning seldom moves the neighbours.
        double column = Schematic.widthOf(
                        Stream.concat(values.stream(), Stream.of("12.34 nH")).toList())
                + 4;
        double width = Math.ceil(Math.max(2 * middle + 16, left + column * Math.ceilDiv(values.size(), ROWS)));
        Sketch cell = new Sketch(width, Schematic.HEIGHT)
                .text(shown, middle, WIRE - 28, 0.5, bypassed ? Ink.MUTED : Ink.LINE);
        for (int i = 0; i < values.size(); i++) {
            cell.text(
                    values.get(i),
                    left + column * Math.floorDiv(i, ROWS),
                    WIRE + 20 + i % ROWS * LINE_HEIGHT,
                    0,
                    bypassed ? Ink.MUTED : Ink.ACCENT);
        }
        cell.add(body(device, middle, width, bypassed), 0, 0);
        return locked
                ? cell.add(Symbols.padlock(), middle + Schematic.widthOf(List.of(shown)) / 2 + 8, WIRE - 29)
                : cell;
    }

    /** The symbol about a middle, and its wires. */
    static Sketch body(Device device, double middle, double width, boolean bypassed) {
        Sketch cell = new Sketch(width, Schematic.HEIGHT)
                .add(DeviceSymbol.of(device, bypassed ? Ink.GRID : Ink.LINE), middle, WIRE)
                .line(0, WIRE, bypassed ? width : middle - DeviceSymbol.REACH, WIRE)
                .line(middle + DeviceSymbol.REACH, WIRE, width, WIRE);
        double lower = WIRE + DeviceSymbol.SECOND_PIN;
        return DeviceSymbol.hasSecondPin(device) && !bypassed
                ? cell.line(0, lower, middle - DeviceSymbol.REACH, lower)
                : cell;
    }
}
