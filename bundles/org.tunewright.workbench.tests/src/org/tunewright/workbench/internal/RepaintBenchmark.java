package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.fields.Field;
import org.tunewright.design.goal.Goals;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.ResponseQuantity;
import org.tunewright.formats.ReadOptions;
import org.tunewright.instruments.Measurement;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.SweepAntenna;
import org.tunewright.workbench.internal.bench.AnalyserView;

/** The time from a change to both charts, beside plain SWTCharts. */
class RepaintBenchmark extends TuningBenchmark {
    private static final int CHANGES = 300;
    private static final List<String> CHARTS = List.of("Smith Chart", "Response");

    private final Semaphore painted = new Semaphore(0);
    private final Set<Control> waiting = new HashSet<>();
    private volatile long paintedAt;

    /** From an action until all the controls have painted and the design's evaluation is the newest, in milliseconds. */
    private Times timesOf(List<Control> controls, IntConsumer action) throws InterruptedException {
        Listener listener = event -> {
            if (session().isCurrent() && waiting.remove(event.widget) && waiting.isEmpty()) {
                paintedAt = System.nanoTime();
                painted.release();
            }
        };
        Screen.act(() -> controls.forEach(control -> control.addListener(SWT.Paint, listener)));
        double[] millis = new double[2 * CHANGES];
        for (int i = 0; i < millis.length; i++) {
            int step = i;
            Screen.pause(30);
            long start = Screen.ask(() -> {
                long now = System.nanoTime();
                waiting.addAll(controls);
                action.accept(step);
                return now;
            });
            assertTrue(painted.tryAcquire(10, TimeUnit.SECONDS));
            millis[i] = (paintedAt - start) / 1e6;
        }
        Screen.act(() -> controls.forEach(control -> control.removeListener(SWT.Paint, listener)));
        // The first half warms the compiler up.
        return new Times(Arrays.copyOfRange(millis, CHANGES, millis.length));
    }

    /** Two plain charts of the same size, with every point of the same responses. */
    private Times baseline(Evaluation shown) throws InterruptedException {
        List<Chart> charts = Screen.ask(() -> CHARTS.stream()
                .map(name -> {
                    Shell shell = new Shell(Screen.window().getShell(), SWT.NO_TRIM);
                    shell.setLayout(new FillLayout());
                    Chart chart = new Chart(shell, SWT.NONE);
                    for (Response response : List.of(shown.bare(), shown.matched())) {
                        Curve curve = "Response".equals(name)
                                ? ResponseQuantity.VSWR.curve(response, 0, 1e6)
                                : Curve.locus(response);
                        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet()
                                .createSeries(
                                        ISeries.SeriesType.LINE,
                                        "parts " + response.ladder().partCount());
                        series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
                        series.setAntialias(SWT.ON);
                        series.setYSeries(curve.y());
                        series.setXSeries(curve.x());
                    }
                    chart.getAxisSet().adjustRange();
                    shell.setBounds(Geometry.toDisplay(
                            plot(name).chart().getParent(), plot(name).chart().getBounds()));
                    shell.open();
                    return chart;
                })
                .toList());
        Times millis = timesOf(
                Screen.ask(() -> charts.stream()
                        .map(chart -> chart.getPlotArea().getControl())
                        .toList()),
                step -> charts.forEach(Chart::redraw));
        Screen.act(() -> charts.forEach(chart -> chart.getShell().dispose()));
        return millis;
    }

    @Test
    void repaint() throws InterruptedException {
        for (int points : new int[] {1601, 100_000}) {
            openEightParts(points);
            Object gesture = new Object();
            Times ours = timesOf(chartAreas(), step -> tune(step, gesture));
            System.out.printf(
                    Locale.ROOT,
                    "RESULT %d points: %s from a change to both charts; plain SWTChart repaints the series in %s%n",
                    points,
                    ours,
                    baseline(settled()));
        }
    }

    /**
     * Sweeps reach the Analyser view as they do from an instrument. For the charts they come without a rest, so that a
     * search for the recommendation is nearly always running. Then they come far enough apart for each to get its own.
     */
    @Test
    void live() throws InterruptedException, IOException {
        openRecommended();
        live("on a pi board");
        Screen.act(
                () -> session().edit("Set Board", () -> withoutBoard(session().design())));
        live("with no board");
    }

    private void live(String board) throws InterruptedException {
        Sweep whip = settled().antenna();
        List<Measurement> sweeps = IntStream.range(0, 7)
                .mapToObj(step -> new Measurement(
                        Sweep.of(
                                new Band(800e6, 950e6),
                                401,
                                hertz -> whip.at(hertz).add(step)),
                        true))
                .toList();
        AnalyserView analyser = (AnalyserView) Screen.show("Analyser");
        IntConsumer arrival = step -> analyser.swept("a benchmark", sweeps.get(step % sweeps.size()), Optional.empty());
        Times charts = timesOf(chartAreas(), arrival);
        // The bare antenna's loss differs from sweep to sweep, while the parts and their odds may stay the same.
        Screen.tab("Reasons and losses");
        Screen.awaitText("bare antenna: ");
        double[] millis = new double[21];
        for (int i = 0; i < millis.length; i++) {
            int step = i;
            settled();
            Screen.pause(200);
            String before = Screen.ask(Screen::labels).replaceFirst("(?s).*(bare antenna: \\S+).*", "$1");
            long start = System.nanoTime();
            Screen.act(() -> arrival.accept(step));
            Screen.until("the next recommendation", () -> !Screen.labels().contains(before));
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Screen.tab("What to solder");
        System.out.printf(
                Locale.ROOT,
                "RESULT A live sweep of 401 points, %s: %s to both charts and %s to its recommendation; plain SWTChart repaints in %s%n",
                board,
                charts,
                new Times(millis),
                baseline(settled()));
    }

    private static List<Control> chartAreas() {
        return Screen.ask(() -> CHARTS.stream().map(name -> plot(name).area()).toList());
    }

    @Test
    void threeStatesAndMarkers() throws InterruptedException {
        openEightParts(1601);
        Sweep free = settled().antenna();
        Screen.act(() -> session().edit("Add", () -> {
            Stream.of(1, 2)
                    .forEach(ohms -> session()
                            .design()
                            .getStates()
                            .add(Antennas.of(
                                    Path.of("state " + ohms),
                                    ReadOptions.DEFAULT,
                                    Sweep.of(
                                            free.frequencies(),
                                            hertz -> free.at(hertz).add(ohms)))));
            session().design().getMarkers().addAll(List.of(286.5e6, 300e6, 313.5e6));
        }));
        Screen.show("Markers");
        Object gesture = new Object();
        System.out.printf(
                Locale.ROOT,
                "RESULT Three states of 1601 points and three markers: %s from a change to both charts; plain SWTChart repaints one state in %s%n",
                timesOf(chartAreas(), step -> tune(step, gesture)),
                baseline(settled()));
    }

    @Test
    void aBoardWithTwoBandsAndThreeStates() throws InterruptedException, IOException {
        openRecommended();
        Screen.act(() -> session().edit("Pose", () -> {
            Design design = session().design();
            design.setAntenna(dualBand(0));
            design.getStates().addAll(List.of(dualBand(1), dualBand(2)));
            Goals.setGoal(design, Goal.cover(2, new Band(863e6, 870e6), new Band(2.4e9, 2.48e9)));
        }));
        settled();
        Object gesture = new Object();
        IntConsumer tuning = step -> {
            Element part = session().design().getElements().getFirst();
            session().tune(part, Field.valuesOf(part).getFirst(), (3.3 + 0.5 * (step % 5)) * 1e-9, gesture);
        };
        System.out.printf(
                Locale.ROOT,
                "RESULT A board, two bands and three states of 1601 points: %s from a change to both charts; plain SWTChart repaints one state in %s%n",
                timesOf(chartAreas(), tuning),
                baseline(settled()));
    }

    /** Two resonators side by side, which each state detunes a little more. */
    private static SweepAntenna dualBand(int state) {
        Sweep sweep = Sweep.of(
                new Band(700e6, 2.8e9),
                1601,
                hertz -> DoubleStream.of(905e6, 2.4e9)
                        .map(resonance -> hertz / resonance * (1 + 0.01 * state))
                        .mapToObj(ratio -> new Complex(28, 220 * (ratio - 1 / ratio)).reciprocal())
                        .reduce(Complex.ZERO, Complex::add)
                        .reciprocal());
        return Antennas.of(Path.of("state " + state), ReadOptions.DEFAULT, sweep);
    }

    /** Times in milliseconds. A median alone would hide the frames that a user sees stutter. */
    private record Times(double[] millis) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.1f ms (9 in 10 within %.1f)",
                    new Percentile(50).evaluate(millis),
                    new Percentile(90).evaluate(millis));
        }
    }
}
