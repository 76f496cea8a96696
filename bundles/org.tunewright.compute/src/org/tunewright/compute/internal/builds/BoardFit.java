package org.tunewright.compute.internal.builds;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.sweep.Sweep;

/**
 * Fits the {@link Unknowns} of a board until its builds agree on one antenna.
 *
 * <ol>
 *   <li>The error has a minimum at every half wavelength of delay, so the delay is scanned, with the board as stated.
 *   <li>From the best few minima, Levenberg's method moves all variables, on a few frequencies.
 *   <li>While the best leaves an error, the delays half a turn and a turn from it are tried too.
 *   <li>The best of these is finished on more frequencies. What error is then left tells how far the data can be trusted against the priors, and the fit is repeated with that weight.
 * </ol>
 *
 * <p>Of many builds only a few take these steps. All are then fitted from their delay.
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

    /** So many builds show the delay as well as any more do, and outvote a wrong one among them. */
    private static final int PANEL = 5;

    /** A glance at a slip takes so many frequencies, and a rough fit of it so many steps. */
    private static final int GLANCE_POINTS = 12;

    private static final int GLANCE_STEPS = 5;

    /** The weight of the error in the {@link #cost()}: about the independent numbers that are left in a smooth one after a fit. */
    private static final double EVIDENCE = 6;

    /** An analyser drifts by about this between two sweeps, so no smaller error speaks for or against anything. */
    static final double DRIFT = 0.002;

    /** Fewer frequencies cannot tell noise from a smooth error, so all of it is taken to be smooth. */
    private static final int FEWEST_FOR_NOISE = 10;

    private final Layout stated;
    private final double statedDelay;
    private final List<Soldered> builds;
    private final double[] hertz;
    private final Unknowns unknowns;
    private final IProgressMonitor monitor;

    private final DelayScan delays;

    private double[] point;
    private double misfit;
    private double noise;

    /** The squared misfit of each build. */
    private double[] squares;

    /**
     * Prepares a fit.
     *
     * @param hertz the frequencies that all builds cover
     * @param statedDelay of the pigtail, which may be too much by all of itself
     */
    BoardFit(Layout stated, List<Soldered> builds, double[] hertz, double statedDelay, IProgressMonitor monitor) {
        this.stated = stated;
        this.statedDelay = statedDelay;
        this.builds = builds;
        this.hertz = hertz;
        this.monitor = monitor;
        double highest = hertz[hertz.length - 1];
        delays = DelayScan.of(highest, statedDelay);
        // Of two delays that fit alike, the prior then prefers the one nearer to what was stated.
        unknowns = new Unknowns(stated, builds, delays.longest() / 8, (hertz[0] + highest) / 2, true);
    }

    /** Takes all the steps. */
    BoardFit inFull() {
        if (builds.size() > PANEL) {
            return inFullFrom(panel().inFull().delay());
        }
        Agreement rough = new Agreement(builds, some(hertz, ROUGH_POINTS));
        point = bestTurn(rough, scan(rough));
        return finish(new Agreement(builds, some(hertz, FINE_POINTS)));
    }

    /** The same from a delay that is about right. It descends on few frequencies, which is enough to judge a slip, and for many builds. */
    BoardFit inFullFrom(double delay) {
        Agreement rough = new Agreement(builds, some(hertz, ROUGH_POINTS));
        double[] start = unknowns.withDelay(delay);
        point = builds.size() > PANEL ? bestOf(rough, Stream.of(start)).point() : bestTurn(rough, List.of(start));
        return finish(rough);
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
        point = builds.size() > PANEL
                ? unknowns.withDelay(panel().scanning().delay())
                : scan(data).getFirst();
        measure(data);
        return this;
    }

    /** Goes on from a glance, far enough to rank a slip. */
    BoardFit roughly() {
        Agreement data = new Agreement(builds, some(hertz, GLANCE_POINTS));
        point = new Levenberg(data, unknowns, errorOf(data, 0, USUAL_ERROR), true)
                .descend(point, GLANCE_STEPS, monitor);
        measure(data);
        return this;
    }

    /** A few builds that differ, spread over all. */
    private BoardFit panel() {
        Set<Ladder> seen = new HashSet<>();
        List<Soldered> unlike =
                builds.stream().filter(build -> seen.add(build.ladder())).toList();
        int count = Math.min(PANEL, unlike.size());
        return new BoardFit(
                stated,
                IntStream.range(0, count)
                        .mapToObj(n -> unlike.get(n * unlike.size() / count))
                        .toList(),
                hertz,
                statedDelay,
                monitor);
    }

    private double[] bestTurn(Agreement rough, List<double[]> starts) {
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
        return best.point();
    }

    private BoardFit finish(Agreement last) {
        Agreement fine = new Agreement(builds, some(hertz, FINE_POINTS));
        measure(fine);
        for (int pass = 0; pass < 2; pass++) {
            point = new Levenberg(last, unknowns, errorOf(last, noise, smoothError()), false)
                    .descend(point, FINE_STEPS, monitor);
            measure(fine);
        }
        return this;
    }

    /** Where a rough descent ended, and whether that leaves so little that no other delay is worth trying. */
    private record Landing(double[] point, double cost, boolean clean) {}

    private Landing bestOf(Agreement rough, Stream<double[]> starts) {
        return starts.map(start -> {
                    point = new Levenberg(rough, unknowns, errorOf(rough, 0, ROUGH_ERROR), true)
                            .descend(start, ROUGH_STEPS, monitor);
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

    /** By how much the cost would fall if one build needed no bending, and missed by no more than the others. */
    double blameOf(int build) {
        double others = (StatUtils.sum(squares) - squares[build]) / (squares.length - 1);
        return costOf(misfit) - costOf(Math.sqrt(others)) + unknowns.strain(point, build);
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

    /** What is still in doubt. An error that the fit has soaked up leaves no misfit, so it counts as no less than the drift. */
    Posterior posterior(Sweep antenna, boolean lastIsSoldered) {
        Agreement data = new Agreement(builds, some(hertz, ROUGH_POINTS));
        double smooth = Math.max(DRIFT, smoothError());
        // Noise averages out over as many points as the fit had.
        double averaged = noise
                * Math.sqrt((double) data.size()
                        / (builds.size() > PANEL ? data.size() : Math.min(FINE_POINTS, hertz.length)));
        return new Posterior(
                builds,
                antenna,
                unknowns,
                point,
                new Curvature(data, unknowns, point, errorOf(data, averaged, smooth)),
                Math.max(DRIFT, misfit),
                lastIsSoldered);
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
        ReflectionMap[][] maps = data.mapsAt(unknowns, unknowns.withDelay(0));
        return delay -> StatUtils.sumSq(data.errors(maps, unknowns.line(unknowns.withDelay(delay))));
    }

    private void measure(Agreement data) {
        double[] errors = data.errors(data.mapsAt(unknowns, point), unknowns.line(point));
        int rows = 2 * data.size();
        squares = IntStream.range(0, builds.size())
                .mapToDouble(build -> 2 * StatUtils.sumSq(errors, build * rows, rows) / rows)
                .toArray();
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
