package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.tunewright.compute.internal.layout.Layout;

/**
 * The squared errors of some builds and the priors, as a quadratic about one point: Gauss and Newton's normal equations.
 *
 * <p>A variable of one build moves the antenna, and through it the errors of all builds. Differences of those would cost the
 * square of the builds. So the slopes are taken with the antenna held, where a build has only its own few, and the antenna
 * is then eliminated at each frequency (Kaufman's form of variable projection, 1975).
 */
final class Curvature {
    /** In standard deviations. The delay's spans many turns, so the step must be small. */
    private static final double SLOPE_STEP = 1e-6;

    private final double weight;

    /** Only the lower triangle is summed. */
    private final double[][] squares;

    private final double[] gradient;

    /** The antenna's reflection, by frequency. */
    private final Complex[] antenna;

    /** By frequency, the sum of the squared slopes of what the builds show to the antenna's reflection. */
    private final double[] sight;

    /** For each variable, the sum over the builds of its slope times the conjugate of the antenna's, over the root of the sight. */
    private final double[][] withAntenna;

    /**
     * Takes the slopes at a point.
     *
     * @param error the standard deviation of the real and of the imaginary part of each reflection
     */
    Curvature(Agreement data, Unknowns unknowns, double[] point, double error) {
        this(data, unknowns, point, error, variable -> true);
    }

    /** The same where only some variables move. The others keep their priors. */
    Curvature(Agreement data, Unknowns unknowns, double[] point, double error, IntPredicate moves) {
        int count = point.length;
        weight = 1 / (error * error);
        squares = new double[count][count];
        gradient = point.clone();
        Layout board = unknowns.board(point);
        Complex[][] shown = data.behind(unknowns.line(point));
        ReflectionMap[][] maps = data.mapsAt(unknowns, point);
        antenna = Agreement.antenna(maps, shown);
        withAntenna = new double[count][2 * data.size()];
        double[] errorsWithAntenna = new double[2 * data.size()];
        sight = new double[data.size()];
        Map<Integer, Layout> boards = new HashMap<>();
        Map<Integer, Complex[][]> lines = new HashMap<>();
        Unknowns.OF_LINE.forEach(variable -> lines.put(variable, data.behind(unknowns.line(moved(point, variable)))));
        for (int build = 0; build < shown.length; build++) {
            Passage passage = new Passage(data, board, unknowns.ladder(point, build), antenna);
            int[] own = IntStream.of(unknowns.variablesOf(build)).filter(moves).toArray();
            double[][] slopes = new double[own.length][];
            double[] errors = difference(shown[build], passage.shown(), 1);
            for (int n = 0; n < own.length; n++) {
                double[] there = moved(point, own[n]);
                slopes[n] = lines.containsKey(own[n])
                        ? difference(lines.get(own[n])[build], shown[build], SLOPE_STEP)
                        : difference(
                                passage.shown(),
                                passage.shownWith(
                                        unknowns.isOfBoard(own[n])
                                                ? boards.computeIfAbsent(own[n], any -> unknowns.board(there))
                                                : board,
                                        unknowns.ladder(there, build)),
                                SLOPE_STEP);
                // Where the antenna cannot be seen, nothing has a slope.
                IntStream.range(0, data.size()).filter(i -> !passage.sees(i)).forEach(zeroIn(slopes[n]));
                passage.addProjection(slopes[n], withAntenna[own[n]]);
            }
            passage.addProjection(errors, errorsWithAntenna);
            passage.addSight(sight);
            add(own, slopes, errors, weight);
        }
        for (int row = 0; row < errorsWithAntenna.length; row++) {
            double scale = sight[row / 2] > 0 ? 1 / Math.sqrt(sight[row / 2]) : 0;
            errorsWithAntenna[row] *= scale;
            for (double[] column : withAntenna) {
                column[row] *= scale;
            }
        }
        add(IntStream.range(0, count).toArray(), withAntenna, errorsWithAntenna, -weight);
    }

    /** The way to the quadratic's minimum. Damping, which adds to the weight of the priors, shortens it. */
    double[] step(double damping) {
        return new CholeskyDecomposition(precision(damping))
                .getSolver()
                .solve(new ArrayRealVector(gradient).mapMultiply(-1))
                .toArray();
    }

    /** The antenna's reflection at one of the frequencies. */
    Complex antenna(int i) {
        return antenna[i];
    }

    /** By how much an error in the measured reflections is magnified in that. */
    double magnification(int i) {
        return 1 / Math.sqrt(sight[i]);
    }

    /** How that moves with each variable: the real parts, and the imaginary ones. */
    RealMatrix antennaSlopes(int i) {
        RealMatrix slopes = new Array2DRowRealMatrix(2, gradient.length);
        for (int variable = 0; variable < gradient.length; variable++) {
            slopes.setEntry(0, variable, withAntenna[variable][2 * i] * magnification(i));
            slopes.setEntry(1, variable, withAntenna[variable][2 * i + 1] * magnification(i));
        }
        return slopes;
    }

    /** The inverse of the variables' covariance, by Laplace's approximation; with more weight on the priors if it is damped. */
    RealMatrix precision(double damping) {
        double[][] whole = new double[gradient.length][gradient.length];
        for (int row = 0; row < whole.length; row++) {
            for (int column = 0; column <= row; column++) {
                whole[row][column] = squares[row][column];
                whole[column][row] = squares[row][column];
            }
            whole[row][row] += 1 + damping;
        }
        return new Array2DRowRealMatrix(whole, false);
    }

    /** The variables ascend. */
    private void add(int[] variables, double[][] slopes, double[] errors, double factor) {
        for (int row = 0; row < variables.length; row++) {
            gradient[variables[row]] += factor * dot(slopes[row], errors);
            for (int column = 0; column <= row; column++) {
                squares[variables[row]][variables[column]] += factor * dot(slopes[row], slopes[column]);
            }
        }
    }

    private static IntConsumer zeroIn(double[] pairs) {
        return i -> Arrays.fill(pairs, 2 * i, 2 * i + 2, 0);
    }

    private static double[] moved(double[] point, int variable) {
        double[] moved = point.clone();
        moved[variable] += SLOPE_STEP;
        return moved;
    }

    /** Real and imaginary parts in turn, over a step. A frequency at which nothing passes tells nothing. */
    private static double[] difference(Complex[] first, Complex[] second, double step) {
        double[] pairs = new double[2 * first.length];
        for (int i = 0; i < first.length; i++) {
            double real = (first[i].getReal() - second[i].getReal()) / step;
            double imaginary = (first[i].getImaginary() - second[i].getImaginary()) / step;
            if (Double.isFinite(real + imaginary)) {
                pairs[2 * i] = real;
                pairs[2 * i + 1] = imaginary;
            }
        }
        return pairs;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
