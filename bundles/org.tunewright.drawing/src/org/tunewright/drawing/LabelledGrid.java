package org.tunewright.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A grid of the Smith chart. The labels inside its rim are kept apart, since they make way for the locus. */
public final class LabelledGrid {
    private static final int STEPS = 320;

    /** How far the middle line of a label stays from the locus. */
    private static final double CLEARANCE = 5;

    private final Viewport view;
    private final Sketch lines;
    private final Sketch rimLabels = new Sketch(0, 0);
    private final List<Mark.Caption> inner = new ArrayList<>();
    private final List<Mark.Caption> taken = new ArrayList<>();

    LabelledGrid(Viewport view) {
        this.view = view;
        lines = new Sketch(view.width(), view.height());
    }

    /** The lines and the labels around the rim. */
    public Sketch fixed() {
        return new Sketch(view.width(), view.height()).add(lines, 0, 0).add(rimLabels, 0, 0);
    }

    /** The labels inside the rim, but for those that a locus crosses. Moved aside, a label would seem to belong to another line. */
    public Sketch labelsAround(List<Curve> loci) {
        Sketch obstacles = new Sketch(0, 0);
        loci.forEach(locus -> obstacles.line(view.place(locus)));
        Sketch labels = new Sketch(0, 0);
        inner.stream()
                .filter(label -> isClear(label, obstacles))
                .forEach(label -> labels.text(label.text(), label.x(), label.y(), label.anchor(), label.ink()));
        return labels;
    }

    /** A line of the grid, from its points for 0 to 1. */
    void curve(Ink ink, DoubleFunction<Complex> path) {
        lines.pen(ink, 1, Mark.Style.SOLID)
                .line(view.place(Curve.through(IntStream.rangeClosed(0, STEPS)
                                .mapToObj(i -> path.apply((double) i / STEPS))
                                .toList())
                        .thinned(view)));
    }

    void rim() {
        lines.pen(Ink.MUTED, 1.2, Mark.Style.SOLID).line(view.place(SmithGrid.circle(0, 1)));
    }

    void onAxis(String text, double x) {
        claim(text, view.x(x), view.y(0) + 9).ifPresent(inner::add);
    }

    void inside(String text, Complex place) {
        claim(text, view.x(place.getReal()), view.y(place.getImaginary())).ifPresent(inner::add);
    }

    void onRim(String text, Complex rim) {
        claim(
                        text,
                        view.x(rim.getReal()) + rim.getReal() * (4 + text.length() * Mark.Caption.LETTER_WIDTH / 2),
                        view.y(rim.getImaginary()) - rim.getImaginary() * 10)
                .ifPresent(label -> rimLabels.text(text, label.x(), label.y(), label.anchor(), label.ink()));
    }

    /** A label at a place, unless it would leave the picture or meet an earlier one. */
    private Optional<Mark.Caption> claim(String text, double x, double y) {
        Mark.Caption label = new Mark.Caption(text, x, y, 0.5, Ink.MUTED);
        boolean inside =
                x > halfWidth(label) - 2 && x < view.width() - halfWidth(label) + 2 && y > 5 && y < view.height() - 5;
        if (text.isEmpty() || !inside || taken.stream().anyMatch(other -> collide(label, other))) {
            return Optional.empty();
        }
        taken.add(label);
        return Optional.of(label);
    }

    private static boolean isClear(Mark.Caption label, Sketch obstacle) {
        double reach = Math.max(0, halfWidth(label) - CLEARANCE / 2);
        return DoubleStream.of(-reach, 0, reach)
                .allMatch(shift -> obstacle.distanceTo(label.x() + shift, label.y()) > CLEARANCE);
    }

    private static boolean collide(Mark.Caption first, Mark.Caption second) {
        return Math.abs(first.x() - second.x()) < halfWidth(first) + halfWidth(second) + 2
                && Math.abs(first.y() - second.y()) < Mark.Caption.SIZE + 1;
    }

    private static double halfWidth(Mark.Caption label) {
        return label.text().length() * Mark.Caption.LETTER_WIDTH / 2;
    }
}
