package org.tunewright.compute.internal.doubt;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Layout;

/**
 * The joint distribution of all that is in {@link Doubt doubt}: a normal one. Immutable.
 *
 * <p>Before any build each quantity is independent, with mean 0 and deviation 1. Builds give some of them another mean and a
 * covariance. Any that they do not name, such as a series that none of them held, keeps its prior.
 */
public final class Doubts {
    /** Before any build. */
    public static final Doubts PRIOR = new Doubts(List.of(), new double[0], new double[0][], new Effects() {});

    private final List<Doubt> learned;
    private final double[] mean;
    /** Times its own transpose it is the covariance. */
    private final double[][] root;

    private final Effects effects;

    /** What a quantity does beyond the parts. The response is taken as linear in it, over its posterior deviation. */
    public interface Effects {
        /** The scenario's board with a quantity so many deviations off. */
        default Layout board(Doubt doubt, Layout board, double deviations) {
            return new BoardShift(doubt, deviations).of(board);
        }

        /** The ohms that each deviation of a quantity adds to the antenna of the first state, which is known only through builds. */
        default Complex antenna(Doubt doubt, double hertz) {
            return Complex.ZERO;
        }

        /** Present if the part with an {@link Entry#index()} is soldered already: the last build has that value in that place. */
        default Optional<Kept> kept(Layout board, Ladder ladder, int index) {
            return Optional.empty();
        }
    }

    /**
     * A part that stays on the board. It is not drawn from its reel again, so this takes the place of its tolerance.
     *
     * @param doubt where it lies within that
     * @param factor on its value, as the builds show it
     * @param size the share of its value that each deviation adds
     */
    public record Kept(Doubt doubt, double factor, double size) {}

    private Doubts(List<Doubt> learned, double[] mean, double[][] root, Effects effects) {
        this.learned = learned;
        this.mean = mean;
        this.root = root;
        this.effects = effects;
    }

    /**
     * What builds leave of the doubts.
     *
     * @param learned the quantities that they tell of, each once
     * @param mean of each, in deviations from what the scenario's circuit has; so 0 for what the learned board already holds
     * @param covariance in the same units. It may be singular
     */
    public static Doubts posterior(List<Doubt> learned, double[] mean, double[][] covariance, Effects effects) {
        double[][] root = new double[learned.size()][learned.size()];
        if (!learned.isEmpty()) {
            // A covariance is symmetric, so U S U' is the matrix itself, and U times the roots of S is a root of it.
            SingularValueDecomposition axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(covariance));
            double[] variances = axes.getSingularValues();
            for (int row = 0; row < root.length; row++) {
                for (int axis = 0; axis < root.length; axis++) {
                    root[row][axis] = axes.getU().getEntry(row, axis) * Math.sqrt(variances[axis]);
                }
            }
        }
        return new Doubts(List.copyOf(learned), mean.clone(), root, effects);
    }

    /** The quantities that builds have told of. */
    public List<Doubt> learned() {
        return learned;
    }

    /** What they do to the board and the antenna. */
    public Effects effects() {
        return effects;
    }

    /** The mean of a quantity, in deviations. */
    public double meanOf(Doubt doubt) {
        int index = learned.indexOf(doubt);
        return index < 0 ? 0 : mean[index];
    }

    /** The standard deviation of a quantity taken alone, as a share of its prior's. */
    public double spreadOf(Doubt doubt) {
        int index = learned.indexOf(doubt);
        return index < 0 ? 1 : Math.sqrt(StatUtils.sumSq(root[index]));
    }

    /** Turns independent normal numbers into one draw. The {@link #learned()} quantities come first, and then any others. */
    public double[] drawOf(double[] normal) {
        double[] draw = normal.clone();
        for (int row = 0; row < root.length; row++) {
            draw[row] = mean[row];
            for (int axis = 0; axis < root.length; axis++) {
                draw[row] += root[row][axis] * normal[axis];
            }
        }
        return draw;
    }
}
