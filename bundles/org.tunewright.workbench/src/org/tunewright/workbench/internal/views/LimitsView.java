package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.limits.BandwidthLaw;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.shape.ShapedAntenna;
import org.tunewright.compute.strategy.BandwidthPotential;
import org.tunewright.compute.sweep.AntennaQ;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.Antennas;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Figures;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.Work;

/** What physics allows: for the design's antenna, or for any Q that is typed in. */
public final class LimitsView extends DesignView {
    private static final int Q_POINTS = 120;
    private static final int CENTRES = 21;
    private static final List<Ink> ORDER_INKS = List.of(Ink.BARE, Ink.ACCENT, Ink.GUIDE);

    private Entry q;
    private Entry vswr;
    private Entry size;
    private Label verdict;
    private CTabFolder tabs;
    private Table table;
    private Plot quality;
    private Plot potential;
    private Work qualityWork;
    private Work potentialWork;
    private List<Object> charted = List.of();
    private List<Object> designed = List.of();

    @Override
    protected boolean needsDesign() {
        return false;
    }

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        verdict = Forms.note(parent);
        verdict.setFont(Painter.font());
        tabs = Forms.tabs(parent);
        Composite bands = Forms.tab(tabs, "Bandwidths");
        Composite fields = Forms.row(bands, 6);
        q = new Entry(Forms.text(fields, "Q", 4), text -> calculate());
        vswr = new Entry(Forms.text(fields, "VSWR", 4), text -> calculate());
        size = new Entry(Forms.text(fields, "ka", 4), text -> calculate());
        q.show("20");
        vswr.show("2");
        table = Forms.table(bands);
        quality = plotIn(Forms.tab(tabs, "Q against frequency"));
        potential = plotIn(Forms.tab(tabs, "Bandwidth potential"));
        qualityWork = new Work(parent, message -> Forms.say(verdict, message));
        potentialWork = new Work(parent, message -> Forms.say(verdict, message));
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> chart());
    }

    @Override
    protected void designSwitched() {
        designChanged(DesignSession.Change.EVALUATION);
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (change == DesignSession.Change.EVALUATION && isShown()) {
            evaluation()
                    .ifPresent(shown -> shown.outlook().ifPresent(outlook -> {
                        q.show(Unit.NONE.format(outlook.q()));
                        vswr.show(Unit.NONE.format(outlook.vswrLimit()));
                        if (shown.design().getAntenna() instanceof ShapeAntenna
                                || size.value().equals(tabs.getData())) {
                            size.show(Antennas.shapeOf(shown.design().getAntenna())
                                    .flatMap(ShapedAntenna::outline)
                                    .map(outline -> Unit.fixed(outline.ka(outlook.frequency()), 4))
                                    .orElse(""));
                            tabs.setData(size.value());
                        }
                    }));
            calculate();
            chart();
        }
    }

    private static Plot plotIn(Composite tab) {
        Plot plot = new Plot(tab);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plot.chart());
        plot.addLegend();
        return plot;
    }

    private void calculate() {
        double typedQ = Unit.NONE.parse(q.value());
        double limit = Unit.NONE.parse(vswr.value());
        Map<String, Double> limits = Figures.limits(typedQ, limit, 5);
        String sized = size.value().isBlank() ? "" : " " + Figures.size(Unit.NONE.parse(size.value()), typedQ);
        Optional<Outlook> own = evaluation()
                .flatMap(Evaluation::outlook)
                .filter(outlook -> Unit.NONE.format(outlook.q()).equals(q.value())
                        && Unit.NONE.format(outlook.vswrLimit()).equals(vswr.value()));
        own.ifPresent(outlook -> {
            outlook.wantedBandwidth().ifPresent(wanted -> limits.put("▸ The goal", wanted));
            limits.put(
                    "▸ This design",
                    evaluation().orElseThrow().reached().stream()
                            .filter(band -> band.contains(outlook.frequency()))
                            .mapToDouble(Band::fractionalBandwidth)
                            .findAny()
                            .orElse(0));
        });
        double most = BandwidthLaw.BODE_FANO.bandwidth(typedQ, limit);
        Forms.fill(
                table,
                Stream.concat(
                                Stream.of(List.of("Estimated from Q", "Band", "Of the limit")),
                                limits.entrySet().stream()
                                        .sorted(Map.Entry.comparingByValue())
                                        .map(row -> List.of(
                                                row.getKey(),
                                                Figures.percent(row.getValue()),
                                                Figures.percent(row.getValue() / most))))
                        .toList());
        Arrays.stream(table.getItems())
                .filter(item -> item.getText().startsWith("▸"))
                .forEach(item -> item.setForeground(new Painter(table).colour(Ink.ACCENT)));
        Forms.say(verdict, own.map(Outlook::verdict).orElse("For the Q and the VSWR that are typed below.") + sized);
    }

    /** Each chart is computed when it is looked at, and again when the antenna or the goal has changed. */
    private void chart() {
        Optional<Problem> problem = evaluation().flatMap(Evaluation::assessment).map(Assessment::problem);
        List<Object> subject = problem.map(
                        posed -> List.<Object>of(posed.antenna(), posed.goal(), posed.sourceResistance()))
                .orElse(List.of());
        if (tabs.getSelectionIndex() == 1 && !subject.equals(charted)) {
            charted = subject;
            quality.show(List.of());
            problem.ifPresentOrElse(this::chartQ, qualityWork::abandon);
        } else if (tabs.getSelectionIndex() == 2 && !subject.equals(designed)) {
            designed = subject;
            potential.show(List.of());
            problem.ifPresentOrElse(this::chartPotential, potentialWork::abandon);
        }
    }

    private void chartQ(Problem problem) {
        double[] hertz = frequencies(problem, Q_POINTS);
        Optional<Outline> outline = Antennas.shapeOf(
                        evaluation().orElseThrow().design().getAntenna())
                .flatMap(ShapedAntenna::outline);
        qualityWork.start(
                "Finding the antenna's Q",
                monitor -> Arrays.stream(hertz)
                        .map(f -> AntennaQ.at(problem.antenna(), f).orElse(Double.NaN))
                        .toArray(),
                values -> {
                    List<Plot.Trace> traces = new ArrayList<>();
                    outline.ifPresent(shape -> traces.add(Plot.Trace.of(
                                    "Lower bound",
                                    Ink.LIMIT,
                                    curve(
                                            hertz,
                                            Arrays.stream(hertz)
                                                    .map(f -> BandwidthLaw.lowerBoundOnQ(shape.ka(f)))
                                                    .toArray()))
                            .drawn(1, LineStyle.DASH)));
                    traces.add(
                            Plot.Trace.of("Q", Ink.ACCENT, curve(hertz, values)).drawn(2, LineStyle.SOLID));
                    frame(quality, hertz, "Frequency", "Q", 2 * new Median().evaluate(values));
                    quality.show(traces);
                });
    }

    private void chartPotential(Problem problem) {
        double[] hertz = frequencies(problem, CENTRES);
        potentialWork.start(
                "Finding the bandwidth potential",
                monitor -> {
                    SubMonitor progress = SubMonitor.convert(monitor, ORDER_INKS.size() * CENTRES);
                    Consumer<Runnable> reporter = potentialWork.reporter();
                    List<Plot.Trace> traces = new ArrayList<>();
                    for (int order = 1; order <= ORDER_INKS.size(); order++) {
                        int circuits = order;
                        double[] percent = Arrays.stream(hertz)
                                .map(f -> BandwidthPotential.at(problem, f, circuits, progress.split(1))
                                        .map(best -> 100 * best.fractionalBandwidth())
                                        .orElse(Double.NaN))
                                .toArray();
                        traces.addFirst(
                                Plot.Trace.of("Order " + order, ORDER_INKS.get(order - 1), curve(hertz, percent))
                                        .drawn(
                                                2,
                                                List.of(LineStyle.DOT, LineStyle.SOLID, LineStyle.DASH)
                                                        .get(order - 1)));
                        List<Plot.Trace> soFar = List.copyOf(traces);
                        reporter.accept(() -> {
                            frame(
                                    potential,
                                    hertz,
                                    "Centre",
                                    "Band (%)",
                                    1.3
                                            * Arrays.stream(percent)
                                                    .filter(Double::isFinite)
                                                    .max()
                                                    .orElse(1));
                            potential.show(soFar);
                        });
                    }
                    return traces;
                },
                potential::show);
    }

    private static double[] frequencies(Problem problem, int count) {
        Sweep antenna = problem.antenna();
        return IntStream.range(0, count)
                .mapToDouble(i -> antenna.low() + (antenna.high() - antenna.low()) * (i + 0.5) / count)
                .toArray();
    }

    private static Curve curve(double[] hertz, double[] values) {
        int[] known = IntStream.range(0, hertz.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        return Curve.of(
                known.length,
                i -> hertz[known[i]] / Unit.HERTZ.scaleOf(hertz[hertz.length - 1]),
                i -> values[known[i]]);
    }

    private static void frame(Plot plot, double[] hertz, String x, String y, double top) {
        double last = hertz[hertz.length - 1];
        plot.setTitles(x + " (" + Unit.HERTZ.symbolFor(last) + ")", y);
        plot.setRange(hertz[0] / Unit.HERTZ.scaleOf(last), last / Unit.HERTZ.scaleOf(last), 0, top > 0 ? top : 1);
    }
}
