package org.tunewright.compute.internal.fit;

import org.tunewright.compute.internal.goal.Objective;

/** What a {@link Descent} lowers: a figure for each of some rows, with its slopes. One thread may use it. */
abstract class Residuals {

    /** The weighted shortfall of each row, after {@link #evaluate}. The aims come first, and then the hard limits. */
    public final double[] loss;

    /** The derivatives of {@link #loss} by slot and row, after {@link #differentiate}. */
    final double[][] slope;

    /** The derivatives of a complex number whose squared magnitude curves as the loss does. */
    final double[][] real;

    final double[][] imaginary;

    /** The number of rows that are aims. */
    final int passing;

    /** Only those that are made {@code differentiable} hold room for derivatives. */
    Residuals(int slots, int rows, int passing, boolean differentiable) {
        int room = differentiable ? rows : 0;
        this.passing = passing;
        loss = new double[rows];
        slope = new double[slots][room];
        real = new double[slots][room];
        imaginary = new double[slots][room];
    }

    /** Fills {@link #loss} for the logarithms of some values, and returns the {@link Objective}, which may be NaN. */
    public abstract double evaluate(double[] logs);

    /** Fills the derivatives at the values last evaluated. */
    abstract void differentiate(double[] logs);

    /** What each aim's {@link #loss} holds beyond its shortfall, for the penalty of the hard limits to multiply. */
    public final double floor() {
        return passing < loss.length ? Objective.FLOOR : 0;
    }

    /** The largest {@link #loss} of some rows, after {@link #evaluate}; 0 of none. */
    final double largest(int from, int to) {
        double largest = 0;
        for (int k = from; k < to; k++) {
            largest = Math.max(largest, loss[k]);
        }
        return largest;
    }
}
