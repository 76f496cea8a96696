package org.tunewright.compute.optimise;

import java.util.Arrays;

/**
 * Evaluates one ladder on one grid, over and over, without allocating.
 *
 * <p>It carries V and I from the antenna and forms K = (V - Z0 I) / (2 sqrt(Z0 R)). For lossless parts |K|² is the ratio
 * of reflected to delivered power. Unlike the reflection, K is linear in each part's immittance and has no plateau at
 * total reflection. With losses the ratio also counts heat, and is |T|² - 1 with T = (V + Z0 I) / (2 sqrt(Z0 R)).
 */
final class Kernel {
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
        for (int k = 0; k < grid.size; k++) {
            scale[k] = Math.sqrt(grid.weight[k] / (4 * grid.sourceResistance[k] * grid.resistance[k]));
        }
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

    /** Fills {@link #loss} and returns its largest entry, or NaN if there is one. */
    double evaluate(double[] logs) {
        carry(logs);
        double sign = lossless ? -1 : 1;
        double offset = lossless ? 0 : 1;
        double worst = 0;
        for (int k = 0; k < grid.size; k++) {
            double signed = sign * grid.sourceResistance[k];
            double re = scale[k] * (state.vr[k] + signed * state.ir[k]);
            double im = scale[k] * (state.vi[k] + signed * state.ii[k]);
            loss[k] = re * re + im * im - offset * grid.weight[k];
            worst = Math.max(worst, loss[k]);
        }
        return worst;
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
     * @return the worst ratio of the reflected power to what a row's limit allows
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
            attenuation[k] /= 4 * grid.sourceResistance[k] * grid.resistance[k];
        }
        double worst = 0;
        for (int k = 0; k < grid.size; k++) {
            worst = Math.max(worst, reflected[k] * grid.strictness[k]);
        }
        return worst;
    }

    /** The voltage and current at the source, after {@link #carry}. */
    Pair state() {
        return state;
    }
}
