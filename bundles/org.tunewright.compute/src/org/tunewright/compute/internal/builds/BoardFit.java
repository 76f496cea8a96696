package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateMatrixFunction;
import org.apache.commons.math3.analysis.MultivariateVectorFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.layout.Layout;

/**
 * Fits the {@link Unknowns} of a board until its builds agree on one antenna.
 *
 * <ol>
 *   <li>The error has a minimum at every half wavelength of delay, so the delay is scanned, with the board as stated.
 *   <li>From the best few minima, Levenberg and Marquardt's method moves all variables, on a few frequencies.
 *   <li>While the best leaves an error, the delays half a turn and a turn from it are tried too.
 *   <li>The best of these is finished on more frequencies. What error is then left tells how far the data can be trusted against the priors, and the fit is repeated with that weight.
 * </ol>
 */
final class BoardFit {
    private static final int ROUGH_POINTS = 32;
    private static final int FINE_POINTS = 160;

    private static final int ROUGH_STEPS = 8;
    private static final int FINE_STEPS = 25;

    /** What a model of a real board misses by, before that is known. */
    private static final double USUAL_ERROR = 0.01;

    /** What a right model misses by. Rough descents aim at it, so that their ends can be told apart. */
    private static final double ROUGH_ERROR = 0.004;

    /** The cost above the least that most right boards stay under. */
    private static final double CLEAN = 5;

    private static final int MOST_HOPS = 3;

    /** No analyser is better than this, so cleaner data get no more weight. */
    private static final double LEAST_NOISE = 2e-4;

    /** No usable analyser is worse. A wrong delay can turn an error so fast that it would pass for more. */
    private static final double MOST_NOISE = 0.02;

    /** An error of the model is smooth. However many points show it, it is worth about this many independent ones. */
    private static final int SMOOTH_POINTS = 10;

    /** In standard deviations. The delay's spans many turns, so the step must be small. */
    private static final double SLOPE_STEP = 1e-6;

    /** A glance at a slip takes so many frequencies, and a rough fit of it so many steps. */
    private static final int GLANCE_POINTS = 12;

    private static final int GLANCE_STEPS = 5;

    /** The weight of the error in the {@link #cost()}: about the independent numbers that are left in a smooth one after a fit. */
    private static final double EVIDENCE = 6;

    /** An analyser drifts by about this between two sweeps, so no smaller error speaks for or against anything. */
    private static final double DRIFT = 0.002;

    /** Fewer frequencies cannot tell noise from a smooth error, so all of it is taken to be smooth. */
    private static final int FEWEST_FOR_NOISE = 10;

    private final List<Soldered> builds;
    private final double[] hertz;
    private final Unknowns unknowns;
    private final IProgressMonitor monitor;

    private final DelayScan delays;

    private double[] point;
    private double misfit;
    private double noise;

    /**
     * Prepares a fit.
     *
     * @param hertz the frequencies that all builds cover
     * @param statedDelay of the pigtail, which may be too much by all of itself
     */
    BoardFit(Layout stated, List<Soldered> builds, double[] hertz, double statedDelay, IProgressMonitor monitor) {
        this.builds = builds;
        this.hertz = hertz;
        this.monitor = monitor;
        double highest = hertz[hertz.length - 1];
        delays = DelayScan.of(highest, statedDelay);
        // Of two delays that fit alike, the prior then prefers the one nearer to what was stated.
        unknowns = new Unknowns(stated, builds, delays.longest() / 8, (hertz[0] + highest) / 2);
    }

    /** Takes all the steps. */
    BoardFit inFull() {
        Agreement rough = new Agreement(builds, some(hertz, ROUGH_POINTS));
        return finish(rough, scan(rough), new Agreement(builds, some(hertz, FINE_POINTS)));
    }

    /** The same from a delay that is about right. It descends on few frequencies, which is enough to judge a slip on all. */
    BoardFit inFullFrom(double delay) {
        Agreement rough = new Agreement(builds, some(hertz, ROUGH_POINTS));
        return finish(rough, List.of(unknowns.withDelay(delay)), rough);
    }

    /** Only scans the delay, near a guess. That is quick enough for hundreds of slips. */
    BoardFit glancing(double guess) {
        Agreement data = new Agreement(builds, some(hertz, GLANCE_POINTS));
        point = unknowns.withDelay(delays.bestNear(guess, errorByDelay(data)));
        measure(data);
        return this;
    }

    /** The same over all delays, for a slip so gross that the stated builds give no guess. */
    BoardFit scanning() {
        Agreement data = new Agreement(builds, some(hertz, ROUGH_POINTS));
        point = scan(data).getFirst();
        measure(data);
        return this;
    }

    /** Goes on from a glance, far enough to rank a slip. */
    BoardFit roughly() {
        Agreement data = new Agreement(builds, some(hertz, GLANCE_POINTS));
        point = descend(data, point, errorOf(data, 0, USUAL_ERROR), GLANCE_STEPS);
        measure(data);
        return this;
    }

    private BoardFit finish(Agreement rough, List<double[]> starts, Agreement last) {
        Landing best = bestOf(rough, starts.stream());
        // Where the board is far from what was stated, the scan's deepest minimum may be a turn or so from the true
        // delay.
        double halfTurn = 1 / (2 * (hertz[0] + hertz[hertz.length - 1]));
        for (int hop = 0; hop < MOST_HOPS && !best.clean(); hop++) {
            double from = unknowns.line(best.point()).delay();
            Landing next = bestOf(
                    rough,
                    IntStream.of(-2, -1, 1, 2)
                            .mapToObj(halves ->
                                    unknowns.withDelay(Math.max(delays.shortest(), from + halves * halfTurn))));
            if (next.cost() > best.cost() - 1) {
                break;
            }
            best = next;
        }
        point = best.point();

        Agreement fine = new Agreement(builds, some(hertz, FINE_POINTS));
        measure(fine);
        for (int pass = 0; pass < 2; pass++) {
            point = descend(last, point, errorOf(last, noise, smoothError()), FINE_STEPS);
            measure(fine);
        }
        return this;
    }

    /** Where a rough descent ended, and whether that leaves so little that no other delay is worth trying. */
    private record Landing(double[] point, double cost, boolean clean) {}

    private Landing bestOf(Agreement rough, Stream<double[]> starts) {
        return starts.map(start -> {
                    point = descend(rough, start, errorOf(rough, 0, ROUGH_ERROR), ROUGH_STEPS);
                    measure(rough);
                    return new Landing(
                            point, cost() + Math.pow(point[Unknowns.DELAY], 2), cost() - leastCost() < CLEAN);
                })
                .min(Comparator.comparingDouble(Landing::cost))
                .orElseThrow();
    }

    /**
     * How unlikely the builds are, as twice the negative logarithm of a probability, but for a constant. Nobody knows how large
     * the error of a right model is, so only the ratio of two misfits counts (Jeffreys' prior for a scale).
     */
    double cost() {
        return costOf(misfit) + strain();
    }

    /** The cost of builds that need no bending of the board, and leave only the noise. */
    double leastCost() {
        return costOf(noise);
    }

    private double costOf(double error) {
        return EVIDENCE * Math.log(error * error + DRIFT * DRIFT);
    }

    /** How far the board and the parts had to be bent, as a sum of squared standard deviations. */
    double strain() {
        return unknowns.strain(point);
    }

    /** The delay that nobody stated. */
    double delay() {
        return unknowns.line(point).delay();
    }

    /** The parts of each build, with their fitted values. */
    List<Ladder> ladders() {
        return IntStream.range(0, builds.size())
                .mapToObj(build -> unknowns.ladder(point, build))
                .toList();
    }

    /** The part of the misfit that is no noise. */
    double smoothError() {
        return Math.sqrt(Math.max(0, misfit * misfit - noise * noise));
    }

    Unknowns unknowns() {
        return unknowns;
    }

    double[] point() {
        return point;
    }

    /** The rms error in the reflection, over all builds. */
    double misfit() {
        return misfit;
    }

    /** The part of the misfit that differs from one frequency to the next. */
    double noise() {
        return noise;
    }

    private List<double[]> scan(Agreement data) {
        return delays.minimaOf(errorByDelay(data)).stream()
                .map(unknowns::withDelay)
                .toList();
    }

    /** With the board as stated. */
    private DoubleUnaryOperator errorByDelay(Agreement data) {
        ReflectionMap[][] maps = mapsOf(data, unknowns.withDelay(0));
        return delay -> StatUtils.sumSq(data.errors(maps, unknowns.line(unknowns.withDelay(delay))));
    }

    private double[] descend(Agreement data, double[] start, double error, int steps) {
        MultivariateVectorFunction values = at -> residuals(data, at, error);
        MultivariateMatrixFunction slopes = at -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            double[] here = values.value(at);
            double[][] jacobian = new double[here.length][at.length];
            for (int variable = 0; variable < at.length; variable++) {
                double[] moved = at.clone();
                moved[variable] += SLOPE_STEP;
                double[] there = values.value(moved);
                for (int row = 0; row < here.length; row++) {
                    jacobian[row][variable] = (there[row] - here[row]) / SLOPE_STEP;
                }
            }
            return jacobian;
        };
        return new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-4)
                .withInitialStepBoundFactor(1)
                .optimize(new LeastSquaresBuilder()
                        .start(start)
                        .model(values, slopes)
                        .lazyEvaluation(true)
                        .target(new double[2 * builds.size() * data.size() + start.length])
                        .checker((step, before, after) -> step >= steps)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint()
                .toArray();
    }

    /** The errors in standard deviations, and then the priors. */
    private double[] residuals(Agreement data, double[] at, double error) {
        double[] errors = data.errors(mapsOf(data, at), unknowns.line(at));
        double[] all = new double[errors.length + at.length];
        Arrays.setAll(all, i -> i < errors.length ? errors[i] / error : at[i - errors.length]);
        return all;
    }

    private ReflectionMap[][] mapsOf(Agreement data, double[] at) {
        Layout board = unknowns.board(at);
        return IntStream.range(0, builds.size())
                .mapToObj(build -> data.mapsOf(board, unknowns.ladder(at, build)))
                .toArray(ReflectionMap[][]::new);
    }

    private void measure(Agreement data) {
        double[] errors = data.errors(mapsOf(data, point), unknowns.line(point));
        misfit = Math.sqrt(2 * StatUtils.sumSq(errors) / errors.length);
        // Neighbours are two entries apart. A second difference holds the noise six times, and a smooth error hardly at
        // all.
        double bends = IntStream.range(4, errors.length)
                .mapToDouble(i -> Math.pow(errors[i] - 2 * errors[i - 2] + errors[i - 4], 2))
                .sum();
        noise = data.size() < FEWEST_FOR_NOISE
                ? 0
                : Math.min(Math.min(misfit, MOST_NOISE), Math.sqrt(bends / (3 * errors.length)));
    }

    /** The standard deviation that gives each point its due weight. */
    private static double errorOf(Agreement data, double noise, double smooth) {
        return Math.max(LEAST_NOISE, Math.hypot(noise, smooth * Math.sqrt((double) data.size() / SMOOTH_POINTS)));
    }

    /** About so many frequencies, spread over all. The golden ratio makes their steps uneven, since on even ones two delays can look alike. */
    private static double[] some(double[] hertz, int count) {
        double golden = (Math.sqrt(5) - 1) / 2;
        return hertz.length <= count
                ? hertz
                : IntStream.range(0, count)
                        .mapToDouble(i -> hertz[(int) ((i + i * golden % 1) * hertz.length / count)])
                        .distinct()
                        .toArray();
    }
}
