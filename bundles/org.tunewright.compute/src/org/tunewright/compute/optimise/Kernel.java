package org.tunewright.compute.optimise;

import java.util.Arrays;
import org.tunewright.compute.goal.Requirement;

/**
 * Evaluates one ladder on one grid, over and over, without allocating.
 *
 * <p>It carries V and I from the antenna and forms K = (V - Z0 I) / (2 sqrt(Z0 R)). For lossless parts |K|² is the ratio
 * of reflected to delivered power. Unlike the reflection, K is linear in each part's immittance and has no plateau at
 * total reflection. With losses the ratio also counts heat, and is |T|² - 1 with T = (V + Z0 I) / (2 sqrt(Z0 R)).
 *
 * <p>A source's reactance is one more part in series, and a radiation efficiency divides |T|². A row of a stop band holds its total efficiency over what is allowed, and the worst of these multiplies the result as a penalty.
 */
final class Kernel {
    /** With stop bands this is added to the loss. A perfect match would otherwise have none for a penalty to multiply, and would win whatever it let through. */
    private static final double FLOOR = 0.25;
    /** A stop band is aimed at with 0.004 dB to spare, which is more than a fit's last error. */
    private static final double STOP_MARGIN = 1.001;
    /** The weighted ratio of lost to delivered power at each frequency, after {@link #evaluate}. */
    final double[] loss;

    /** The derivatives of {@link #loss} by slot and frequency, after {@link #differentiate}. */
    final double[][] slope;

    /** The derivatives of the weighted K, which give the Gauss-Newton curvature. */
    final double[][] real;

    final double[][] imaginary;

    private final Grid grid;
    private final Stage[] stages;
    private final boolean lossless;

    private final double[] scale;
    private final double[] offset;
    private final Pair state;
    private final Pair sensitivity;

    /** Only a kernel that is made {@code differentiable} holds room for derivatives. */
    Kernel(Variables variables, Grid grid, boolean differentiable) {
        this.grid = grid;
        stages = variables.stagesOn(grid);
        lossless = variables.lossless();
        int room = differentiable ? grid.size : 0;
        loss = new double[grid.size];
        slope = new double[variables.start.length][room];
        real = new double[variables.start.length][room];
        imaginary = new double[variables.start.length][room];
        state = new Pair(grid.size);
        sensitivity = new Pair(room);
        scale = new double[grid.size];
        offset = new double[grid.size];
        for (int k = 0; k < grid.size; k++) {
            scale[k] =
                    Math.sqrt(grid.weight[k] / (4 * grid.sourceResistance[k] * grid.resistance[k] * grid.radiated[k]));
            offset[k] = grid.weight[k] * ((lossless ? 1 / grid.radiated[k] : 0) - 1)
                    + (k < grid.passing && grid.passing < grid.size ? FLOOR : 0);
        }
    }

    /** The number of rows in which power must pass; they come first. */
    int passing() {
        return grid.passing;
    }

    /** The largest {@link #loss} of some rows, after {@link #evaluate}; 0 of none. */
    double largest(int from, int to) {
        double largest = 0;
        for (int k = from; k < to; k++) {
            largest = Math.max(largest, loss[k]);
        }
        return largest;
    }

    /** The worst loss of the bands, and that of the stop bands, as one figure. */
    static double penalised(double worstLoss, double worstStop) {
        return worstStop <= 1 ? worstLoss : worstLoss * Math.pow(worstStop, Requirement.Reject.PENALTY);
    }

    /** Carries voltage and current from the antenna to the source. */
    void carry(double[] logs) {
        System.arraycopy(grid.resistance, 0, state.vr, 0, grid.size);
        System.arraycopy(grid.reactance, 0, state.vi, 0, grid.size);
        System.arraycopy(grid.ones, 0, state.ir, 0, grid.size);
        Arrays.fill(state.ii, 0);
        for (Stage stage : stages) {
            stage.forward(logs, state);
        }
    }

    /** Fills {@link #loss} and returns its largest entry with the stop bands' penalty, or NaN if there is one. */
    double evaluate(double[] logs) {
        carry(logs);
        double sign = lossless ? -1 : 1;

        for (int k = 0; k < grid.size; k++) {
            double signed = sign * grid.sourceResistance[k];
            double re = scale[k] * (state.vr[k] + signed * state.ir[k]);
            double im = scale[k] * (state.vi[k] + signed * state.ii[k]);
            loss[k] = re * re + im * im + offset[k];
        }
        for (int k = grid.passing; k < grid.size; k++) {
            loss[k] = STOP_MARGIN * grid.strictness[k] / (1 + loss[k]);
        }
        return penalised(largest(0, grid.passing), largest(grid.passing, grid.size));
    }

    /** Fills the derivatives at the values last evaluated, in one backward pass; with losses, in two. */
    void differentiate(double[] logs) {
        double sign = lossless ? -1 : 1;
        backward(logs, sign);
        for (int slot = 0; slot < slope.length; slot++) {
            double[] into = slope[slot];
            double[] re = real[slot];
            double[] im = imaginary[slot];
            for (int k = 0; k < grid.size; k++) {
                double signed = sign * grid.sourceResistance[k];
                into[k] = 2
                        * scale[k]
                        * ((state.vr[k] + signed * state.ir[k]) * re[k] + (state.vi[k] + signed * state.ii[k]) * im[k]);
            }
            for (int k = grid.passing; k < grid.size; k++) {
                into[k] *= -loss[k] * loss[k] / (STOP_MARGIN * grid.strictness[k]);
            }
        }
        if (!lossless) {
            backward(logs, -1);
        }
    }

    private void backward(double[] logs, double sign) {
        for (int k = 0; k < grid.size; k++) {
            sensitivity.vr[k] = scale[k];
            sensitivity.vi[k] = 0;
            sensitivity.ir[k] = sign * grid.sourceResistance[k] * scale[k];
            sensitivity.ii[k] = 0;
        }
        for (int i = stages.length - 1; i >= 0; i--) {
            stages[i].backward(logs, sensitivity, real, imaginary);
        }
    }

    /**
     * After {@link #carry}: fills in the share of the power that each row reflects, and the available over the delivered
     * power.
     *
     * @return the worst ratio of the reflected power, or in a stop band of the radiated power, to what a row's limit allows
     */
    double excess(double[] reflected, double[] attenuation) {
        // Two loops, because the first vectorises and a running maximum does not.
        for (int k = 0; k < grid.size; k++) {
            double source = grid.sourceResistance[k];
            double backR = state.vr[k] - source * state.ir[k];
            double backI = state.vi[k] - source * state.ii[k];
            double forthR = state.vr[k] + source * state.ir[k];
            double forthI = state.vi[k] + source * state.ii[k];
            attenuation[k] = forthR * forthR + forthI * forthI;
            reflected[k] = (backR * backR + backI * backI) / attenuation[k];
        }
        for (int k = 0; k < grid.size; k++) {
            attenuation[k] /= 4 * grid.sourceResistance[k] * grid.resistance[k] * grid.radiated[k];
        }
        double worst = 0;
        for (int k = 0; k < grid.passing; k++) {
            worst = Math.max(worst, reflected[k] * grid.strictness[k]);
        }
        for (int k = grid.passing; k < grid.size; k++) {
            worst = Math.max(worst, grid.strictness[k] / attenuation[k]);
        }
        return worst;
    }

    /** The voltage and current at the source, after {@link #carry}. */
    Pair state() {
        return state;
    }
}
