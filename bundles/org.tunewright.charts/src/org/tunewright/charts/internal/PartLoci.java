package org.tunewright.charts.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.circuit.Steering;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.network.Networks;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.model.Element;
import org.tunewright.ui.DesignSession;

/**
 * What the selected part does on the Smith chart.
 *
 * @param evaluation of the design
 * @param index of the part in the network
 * @param hertz the cursor
 */
record PartLoci(Evaluation evaluation, int index, double hertz) {
    static Optional<PartLoci> of(DesignSession session, Evaluation evaluation) {
        List<Element> active = Networks.activeElements(session.design());
        return session.selected()
                .map(active::indexOf)
                .filter(index -> index >= 0
                        && evaluation.antenna().size() > 1
                        && active.size() == evaluation.parts().size())
                .flatMap(index -> evaluation.nodeOf(index).stream().boxed().findAny())
                .map(index -> new PartLoci(evaluation, index, session.cursor(evaluation)));
    }

    /** The locus before the part, the arc along which it moves the cursor's point, and the locus after it. */
    List<Plot.Trace> traces() {
        List<Object> key = List.of(evaluation.matched(), index, hertz);
        return List.of(
                Plot.Trace.of("before", "", Ink.GUIDE, key, () -> Curve.locus(evaluation.responseAt(index)))
                        .drawn(2, LineStyle.DOT),
                Plot.Trace.of(
                        "arc",
                        "",
                        Ink.GUIDE,
                        key,
                        () -> Curve.through(steering().arc())),
                Plot.Trace.of("after", "", Ink.GUIDE, key, () -> Curve.locus(evaluation.responseAt(index + 1)))
                        .drawn(2, LineStyle.SOLID));
    }

    Steering steering() {
        return new Steering(evaluation.matched(), index, hertz);
    }
}
