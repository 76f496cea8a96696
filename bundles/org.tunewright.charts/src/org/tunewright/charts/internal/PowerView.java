package org.tunewright.charts.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tunewright.charts.Plot;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.PowerFlow;
import org.tunewright.drawing.FrequencyAxis;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Overlays;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.StackedShares;
import org.tunewright.drawing.Viewport;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.SketchCanvas;

/** Where the power goes across the band: delivered, heat in each part, and reflected. */
public final class PowerView extends DesignView {
    /** Room for the label of 100 %. */
    private static final double TOP = 106;

    private Plot plot;
    private Label readout;
    private SketchCanvas legend;
    private Optional<PowerFlow> flow = Optional.empty();
    private FrequencyAxis axis;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = Forms.row(parent, 2);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
        plot = Plot.filling(row);
        Composite side = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults()
                .hint(StackedShares.LEGEND_WIDTH, SWT.DEFAULT)
                .applyTo(side);
        legend = new SketchCanvas(side, SWT.DEFAULT);
        readout = Forms.smallNote(parent);
        plot.addLayer(
                false,
                gc -> flow.ifPresent(found ->
                        evaluation().ifPresent(shown -> plot.painter().paint(gc, picture(found, shown)))));
        Stream.of(SWT.MouseDown, SWT.MouseMove)
                .forEach(type -> plot.area().addListener(type, event -> {
                    if (type == SWT.MouseDown || (event.stateMask & SWT.BUTTON1) != 0) {
                        session()
                                .filter(open -> flow.isPresent())
                                .ifPresent(open -> open.setCursor(
                                        axis.hertzAt(plot.viewport().xAt(event.x))));
                    }
                }));
    }

    @Override
    protected void designSwitched() {
        designChanged(DesignSession.Change.EVALUATION);
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (isShown()) {
            if (change == DesignSession.Change.EVALUATION) {
                flow = evaluation().map(this::fitTo);
                List<String> names =
                        flow.map(found -> List.copyOf(found.shares().keySet())).orElse(List.of());
                legend.show(width -> StackedShares.legend(names), "");
            }
            Forms.say(
                    readout,
                    flow.flatMap(found -> evaluation()
                                    .map(shown -> found.describe(
                                                    session().orElseThrow().cursor(shown)) + "   "
                                            + shown.focus().label()))
                            .orElse(""));
            plot.area().redraw();
        }
    }

    private PowerFlow fitTo(Evaluation shown) {
        axis = FrequencyAxis.around(shown.antenna(), shown.bands());
        plot.setAxes(axis, "Available power (%)", 0, TOP);
        return PowerFlow.of(shown, axis.spansIn(shown.antenna()));
    }

    private Sketch picture(PowerFlow found, Evaluation shown) {
        Viewport view = plot.viewport();
        Sketch sketch = StackedShares.areas(
                view, axis, found.hertz(), List.copyOf(found.shares().values()));
        Overlays.bandLines(sketch, view, axis, shown.bands());
        Overlays.gaps(sketch, view, axis);
        double x = view.x(axis.place(session().orElseThrow().cursor(shown)));
        return sketch.pen(Ink.LINE, 1, Mark.Style.SOLID).line(x, 0, x, view.height());
    }
}
