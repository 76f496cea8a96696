package org.tunewright.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.internal.circuit.Steering;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.network.Networks;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.Viewport;
import org.tunewright.model.Element;
import org.tunewright.ui.DesignSession;

/**
 * What the selected part does on the Smith chart.
 *
 * @param evaluation of the design
 * @param element the index of the part among the design's
 * @param index of the part in the circuit
 * @param hertz the cursor
 */
record PartLoci(Evaluation evaluation, int element, int index, double hertz) {
    private static final double ARROW = 10;

    static Optional<PartLoci> of(DesignSession session, Evaluation evaluation) {
        List<Element> active = Networks.activeElements(session.design());
        return session.selected()
                .map(active::indexOf)
                .filter(index -> index >= 0
                        && evaluation.antenna().size() > 1
                        && active.size() == evaluation.parts().size())
                .flatMap(element -> evaluation.nodeOf(element).stream()
                        .mapToObj(node -> new PartLoci(evaluation, element, node, session.cursor(evaluation)))
                        .findAny());
    }

    /** Each band's locus before the part, the arc along which it moves the cursor's point, and the locus after it. */
    List<Plot.Trace> traces() {
        List<Object> key = List.of(evaluation.matched(), index, hertz);
        String name = evaluation.elements().get(element).getName();
        Sweep data = evaluation.antenna();
        List<Plot.Trace> traces = new ArrayList<>();
        for (Band band :
                evaluation.bands().isEmpty() ? List.of(new Band(data.low(), data.high())) : evaluation.bands()) {
            traces.add(Plot.Trace.of(
                            "after " + band,
                            "After " + name,
                            Ink.LINE,
                            key,
                            () -> Curve.locus(evaluation.responseAt(index + 1, band)))
                    .drawn(2, LineStyle.SOLID));
            traces.add(Plot.Trace.of(
                            "before " + band,
                            "Before " + name,
                            Ink.LINE,
                            key,
                            () -> Curve.locus(evaluation.responseAt(index, band)))
                    .drawn(2, LineStyle.DOT));
        }
        traces.addFirst(Plot.Trace.of(
                "arc", "", Ink.LINE, key, () -> Curve.through(steering().arc())));
        return traces;
    }

    /** An arrowhead at the end of the arc says which way the part moves the point. */
    void addArrow(Sketch sketch, Viewport view) {
        double[] arc = view.place(Curve.through(steering().arc()));
        int end = arc.length - 2;
        double angle = Math.atan2(arc[end + 1] - arc[end - 1], arc[end] - arc[end - 2]);
        sketch.pen(Ink.LINE, 1, Mark.Style.FILLED)
                .line(
                        arc[end],
                        arc[end + 1],
                        arc[end] - ARROW * Math.cos(angle - 0.4),
                        arc[end + 1] - ARROW * Math.sin(angle - 0.4),
                        arc[end] - ARROW * Math.cos(angle + 0.4),
                        arc[end + 1] - ARROW * Math.sin(angle + 0.4));
    }

    Steering steering() {
        return new Steering(evaluation.matched(), index, hertz);
    }
}
