package org.tunewright.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.ports.MeasuredBalun;

/** The cell of a two-port with values in a {@link Schematic}, and the source that a differential one has. */
public final class DeviceCell {
    private static final int WIRE = Schematic.WIRE;
    private static final int LINE_HEIGHT = 16;
    /** So many values fit between the wire and the lower edge. Further ones begin another column. */
    private static final int ROWS = 5;

    private DeviceCell() {}

    /** Whether a part is drawn with two pins towards the source. */
    public static boolean hasTwoPins(Part part) {
        return part instanceof Block(MeasuredBalun balun)
                || Device.in(part).filter(DeviceSymbol::hasSecondPin).isPresent();
    }

    /** A board's balun, which is known by its three ports, with its name over it. */
    public static Sketch boardBalun(String name) {
        String shown = Schematic.shortened(name);
        double width = Math.ceil(Math.max(2 * DeviceSymbol.REACH, Schematic.widthOf(List.of(shown)) + 10));
        double x = width / 2;
        double lower = WIRE + DeviceSymbol.SECOND_PIN;
        return new Sketch(width, Schematic.HEIGHT)
                .line(0, WIRE, x - 24, WIRE)
                .line(0, lower, x - 24, lower)
                .box(x - 24, WIRE - 12, x + 24, lower + 12)
                .line(x + 24, WIRE, width, WIRE)
                .line(x, lower + 12, x, WIRE + 70)
                .add(Symbols.ground(Ink.LINE), x, WIRE + 70)
                .text(shown, x, WIRE - 28, 0.5, Ink.LINE)
                .text("balun", x, (WIRE + lower) / 2, 0.5, Ink.MUTED);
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
     * @param named whether the values have their whole names, for which a narrow schematic has no room
     */
    static Sketch of(Device device, String name, boolean named, boolean locked, boolean bypassed) {
        Sketch symbol = DeviceSymbol.of(device, bypassed ? Ink.GRID : Ink.LINE);
        List<String> values = (named ? DeviceText.texts(device, true) : DeviceText.brief(device))
                .stream().map(Schematic::shortened).toList();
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
