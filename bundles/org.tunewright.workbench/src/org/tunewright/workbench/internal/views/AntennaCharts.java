package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.sweep.AntennaQ;
import org.tunewright.compute.shape.Outline;
import org.tunewright.design.advice.LimitCurves;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.goal.Feeds;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** The antenna's Q and its bandwidth potential against frequency. Each is computed when it is looked at, and again when the antenna or the goal has changed. */
final class AntennaCharts {
    private static final int Q_POINTS = 120;

    private static final List<Ink> ORDER_INKS = List.of(Ink.BARE, Ink.ACCENT, Ink.GUIDE);

    private final CTabFolder tabs;
    private final Plot quality;
    private final Plot potential;
    private final Plot tradeoff;
    private final Work tradeoffWork;
    private final Work qualityWork;
    private final Work potentialWork;
    private final Map<Plot, List<Object>> charted = new HashMap<>();

    /** Adds a tab for each. */
    AntennaCharts(CTabFolder tabs, Consumer<String> refusals) {
        this.tabs = tabs;
        potential = Plot.filling(Forms.tab(tabs, "Widest band"));
        tradeoff = Plot.filling(Forms.tab(tabs, "Lowest VSWR"));
        quality = Plot.filling(Forms.tab(tabs, "Q"));
        tradeoff.addLegend();
        tradeoffWork = new Work(tabs, refusals);
        quality.addLegend();
        potential.addLegend();
        qualityWork = new Work(tabs, refusals);
        potentialWork = new Work(tabs, refusals);
    }

    void follow(Optional<DesignSession> session) {
        follow(session, quality, qualityWork, this::chartQ);
        follow(session, potential, potentialWork, this::chartPotential);
        follow(session, tradeoff, tradeoffWork, this::chartTradeoff);
    }

    /** In live mode the last curves stay until the next are ready. */
    private void follow(
            Optional<DesignSession> session, Plot plot, Work work, BiConsumer<DesignSession, Problem> chart) {
        if (tabs.getSelection().getControl() != plot.chart().getParent()) {
            return;
        }
        boolean live = session.filter(DesignSession::isLive).isPresent();
        work.follow(live, () -> {
            Optional<Problem> problem = session.flatMap(DesignSession::evaluation)
                    .filter(shown -> !Feeds.makeASystem(shown.design()))
                    .flatMap(Evaluation::assessment)
                    .map(FullAssessment::problem);
            List<Object> subject = problem.map(
                            posed -> List.<Object>of(posed.antenna(), posed.goal(), posed.sourceResistance()))
                    .orElse(List.of());
            if (!subject.equals(charted.put(plot, subject))) {
                if (!live || problem.isEmpty()) {
                    plot.show(List.of());
                }
                problem.ifPresentOrElse(posed -> chart.accept(session.get(), posed), work::abandon);
            }
        });
    }

    private void chartQ(DesignSession open, Problem problem) {
        Optional<Outline> outline = open.evaluation().flatMap(Evaluation::outline);
        double[] hertz = LimitCurves.centers(problem.antenna(), Q_POINTS);

        qualityWork.start(
                open,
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

    private void chartPotential(DesignSession open, Problem problem) {
        double[] hertz = LimitCurves.centers(problem.antenna(), LimitCurves.CENTRES);
        // The bound shows before the orders are ready, unless it would replace the whole set of the last sweep.
        boolean oneByOne = !open.isLive();
        potentialWork.start(
                open,
                "Finding the bandwidth potential",
                monitor -> {
                    SubMonitor progress = SubMonitor.convert(monitor, LimitCurves.ORDERS + 1);
                    Plot.Trace limit =
                            limitTrace(percentCurve(hertz, LimitCurves.widestBands(problem, hertz, progress.split(1))));
                    if (oneByOne) {
                        potentialWork.reporter().accept(() -> showPotential(hertz, List.of(limit)));
                    }
                    List<Plot.Trace> traces = new ArrayList<>(List.of(limit));
                    for (double[] order : LimitCurves.potentials(problem, hertz, progress.split(LimitCurves.ORDERS))) {
                        traces.addFirst(orderTrace(traces.size(), percentCurve(hertz, order)));
                    }
                    return traces;
                },
                traces -> showPotential(hertz, traces));
    }

    private void showPotential(double[] hertz, List<Plot.Trace> traces) {
        double widest = traces.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.curve().get().y()))
                .max()
                .orElse(1);
        frame(potential, hertz, "Centre", "Band (%)", 1.3 * widest);
        potential.show(traces);
    }

    private void chartTradeoff(DesignSession open, Problem problem) {
        double center = open.evaluation()
                .flatMap(Evaluation::outlook)
                .map(Outlook::frequency)
                .orElse(problem.goal().center());
        double limit = problem.goal().vswrLimit();
        tradeoffWork.start(
                open,
                "Finding the lowest VSWR",
                monitor -> LimitCurves.Tradeoff.around(problem, center, monitor),
                result -> result.ifPresent(found -> {
                    List<Plot.Trace> traces = new ArrayList<>(
                            List.of(limitTrace(Curve.known(found.bandwidths(), 100, found.lowestVswrs(), 1))));
                    for (int order = 1; order <= found.orders().length; order++) {
                        double bandwidth = found.orders()[order - 1];
                        if (Double.isFinite(bandwidth)) {
                            traces.addFirst(orderTrace(
                                            order, new Curve(new double[] {100 * bandwidth}, new double[] {limit}))
                                    .dotted());
                        }
                    }
                    tradeoff.setTitles("Band around " + Unit.HERTZ.format(center) + " (%)", "VSWR");
                    tradeoff.setRange(0, 100 * found.bandwidths()[found.bandwidths().length - 1], 1, found.top(limit));
                    tradeoff.show(traces);
                }));
    }

    private static Plot.Trace limitTrace(Curve curve) {
        return Plot.Trace.of("Any network", Ink.LIMIT, curve).drawn(2, LineStyle.DASH);
    }

    private static Plot.Trace orderTrace(int order, Curve curve) {
        return Plot.Trace.of("Order " + order, ORDER_INKS.get(order - 1), curve)
                .drawn(2, order == 1 ? LineStyle.DOT : LineStyle.SOLID);
    }

    private static Curve percentCurve(double[] hertz, double[] fractions) {
        return Curve.known(hertz, 1 / Unit.HERTZ.scaleOf(hertz[hertz.length - 1]), fractions, 100);
    }

    private static Curve curve(double[] hertz, double[] values) {
        return Curve.known(hertz, 1 / Unit.HERTZ.scaleOf(hertz[hertz.length - 1]), values, 1);
    }

    private static void frame(Plot plot, double[] hertz, String x, String y, double top) {
        double last = hertz[hertz.length - 1];
        plot.setTitles(x + " (" + Unit.HERTZ.symbolFor(last) + ")", y);
        plot.setRange(hertz[0] / Unit.HERTZ.scaleOf(last), last / Unit.HERTZ.scaleOf(last), 0, top > 0 ? top : 1);
    }
}
