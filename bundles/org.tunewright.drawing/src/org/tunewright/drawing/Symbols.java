package org.tunewright.drawing;

import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;

/** The textbook symbols of two-terminal parts. Each runs along y = 0, from -{@link #REACH} to {@link #REACH}. */
final class Symbols {
    static final double REACH = 30;

    private Symbols() {}

    static Sketch of(Part part, Ink ink) {
        Sketch symbol = new Sketch(0, 0).pen(ink);
        switch (part) {
            case Part.Inductor inductor -> coil(symbol, -REACH, REACH, 0, 4, 5);
            case Part.Capacitor capacitor -> plates(symbol, -REACH, REACH, 0, 11);
            case Part.Resistor resistor ->
                symbol.line(-REACH, 0, -18, 0, -15, -6, -9, 6, -3, -6, 3, 6, 9, -6, 15, 6, 18, 0, REACH, 0);
            case Part.Trap trap
            when trap.connection() == Connection.SERIES -> {
                coil(symbol, -22, 22, -9, 4, 4);
                plates(symbol, -22, 22, 11, 7);
                symbol.line(-REACH, 0, -22, 0)
                        .line(-22, -9, -22, 11)
                        .line(22, -9, 22, 11)
                        .line(22, 0, REACH, 0);
            }
            case Part.Trap trap -> {
                coil(symbol, -REACH, 8, 0, 4, 4);
                plates(symbol, 8, REACH, 0, 10);
            }
            case Switch thrown ->
                symbol.line(-REACH, 0, -14, 0, 11, -9)
                        .dot(-14, 0, 2.2)
                        .circle(14, -10, 2.2)
                        .circle(17, 0, 2.2)
                        .circle(14, 10, 2.2)
                        .line(19, 0, REACH, 0);
            case Device device -> symbol.add(DeviceSymbol.of(device, ink), 0, 0);
            case Block block ->
                symbol.line(-REACH, 0, -24, 0).box(-24, -10, 24, 10).line(24, 0, REACH, 0);
            case Part.Line line ->
                symbol.line(-REACH, 0, -24, 0).box(-24, -6, 24, 6).line(24, 0, REACH, 0);
            case Part.Stub stub
            when stub.connection() == Connection.SERIES -> {
                symbol.line(-REACH, 0, -5, 0, -5, 12)
                        .line(REACH, 0, 5, 0, 5, 12)
                        .box(-9, 12, 9, 52)
                        .line(-5, 52, -5, 60)
                        .line(5, 52, 5, 60);
                if (stub.shorted()) {
                    symbol.line(-5, 60, 5, 60);
                } else {
                    symbol.circle(-5, 63, 2.5).circle(5, 63, 2.5);
                }
            }
            case Part.Stub stub ->
                symbol.line(-REACH, 0, -22, 0).box(-22, -6, 22, 6).line(22, 0, REACH, 0);
            case Part.Transformer transformer -> {
                Sketch winding = coil(new Sketch(0, 0).pen(ink), 0, 64, 0, 4, -5);
                symbol.line(-REACH, 0, -13, 0)
                        .add(winding, -13, 0, true)
                        .line(-2.5, 10, -2.5, 54)
                        .line(2.5, 10, 2.5, 54);
                symbol.line(REACH, 0, 13, 0)
                        .add(coil(new Sketch(0, 0).pen(ink), 0, 64, 0, 4, 5), 13, 0, true)
                        .line(-13, 64, 13, 64)
                        .add(ground(ink), 0, 64);
            }
            case RealPart real -> symbol.add(of(real.nominal(), ink), 0, 0);
        }
        return symbol;
    }

    static Sketch ground(Ink ink) {
        return new Sketch(0, 0)
                .pen(ink)
                .line(0, 0, 0, 8)
                .line(-10, 8, 10, 8)
                .line(-6, 12, 6, 12)
                .line(-2, 16, 2, 16);
    }

    static Sketch padlock() {
        return new Sketch(0, 0)
                .pen(Ink.MUTED, 1.3, Mark.Style.SOLID)
                .arc(0, -1.5, 2.8, 180, 180)
                .pen(Ink.MUTED, 1, Mark.Style.FILLED)
                .box(-4.5, -1.5, 4.5, 5);
    }

    /** The turns bulge towards negative y, or the other way for a negative radius. */
    static Sketch coil(Sketch symbol, double from, double to, double y, int turns, double radius) {
        double size = Math.abs(radius);
        double start = (from + to) / 2 - turns * size;
        symbol.line(from, y, start, y).line(start + 2 * turns * size, y, to, y);
        for (int turn = 0; turn < turns; turn++) {
            symbol.arc(start + (2 * turn + 1) * size, y, size, 180, Math.copySign(180, radius));
        }
        return symbol;
    }

    static void plates(Sketch symbol, double from, double to, double y, double half) {
        double middle = (from + to) / 2;
        symbol.line(from, y, middle - 3.5, y)
                .line(middle - 3.5, y - half, middle - 3.5, y + half)
                .line(middle + 3.5, y - half, middle + 3.5, y + half)
                .line(middle + 3.5, y, to, y);
    }
}
