package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.limits.BandwidthLaw;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.BandwidthPotential;
import org.tunewright.compute.sweep.AntennaQ;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.Evaluation;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** The antenna's Q and its bandwidth potential against frequency. Each is computed when it is looked at, and again when the antenna or the goal has changed. */
final class AntennaCharts {
    private static final int Q_POINTS = 120;
    private static final int CENTRES = 21;
    private static final List<Ink> ORDER_INKS = List.of(Ink.BARE, Ink.ACCENT, Ink.GUIDE);

    private final CTabFolder tabs;
    private final Plot quality;
    private final Plot potential;
    private final Work qualityWork;
    private final Work potentialWork;
    private final Map<Plot, List<Object>> charted = new HashMap<>();

    /** Adds a tab for each. */
    AntennaCharts(CTabFolder tabs, Consumer<String> refusals) {
        this.tabs = tabs;
        quality = Plot.filling(Forms.tab(tabs, "Q against frequency"));
        potential = Plot.filling(Forms.tab(tabs, "Bandwidth potential"));
        quality.addLegend();
        potential.addLegend();
        qualityWork = new Work(tabs, refusals);
        potentialWork = new Work(tabs, refusals);
    }

    void show(Optional<Evaluation> evaluation) {
        Optional<Problem> problem = evaluation.flatMap(Evaluation::assessment).map(Assessment::problem);
        List<Object> subject = problem.map(
                        posed -> List.<Object>of(posed.antenna(), posed.goal(), posed.sourceResistance()))
                .orElse(List.of());
        if (isDue(quality, subject)) {
            problem.ifPresentOrElse(
                    posed -> chartQ(posed, evaluation.flatMap(Evaluation::outline)), qualityWork::abandon);
        } else if (isDue(potential, subject)) {
            problem.ifPresentOrElse(this::chartPotential, potentialWork::abandon);
        }
    }

    private boolean isDue(Plot plot, List<Object> subject) {
        boolean due = tabs.getSelection().getControl() == plot.chart().getParent()
                && !subject.equals(charted.put(plot, subject));
        if (due) {
            plot.show(List.of());
        }
        return due;
    }

    private void chartQ(Problem problem, Optional<Outline> outline) {
        double[] hertz = frequencies(problem, Q_POINTS);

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
