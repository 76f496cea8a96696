package org.tunewright.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Pen;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.circuit.StoredModel;

/**
 * The symbol that a two-port's model draws, the way round that the part is. One that draws nothing is a box. One whose plug-in
 * is missing, or fails to draw, is a dashed box with a question mark.
 */
final class DeviceSymbol implements Pen {
    /** How far the terminals are from the middle. */
    static final double REACH = 40;

    /** How far a differential part's second pin is below the wire. */
    static final double SECOND_PIN = 44;

    private static final double TOP = -20;
    private static final double BOTTOM = 88;
    private static final double TURN = 10;
    private static final int LETTERS = 8;
    /** Far more than any symbol has; a model that draws without end is stopped here. */
    private static final int MOST_MARKS = 2000;

    private final Sketch sketch;
    private final Ink ink;
    private final int way;

    private DeviceSymbol(Ink ink, boolean turned) {
        this.ink = ink;
        sketch = new Sketch(0, 0).pen(ink);
        way = turned ? -1 : 1;
    }

    static Sketch of(Device device, Ink ink) {
        try {
            Sketch drawn = DeviceFault.guarded(device.type(), () -> {
                DeviceSymbol pen = new DeviceSymbol(ink, device.isTurned());
                device.type().model().draw(pen);
                return pen.sketch;
            });
            return drawn.marks().isEmpty() ? box(device, ink, device.type().model() instanceof StoredModel) : drawn;
        } catch (DeviceFault failed) {
            return box(device, ink, true);
        }
    }

    /** Whether a part has a second pin. One that fails to say is drawn without; its evaluation reports the fault. */
    static boolean hasSecondPin(Device device) {
        try {
            return device.isDifferential();
        } catch (DeviceFault failed) {
            return false;
        }
    }

    /** The symbol alone, as large as fits a square. */
    static Sketch icon(Device device, double size) {
        Sketch symbol = of(device, Ink.LINE);
        DoubleSummaryStatistics ys = extentOf(symbol, 1, TOP);
        double factor = size / Math.max(2 * REACH - 16, ys.getMax() - ys.getMin() + 4);
        return new Sketch(size, size)
                .add(symbol.scaled(factor), size / 2, size / 2 - factor * (ys.getMin() + ys.getMax()) / 2);
    }

    /** The x (0) or the y (1) of all points below a height, and of the middle of the wire. */
    static DoubleSummaryStatistics extentOf(Sketch symbol, int axis, double below) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        extent.accept(0);
        for (Mark mark : symbol.marks()) {
            double[] points = switch (mark) {
                case Mark.Stroke stroke -> stroke.points();
                case Mark.Caption words ->
                    new double[] {words.x() + words.text().length() * Mark.Caption.LETTER_WIDTH / 2, words.y()};
            };
            IntStream.range(0, points.length / 2)
                    .filter(i -> points[2 * i + 1] >= below)
                    .forEach(i -> extent.accept(points[2 * i + axis]));
        }
        return extent;
    }

    private static Sketch box(Device device, Ink ink, boolean unknown) {
        boolean pair = hasSecondPin(device);
        Sketch box = new Sketch(0, 0).pen(ink).line(-REACH, 0, -24, 0).line(24, 0, REACH, 0);
        if (pair) {
            box.line(-REACH, SECOND_PIN, -24, SECOND_PIN);
        }
        return box.pen(ink, 1.6, unknown ? Mark.Style.DASHED : Mark.Style.SOLID)
                .box(-24, -12, 24, pair ? SECOND_PIN + 12 : 12)
                .text(unknown ? "?" : "", 0, 0, 0.5, ink);
    }

    @Override
    public void line(double... points) {
        if (points.length < 4 || points.length % 2 != 0) {
            throw new IllegalArgumentException("A line needs an x and a y for each of at least two points.");
        }
        sketch.line(IntStream.range(0, points.length)
                .mapToDouble(i -> i % 2 == 0 ? across(points[i]) : down(points[i]))
                .toArray());
    }

    @Override
    public void coil(double fromX, double fromY, double toX, double toY) {
        double length = Math.hypot(across(toX) - across(fromX), down(toY) - down(fromY));
        int turns = (int) Math.max(3, Math.round(length / TURN));
        along(fromX, fromY, toX, toY, Symbols.coil(new Sketch(0, 0), 0, length, 0, turns, length / (2 * turns)));
    }

    @Override
    public void capacitor(double fromX, double fromY, double toX, double toY) {
        Sketch flat = new Sketch(0, 0);
        Symbols.plates(flat, 0, Math.hypot(toX - fromX, toY - fromY), 0, 9);
        along(fromX, fromY, toX, toY, flat);
    }

    @Override
    public void resistor(double fromX, double fromY, double toX, double toY) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        double step = Math.min(3, length / 14);
        double start = length / 2 - 6 * step;
        Sketch flat = new Sketch(0, 0).line(0, 0, start, 0, start + step, -5);
        for (int i = 0; i < 5; i++) {
            double side = i % 2 == 0 ? -5 : 5;
            flat.line(start + (2 * i + 1) * step, side, start + (2 * i + 3) * step, -side);
        }
        along(fromX, fromY, toX, toY, flat.line(start + 11 * step, 5, start + 12 * step, 0, length, 0));
    }

    @Override
    public void ground(double x, double y) {
        sketch.add(Symbols.ground(ink), across(x), down(y));
    }

    @Override
    public void dot(double x, double y) {
        sketch.dot(across(x), down(y), 2.6);
    }

    @Override
    public void text(String text, double x, double y) {
        String letters = text.codePoints()
                .filter(letter -> !Character.isISOControl(letter))
                .limit(LETTERS)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        sketch.text(letters, across(x), down(y), 0.5, ink);
    }

    /** Lays what was drawn along the x axis on the way from one point to another. */
    private void along(double fromX, double fromY, double toX, double toY, Sketch flat) {
        double angle = Math.atan2(toY - fromY, toX - fromX);
        for (Mark mark : flat.marks()) {
            double[] p = ((Mark.Stroke) mark).points();
            line(IntStream.range(0, p.length)
                    .mapToDouble(i -> i % 2 == 0
                            ? fromX + p[i] * Math.cos(angle) - p[i + 1] * Math.sin(angle)
                            : fromY + p[i - 1] * Math.sin(angle) + p[i] * Math.cos(angle))
                    .toArray());
        }
    }

    private double across(double x) {
        return way * within(x, -REACH, REACH);
    }

    private double down(double y) {
        return within(y, TOP, BOTTOM);
    }

    /** No symbol is drawn over its neighbours. */
    private double within(double place, double least, double most) {
        if (Double.isNaN(place) || sketch.marks().size() > MOST_MARKS) {
            throw new IllegalArgumentException("The symbol has a place that is no number, or too many lines.");
        }
        return Math.clamp(place, least, most);
    }
}
