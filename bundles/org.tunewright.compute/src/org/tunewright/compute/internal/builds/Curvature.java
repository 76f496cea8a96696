package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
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

    /**
     * Takes the slopes at a point.
     *
     * @param error the standard deviation of the real and of the imaginary part of each reflection
     */
    Curvature(Agreement data, Unknowns unknowns, double[] point, double error) {
        int count = point.length;
        weight = 1 / (error * error);
        squares = new double[count][count];
        gradient = point.clone();
        Layout board = unknowns.board(point);
        Complex[][] shown = data.behind(unknowns.line(point));
        ReflectionMap[][] maps = data.mapsAt(unknowns, point);
        Complex[] antenna = Agreement.antenna(maps, shown);
        // For each variable, the sum over the builds of its slope times the conjugate of the antenna's.
        double[][] withAntenna = new double[count][2 * data.size()];
        double[] errorsWithAntenna = new double[2 * data.size()];
        double[] sight = new double[data.size()];
        Map<Integer, Layout> boards = new HashMap<>();
        Map<Integer, Complex[][]> lines = new HashMap<>();
        Unknowns.OF_LINE.forEach(variable -> lines.put(variable, data.behind(unknowns.line(moved(point, variable)))));
        for (int build = 0; build < shown.length; build++) {
            Passage passage = new Passage(data, board, unknowns.ladder(point, build), antenna);
            int[] own = unknowns.variablesOf(build);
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
        return solver(damping)
                .solve(new ArrayRealVector(gradient).mapMultiply(-1))
                .toArray();
    }

    private DecompositionSolver solver(double damping) {
        double[][] whole = new double[gradient.length][gradient.length];
        for (int row = 0; row < whole.length; row++) {
            for (int column = 0; column <= row; column++) {
                whole[row][column] = squares[row][column];
                whole[column][row] = squares[row][column];
            }
            whole[row][row] += 1 + damping;
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(whole, false)).getSolver();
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
