package org.tunewright.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Parameter;

/** A dimensioned drawing of an antenna, inside the sphere that holds it. */
public final class ShapeDrawing {
    private static final double RADIUS = 66;
    private static final double TEXT_WIDTH = 96;

    private ShapeDrawing() {}

    /** The drawing, as high as a cell of a {@link Schematic}; none for a shape without geometry. */
    public static Optional<Sketch> of(ShapedAntenna antenna) {
        return antenna.outline().filter(outline -> outline.radius() > 0).map(outline -> draw(antenna, outline));
    }

    private static Sketch draw(ShapedAntenna antenna, Outline outline) {
        Sketch sketch = new Sketch(2 * RADIUS + 28 + TEXT_WIDTH, Schematic.HEIGHT);
        Vector2D origin = new Vector2D(RADIUS + 8, Schematic.HEIGHT / 2.0 + (outline.grounded() ? RADIUS / 2 : 0));
        double scale = RADIUS / outline.radius();
        Function<List<Vector2D>, double[]> place = points -> points.stream()
                .flatMapToDouble(point ->
                        DoubleStream.of(origin.getX() + scale * point.getX(), origin.getY() - scale * point.getY()))
                .toArray();
        sketch.pen(Ink.GRID, 1, Mark.Style.DASHED)
                .arc(origin.getX(), origin.getY(), RADIUS, 180, outline.grounded() ? 180 : 360)
                .pen(Ink.LINE, 2, Mark.Style.SOLID);
        outline.conductors().forEach(conductor -> sketch.line(place.apply(conductor)));
        if (outline.grounded()) {
            sketch.line(0, origin.getY(), 2 * origin.getX(), origin.getY()).pen(Ink.MUTED, 1, Mark.Style.SOLID);
            IntStream.range(1, 17).forEach(i -> sketch.line(10 * i, origin.getY() + 1, 10 * i - 7, origin.getY() + 8));
        }
        sketch.pen(Ink.LIMIT).dot(origin.getX(), origin.getY(), 2.5);
        List<Outline.Callout> callouts = outline.callouts().stream()
                .sorted(Comparator.comparingDouble(callout -> -callout.to().getY()))
                .toList();
        double left = 2 * origin.getX() + 10;
        double y = 0;
        for (int i = 0; i < callouts.size(); i++) {
            double[] ends =
                    place.apply(List.of(callouts.get(i).from(), callouts.get(i).to()));
            y = Math.min(
                    Math.max(ends[3], y + (i == 0 ? 20 : 36)), Schematic.HEIGHT + 20 - 36.0 * (callouts.size() - i));
            sketch.pen(Ink.ACCENT, 1.2, Mark.Style.SOLID)
                    .line(ends)
                    .dot(ends[0], ends[1], 1.6)
                    .dot(ends[2], ends[3], 1.6);
            sketch.pen(Ink.MUTED, 0.7, Mark.Style.DASHED).line(ends[2], ends[3], left - 12, y, left - 3, y);
            label(sketch, antenna, callouts.get(i).dimension(), left, y);
        }
        return sketch;
    }

    private static void label(Sketch sketch, ShapedAntenna antenna, String id, double x, double y) {
        antenna.shape().parameters().stream()
                .filter(parameter -> parameter.id().equals(id))
                .forEach(parameter -> sketch.text(parameter.name(), x, y - 8, 0, Ink.LINE)
                        .text(
                                (parameter.type() instanceof Parameter.Quantity quantity ? quantity.unit() : Unit.NONE)
                                        .format(antenna.dimensions().get(id)),
                                x,
                                y + 8,
                                0,
                                Ink.ACCENT));
    }
}
