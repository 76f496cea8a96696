package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Sketch;
import org.tunewright.formats.internal.kicad.Copper;
import org.tunewright.formats.internal.kicad.Footprint;
import org.tunewright.formats.internal.kicad.Trace;

/** The copper that was followed on a layout, with its footprints named, so that a glance tells whether it is the right way. */
public final class LayoutPicture {
    /** The millimetres of board that are shown around the way. */
    private static final double MARGIN = 2.2;

    private static final double MOST_PIXELS_PER_MILLIMETRE = 70;

    private final Trace trace;
    private final Sketch sketch;
    private final Vector2D middle;
    private final double scale;

    private LayoutPicture(Trace trace, double width, double height) {
        this.trace = trace;
        sketch = new Sketch(width, height);
        List<Vector2D> points = Stream.concat(
                        trace.followed().stream().flatMap(piece -> Stream.of(piece.from(), piece.to())),
                        Stream.concat(
                                        trace.places().stream().flatMap(place -> place.part().pads().stream()),
                                        trace.from().pads().stream()
                                                .limit(trace.followed().isEmpty() ? 1 : 0))
                                .map(Copper.Pad::center))
                .toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(Vector2D::getX).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Vector2D::getY).summaryStatistics();
        middle = new Vector2D((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
        scale = Math.min(
                MOST_PIXELS_PER_MILLIMETRE,
                Math.min(
                        width / (x.getMax() - x.getMin() + 2 * MARGIN),
                        height / (y.getMax() - y.getMin() + 2 * MARGIN)));
    }

    /** The picture at a size. */
    public static Sketch of(Trace trace, double width, double height) {
        return new LayoutPicture(trace, width, height).draw();
    }

    /** The same as an SVG document. */
    public static void write(Trace trace, Writer out) throws IOException {
        Svg.document(
                of(trace, 800, 560),
                trace.from().reference() + " to " + trace.to().reference(),
                out);
    }

    private Sketch draw() {
        for (Copper piece : trace.board().copper()) {
            if (piece instanceof Copper.Segment track
                    && shows(track.from())
                    && shows(track.to())
                    && !trace.board().isGround(track.net())) {
                stroke(track, Ink.GRID);
            }
        }
        trace.board().footprints().forEach(part -> pads(part, Ink.GRID));
        Stream.of(trace.from(), trace.to()).forEach(end -> pads(end, Ink.BARE));
        trace.followed().forEach(piece -> stroke(piece, Ink.ACCENT));
        trace.places().forEach(place -> pads(place.part(), Ink.PREVIEW));
        for (Trace.Place place : trace.places()) {
            List<Copper.Pad> pads = place.part().pads();
            Vector2D center = new Vector2D(
                    0.5, pads.getFirst().center(), 0.5, pads.getLast().center());
            // A shunt part's name goes on its ground pad, away from the others.
            name(
                    place.part().reference(),
                    pads.stream()
                            .filter(pad -> place.shunt() && trace.board().isGround(pad.net()))
                            .map(Copper.Pad::center)
                            .findAny()
                            .orElse(center));
        }
        if (!trace.followed().isEmpty()) {
            nameEnd(trace.from(), "antenna");
            nameEnd(trace.to(), "radio");
        }
        return sketch.pen(Ink.LINE, 1.5, Mark.Style.SOLID)
                .line(10, sketch.height() - 10, 10 + scale, sketch.height() - 10)
                .text("1 mm", 16 + scale, sketch.height() - 10, 0, Ink.MUTED);
    }

    /** Beyond the pad that the way touches, as seen from the middle of the picture. */
    private void nameEnd(Footprint end, String role) {
        Vector2D pad = end.pads().stream()
                .map(Copper.Pad::center)
                .min(Comparator.comparingDouble(center -> trace.followed().stream()
                        .mapToDouble(piece -> piece.nearest(center).distance(center))
                        .min()
                        .orElseThrow()))
                .orElseThrow();
        Vector2D outwards = pad.subtract(middle);
        name(end.reference() + ", " + role, outwards.getNorm() == 0 ? pad : pad.add(MARGIN / 2, outwards.normalize()));
    }

    private void name(String text, Vector2D point) {
        double half = Mark.Caption.LETTER_WIDTH * text.length() / 2 + 4;
        double x = Math.clamp(
                x(point), Math.min(half, sketch.width() / 2), Math.max(sketch.width() - half, sketch.width() / 2));
        sketch.pen(Ink.PAPER, 1, Mark.Style.FILLED)
                .box(x - half, y(point) - 8, x + half, y(point) + 8)
                .text(text, x, y(point), 0.5, Ink.LINE);
    }

    private void stroke(Copper.Segment piece, Ink ink) {
        sketch.pen(ink, Math.max(2, scale * piece.width()), Mark.Style.SOLID)
                .line(x(piece.from()), y(piece.from()), x(piece.to()), y(piece.to()));
    }

    private void pads(Footprint part, Ink ink) {
        part.pads().stream()
                .filter(pad -> shows(pad.center()))
                .forEach(pad -> sketch.pen(ink, 1, Mark.Style.FILLED)
                        .line(pad.outline().corners().stream()
                                .flatMapToDouble(corner -> DoubleStream.of(x(corner), y(corner)))
                                .toArray()));
    }

    private boolean shows(Vector2D point) {
        return x(point) >= 0 && x(point) <= sketch.width() && y(point) >= 0 && y(point) <= sketch.height();
    }

    private double x(Vector2D point) {
        return sketch.width() / 2 + scale * (point.getX() - middle.getX());
    }

    private double y(Vector2D point) {
        return sketch.height() / 2 + scale * (point.getY() - middle.getY());
    }
}
