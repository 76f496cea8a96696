package org.tunewright.workbench.internal.wizards;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.drawing.FrequencyAxis;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Overlays;
import org.tunewright.drawing.ResponseQuantity;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.Ticks;

/** The VSWR of the antenna alone, with the bands shaded. It takes its room but stays blank while there is no sweep. */
final class SweepPreview {
    private final Plot plot;
    private List<Band> shaded = List.of();
    private List<Object> shown = List.of();
    private FrequencyAxis axis = FrequencyAxis.over(1, 2);

    SweepPreview(Composite parent) {
        plot = new Plot(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(660, 230).applyTo(plot.chart());
        plot.addLayer(true, gc -> {
            Sketch sketch = new Sketch(0, 0);
            Overlays.bands(sketch, plot.viewport(), axis, shaded);
            plot.painter().paint(gc, sketch);
        });
    }

    void clear() {
        plot.chart().setVisible(false);
    }

    void show(Sweep sweep, double sourceResistance) {
        plot.chart().setVisible(true);
        List<Object> subject = List.of(sweep, sourceResistance);
        if (subject.equals(shown)) {
            return;
        }
        shown = subject;
        axis = FrequencyAxis.over(sweep.low(), sweep.high());
        Response bare = Ladder.EMPTY.respond(sweep, sourceResistance);
        double least =
                IntStream.range(0, bare.size()).mapToDouble(bare::vswr).min().orElseThrow();
        plot.setAxes(
                axis,
                "VSWR at " + Unit.OHM.format(sourceResistance),
                1,
                1.05 * Ticks.roundUp(Math.clamp(3 * least, 10, 1e6)));
        plot.show(List.of(Plot.Trace.of("antenna", Ink.ACCENT, axis.curve(ResponseQuantity.VSWR, bare, 0))
                .drawn(2, LineStyle.SOLID)));
    }

    void shade(List<Band> bands) {
        shaded = bands;
        plot.area().redraw();
    }
}
