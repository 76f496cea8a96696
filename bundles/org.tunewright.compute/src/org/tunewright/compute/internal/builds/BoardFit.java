package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateMatrixFunction;
import org.apache.commons.math3.analysis.MultivariateVectorFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.internal.layout.Layout;

/**
 * Fits the {@link Unknowns} of a board until its builds agree on one antenna.
 *
 * <ol>
 *   <li>The error has a minimum at every half wavelength of delay, so the delay is scanned, with the board as stated.
 *   <li>From the best few minima, Levenberg and Marquardt's method moves all variables, on a few frequencies.
 *   <li>The best of these is finished on more frequencies. What error is then left tells how far the data can be trusted against the priors, and the fit is repeated with that weight.
 * </ol>
 */
final class BoardFit {
    private static final int ROUGH_POINTS = 32;
    private static final int FINE_POINTS = 160;
    private static final int STARTS = 4;
    private static final int ROUGH_STEPS = 8;
    private static final int FINE_STEPS = 25;

    /** The longest unstated delay that is looked for: four metres of cable or, if that is more, a wavelength. */
    private static final double LONGEST_DELAY = 20e-9;

    /** The round trip then turns by 30 degrees a step at the highest frequency. */
    private static final int SCAN_STEPS_PER_PERIOD = 24;

    private static final int MOST_SCAN_STEPS = 3000;

    /** What a model of a real board misses by, before that is known. */
    private static final double USUAL_ERROR = 0.01;

    /** No analyser is better than this, so cleaner data get no more weight. */
    private static final double LEAST_NOISE = 2e-4;

    /** An error of the model is smooth. However many points show it, it is worth about this many independent ones. */
    private static final int SMOOTH_POINTS = 10;

    /** In standard deviations. The delay's spans many turns, so the step must be small. */
    private static final double SLOPE_STEP = 1e-6;

    private final List<Soldered> builds;
    private final Unknowns unknowns;
    private final IProgressMonitor monitor;
    private double[] point;
    private double misfit;
    private double noise;

    /**
     * Fits.
     *
     * @param hertz the frequencies that all builds cover
     * @param statedDelay of the pigtail, which may be too much by all of itself
     */
    BoardFit(Layout stated, List<Soldered> builds, double[] hertz, double statedDelay, IProgressMonitor monitor) {
        this.builds = builds;
        this.monitor = monitor;
        double highest = hertz[hertz.length - 1];
        double step = 1 / (SCAN_STEPS_PER_PERIOD * highest);
        double longest = Math.min(Math.max(LONGEST_DELAY, 1 / highest), MOST_SCAN_STEPS * step);
        // Of two delays that fit alike, the prior then prefers the one nearer to what was stated.
        unknowns = new Unknowns(stated, builds, longest / 8, (hertz[0] + highest) / 2);

        Agreement rough = new Agreement(builds, some(hertz, ROUGH_POINTS));
        double roughError = errorOf(rough, 0, USUAL_ERROR);
        double shortest = -Math.clamp(statedDelay, 0, longest);
        point = scan(rough, shortest, longest, step).stream()
                .map(start -> descend(rough, start, roughError, ROUGH_STEPS))
                .min(Comparator.comparingDouble(found -> StatUtils.sumSq(residuals(rough, found, roughError))))
                .orElseThrow();

        Agreement fine = new Agreement(builds, some(hertz, FINE_POINTS));
        measure(fine);
        for (int pass = 0; pass < 2; pass++) {
            point = descend(
                    fine,
                    point,
                    errorOf(fine, noise, Math.sqrt(Math.max(0, misfit * misfit - noise * noise))),
                    FINE_STEPS);
            measure(fine);
        }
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

    /** The starts at the deepest minima over the delay, and the one nearest to what was stated. */
    private List<double[]> scan(Agreement data, double shortest, double longest, double step) {
        ReflectionMap[][] maps = mapsOf(data, unknowns.withDelay(0));
        int first = (int) Math.floor(shortest / step);
        double[] costs = IntStream.rangeClosed(first, (int) (longest / step))
                .mapToDouble(i -> StatUtils.sumSq(data.errors(maps, unknowns.line(unknowns.withDelay(i * step)))))
                .toArray();
        List<Integer> minima = IntStream.range(0, costs.length)
                .filter(i ->
                        costs[i] <= costs[Math.max(0, i - 1)] && costs[i] <= costs[Math.min(costs.length - 1, i + 1)])
                .boxed()
                .toList();
        return Stream.concat(
                        minima.stream()
                                .sorted(Comparator.comparingDouble(i -> costs[i]))
                                .limit(STARTS - 1),
                        minima.stream().min(Comparator.comparingInt(i -> Math.abs(first + i))).stream())
                .distinct()
                .map(i -> unknowns.withDelay((first + i) * step))
                .toList();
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
        // Neighbours are two entries apart. Their difference holds the noise twice, and a smooth error hardly at all.
        double jumps = IntStream.range(2, errors.length)
                .mapToDouble(i -> Math.pow(errors[i] - errors[i - 2], 2))
                .sum();
        noise = Math.min(misfit, Math.sqrt(jumps / errors.length));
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
