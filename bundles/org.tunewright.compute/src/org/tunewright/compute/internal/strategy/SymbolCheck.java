package org.tunewright.compute.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.Pen;

/** A pen that only notes where it has been, to tell whether a symbol keeps to its frame and meets the wires. */
final class SymbolCheck implements Pen {
    private static final double REACH = 40;
    private static final double TOP = -14;
    private static final double BOTTOM = 88;
    private static final double SECOND_PIN = 44;

    private final List<Point> points = new ArrayList<>();

    private SymbolCheck() {}

    /** What is wrong with a model's symbol. To have none is no fault. */
    static Optional<String> of(DeviceModel model) {
        SymbolCheck pen = new SymbolCheck();
        model.draw(pen);
        if (pen.points.isEmpty()) {
            return Optional.empty();
        }
        List<Point> terminals = new ArrayList<>(List.of(new Point(-REACH, 0), new Point(REACH, 0)));
        if (model.differential()) {
            terminals.add(new Point(-REACH, SECOND_PIN));
        }
        return pen.points.stream()
                .filter(point -> !(Math.abs(point.x) <= REACH && point.y >= TOP && point.y <= BOTTOM))
                .findFirst()
                .map(point -> "Its symbol leaves its frame at " + point + ".")
                .or(() -> terminals.stream()
                        .filter(terminal -> pen.points.stream().noneMatch(terminal::isAt))
                        .findFirst()
                        .map(terminal -> "Its symbol does not reach the terminal at " + terminal + "."));
    }

    @Override
    public void line(double... coordinates) {
        if (coordinates.length < 4 || coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("A line needs an x and a y for each of at least two points.");
        }
        for (int index = 0; index < coordinates.length; index += 2) {
            dot(coordinates[index], coordinates[index + 1]);
        }
    }

    @Override
    public void coil(double fromX, double fromY, double toX, double toY) {
        line(fromX, fromY, toX, toY);
    }

    @Override
    public void capacitor(double fromX, double fromY, double toX, double toY) {
        line(fromX, fromY, toX, toY);
    }

    @Override
    public void resistor(double fromX, double fromY, double toX, double toY) {
        line(fromX, fromY, toX, toY);
    }

    @Override
    public void ground(double x, double y) {
        dot(x, y);
    }

    @Override
    public void dot(double x, double y) {
        points.add(new Point(x, y));
    }

    @Override
    public void text(String text, double x, double y) {
        Objects.requireNonNull(text);
        dot(x, y);
    }

    private record Point(double x, double y) {
        boolean isAt(Point other) {
            return Math.hypot(x - other.x, y - other.y) < 0.5;
        }

        @Override
        public String toString() {
            return "(" + x + ", " + y + ")";
        }
    }
}
