package org.tunewright.compute.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Scans the delays that a sweep's phase allows for the one that leaves the best RLC fit, then does so for the loss. */
final class FeedLineFit {
    private static final int POINTS = 61;
    private static final int STEPS_PER_TURN = 24;
    private static final int MOST_STEPS = 6000;

    /** A delay is a rival if its rms misfit is within this factor of the best, plus the noise of a good analyser. */
    private static final double RIVAL = 2;

    private static final double NOISE = 5e-4;

    private final Sweep samples;
    private final Band band;
    private final double impedance;
    private final double phaseDelay;

    FeedLineFit(Sweep measured, Band band, double impedance) {
        this.band = band;
        this.impedance = impedance;
        samples = Sweep.of(band, POINTS, measured::at);
        Sweep all = measured.within(band, POINTS);
        double turned = 0;
        for (int i = 1; i < all.size(); i++) {
            turned += reflection(all, i - 1)
                    .multiply(reflection(all, i).conjugate())
                    .getArgument();
        }
        phaseDelay = Math.max(0, turned) / (4 * Math.PI * (band.high() - band.low()));
    }

    LineEstimate best() {
        double turn = 1 / (2 * band.high());
        // A resonance turns the phase by at most a full circle more or less than the line does.
        double doubt = 1 / (2 * (band.high() - band.low()));
        double shortest = Math.max(0, phaseDelay - doubt);
        double longest = phaseDelay + doubt / 2;
        double step = Math.max(turn / STEPS_PER_TURN, (longest - shortest) / MOST_STEPS);
        double[] misfits = DoubleStream.iterate(shortest, delay -> delay <= longest + step, delay -> delay + step)
                .map(delay -> misfit(delay, 0))
                .toArray();
        double delay = shortest;
        double least = Double.POSITIVE_INFINITY;
        List<UnivariatePointValuePair> tried = new ArrayList<>();
        for (int i = 0; i < misfits.length; i++) {
            tried.add(new UnivariatePointValuePair(shortest + i * step, misfits[i]));
            if (misfits[i] <= misfits[Math.max(0, i - 1)]
                    && misfits[i] <= misfits[Math.min(misfits.length - 1, i + 1)]) {
                double near = shortest + i * step;
                UnivariatePointValuePair found =
                        minimum(value -> misfit(value, 0), Math.max(0, near - step), near + step);
                tried.add(found);
                // A longer line must fit clearly better than a shorter one.
                if (found.getValue() < 0.9 * least) {
                    least = found.getValue();
                    delay = found.getPoint();
                }
            }
        }
        FeedLine line = withLoss(misfit(0, 0) <= least * 1.1 + 1e-12 ? 0 : delay, step, least);
        double misfit = Math.sqrt(misfit(line.delay(), line.lossDb()) / POINTS);
        DoubleSummaryStatistics rivals = DoubleStream.concat(
                        DoubleStream.of(line.delay()),
                        tried.stream()
                                .filter(rival -> Math.sqrt(rival.getValue() / POINTS) <= RIVAL * misfit + NOISE)
                                .mapToDouble(UnivariatePointValuePair::getPoint))
                .summaryStatistics();
        // One step turns the reflection by 15 degrees, which a match of a VSWR of 2 only just bears.
        boolean sure = misfit < LineEstimate.RESONATOR && rivals.getMax() - rivals.getMin() <= turn / STEPS_PER_TURN;
        return new LineEstimate(line, rivals.getMin(), rivals.getMax(), misfit, sure);
    }

    private FeedLine withLoss(double delay, double step, double lossless) {
        double most = IntStream.range(0, POINTS)
                .mapToDouble(i -> -10
                        * Math.log10(reflection(samples, i).abs())
                        * Math.sqrt(band.center() / samples.frequency(i)))
                .min()
                .orElseThrow();
        if (delay > 0 && most > 0 && Double.isFinite(most)) {
            DoubleFunction<UnivariatePointValuePair> refit =
                    loss -> minimum(value -> misfit(value, loss), Math.max(0, delay - 3 * step), delay + 3 * step);
            UnivariatePointValuePair loss = minimum(value -> refit.apply(value).getValue(), 0, most);
            // The antenna's own departures from a resonator would pass for a little loss.
            if (loss.getValue() < lossless / 4 && loss.getPoint() > 0.005) {
                return line(refit.apply(loss.getPoint()).getPoint(), loss.getPoint());
            }
        }
        return line(delay, 0);
    }

    private FeedLine line(double delay, double lossDb) {
        return new FeedLine(delay, lossDb, band.center(), impedance);
    }

    private Complex reflection(Sweep sweep, int index) {
        return Reflection.of(sweep.impedance(index), impedance);
    }

    private double misfit(double delay, double lossDb) {
        FeedLine line = line(delay, lossDb);
        Complex[] series = new Complex[POINTS];
        Arrays.setAll(
                series,
                i -> line.removeFrom(samples.impedance(i), samples.frequency(i)).divide(impedance));
        return Math.min(
                resonatorMisfit(series),
                resonatorMisfit(Arrays.stream(series).map(Reflection::inverse).toArray(Complex[]::new)));
    }

    /** The squared distance on the chart from the nearest a + j(b u - c / u), where u is the relative frequency. */
    private double resonatorMisfit(Complex[] immittance) {
        double[] weights = Arrays.stream(immittance)
                .mapToDouble(value -> 2 / Math.pow(value.add(1).abs(), 2))
                .toArray();
        SimpleRegression real = new SimpleRegression(false);
        SimpleRegression rising = new SimpleRegression(false);
        SimpleRegression falling = new SimpleRegression(false);
        double[][] terms = new double[POINTS][];
        double[] imaginary = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double u = samples.frequency(i) / band.center();
            terms[i] = new double[] {weights[i] * u, -weights[i] / u};
            imaginary[i] = weights[i] * immittance[i].getImaginary();
            real.addData(weights[i], weights[i] * immittance[i].getReal());
            rising.addData(terms[i][0], imaginary[i]);
            falling.addData(terms[i][1], imaginary[i]);
        }
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(terms, false)).getSolver();
        double[] parts = solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(imaginary, false)).toArray()
                : new double[2];
        if (parts[0] < 0 || parts[1] < 0) {
            parts = rising.getSlope() > 0
                    ? new double[] {rising.getSlope(), 0}
                    : new double[] {0, Math.max(0, falling.getSlope())};
        }
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double u = samples.frequency(i) / band.center();
            Complex fit = new Complex(real.getSlope(), parts[0] * u - parts[1] / u);
            sum += Math.pow(
                    Reflection.of(fit, 1)
                            .subtract(Reflection.of(immittance[i], 1))
                            .abs(),
                    2);
        }
        return Double.isNaN(sum) ? Double.MAX_VALUE : sum;
    }

    private static UnivariatePointValuePair minimum(UnivariateFunction function, double from, double to) {
        return new BrentOptimizer(1e-9, (to - from) * 1e-5)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to));
    }
}
