package org.tunewright.compute.internal.fit;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.goal.Requirement;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.internal.stage.Pair;
import org.tunewright.compute.internal.stage.Stage;

/**
 * The one objective. It evaluates one network on one grid, over and over, without allocating. One thread may use it.
 *
 * <p>It carries V and I from an antenna that takes 1 A to the source, where they make two waves. With the load's resistance R and the source's Z0:
 *
 * <pre>
 * K = (V - Z0 I) / (2 sqrt(Z0 R))     |K|² is the reflected over the delivered power
 * T = (V + Z0 I) / (2 sqrt(Z0 R))     |T|² is the available over the delivered power
 * </pre>
 *
 * <p>A row's <i>loss</i> is the ratio of lost to delivered power, |T|² - 1. Unlike the reflection, K and T are linear in each part's immittance, and have no plateau at total reflection. A radiation efficiency divides |T|².
 *
 * <p>A row of a stop band holds its total efficiency over what is allowed, and the worst of these multiplies the result as a penalty.
 */
public final class Kernel {
    /** With stop bands this is added to the loss. A perfect match would otherwise have none for a penalty to multiply, and would win whatever it let through. */
    private static final double FLOOR = 0.25;
    /** A stop band is aimed at with 0.004 dB to spare, which is more than a fit's last error. */
    private static final double STOP_MARGIN = 1.001;

    private static final double FORTH = 1;
    private static final double BACK = -1;

    /** The weighted loss of each row, after {@link #evaluate}. */
    public final double[] loss;
    /** The derivatives of {@link #loss} by slot and row, after {@link #differentiate}. */
    final double[][] slope;
    /** The derivatives of the weighted K, which give the Gauss-Newton curvature. */
    final double[][] real;

    final double[][] imaginary;

    private final Grid grid;
    private final Stage circuit;
    /** The wave that gives the loss. Without heat |T|² - 1 is |K|², and K keeps its digits near a perfect match, where the difference has none. */
    private final double direction;
    /** A row's loss is the squared magnitude of that wave times its scale, plus its offset. */
    private final double[] scale;

    private final double[] offset;
    /** What turns |V + Z0 I|² into the available over the radiated power. */
    private final double[] perWave;

    private final Pair state;
    private final Pair sensitivity;

    /** Only a kernel that is made {@code differentiable} holds room for derivatives. */
    public Kernel(Variables variables, Grid grid, boolean differentiable) {
        this.grid = grid;
        circuit = variables.stageOn(grid);
        direction = variables.lossless() ? BACK : FORTH;
        int room = differentiable ? grid.size : 0;
        loss = new double[grid.size];
        slope = new double[variables.start.length][room];
        real = new double[variables.start.length][room];
        imaginary = new double[variables.start.length][room];
        state = new Pair(grid.size);
        sensitivity = new Pair(room);
        perWave = new double[grid.size];
        scale = new double[grid.size];
        offset = new double[grid.size];
        for (int k = 0; k < grid.size; k++) {
            perWave[k] = 1 / (4 * grid.sourceResistance[k] * grid.resistance[k] * grid.radiated[k]);
            scale[k] = Math.sqrt(grid.weight[k] * perWave[k]);
            // |T|² is |K|² + 1, and the radiation efficiency divides that 1 too.
            double unreflected = direction == BACK ? 1 / grid.radiated[k] : 0;
            double floor = k < grid.passing && grid.passing < grid.size ? FLOOR : 0;
            offset[k] = grid.weight[k] * (unreflected - 1) + floor;
        }
    }

    /** The worst loss of the bands, and that of the stop bands, as one figure. */
    public static double penalised(double worstLoss, double worstStop) {
        return worstStop <= 1 ? worstLoss : worstLoss * Math.pow(worstStop, Requirement.Reject.PENALTY);
    }

    /** Carries voltage and current from the antenna to the source. */
    public void carry(double[] logs) {
        circuit.start(logs, grid, state);
    }

    /** Fills {@link #loss} and returns its largest entry with the stop bands' penalty, or NaN if there is one. */
    public double evaluate(double[] logs) {
        carry(logs);
        for (int k = 0; k < grid.size; k++) {
            double ohms = direction * grid.sourceResistance[k];
            double re = scale[k] * (state.vr[k] + ohms * state.ir[k]);
            double im = scale[k] * (state.vi[k] + ohms * state.ii[k]);
            loss[k] = re * re + im * im + offset[k];
        }
        // One over 1 + loss is the efficiency, which a stop band limits.
        for (int k = grid.passing; k < grid.size; k++) {
            loss[k] = STOP_MARGIN * grid.strictness[k] / (1 + loss[k]);
        }
        return penalised(largest(0, grid.passing), largest(grid.passing, grid.size));
    }

    /**
     * After {@link #carry}: fills in the share of the power that each row reflects, and the available over the delivered power.
     *
     * @return the worst ratio of the reflected power, or in a stop band of the radiated power, to what a row's limit allows
     */
    public double excess(double[] reflected, double[] attenuation) {
        // Separate loops, because the first two vectorise and a running maximum does not.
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
            attenuation[k] *= perWave[k];
        }
        double worst = 0;
        for (int k = 0; k < grid.passing; k++) {
            worst = larger(worst, reflected[k] * grid.strictness[k]);
        }
        for (int k = grid.passing; k < grid.size; k++) {
            worst = Math.max(worst, grid.strictness[k] / attenuation[k]);
        }
        return worst;
    }

    /** Like {@link Math#max}, which is a call until the optimising compiler has run. A short command ends before that. */
    public static double larger(double largest, double value) {
        return value > largest || Double.isNaN(value) ? value : largest;
    }

    /** The impedance that the source sees in a row, after {@link #carry}. */
    public Complex impedance(int row) {
        return new Complex(state.vr[row], state.vi[row]).divide(new Complex(state.ir[row], state.ii[row]));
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

    /** Fills the derivatives at the values last evaluated. One backward pass gives a wave's slope to every value. */
    void differentiate(double[] logs) {
        backward(logs, direction);
        for (int slot = 0; slot < slope.length; slot++) {
            double[] into = slope[slot];
            double[] re = real[slot];
            double[] im = imaginary[slot];
            // d|w|² = 2 Re(w* dw)
            for (int k = 0; k < grid.size; k++) {
                double ohms = direction * grid.sourceResistance[k];
                into[k] = 2
                        * scale[k]
                        * ((state.vr[k] + ohms * state.ir[k]) * re[k] + (state.vi[k] + ohms * state.ii[k]) * im[k]);
            }
            // A stop band's row is c / (1 + loss), whose slope is that of the loss times -row² / c.
            for (int k = grid.passing; k < grid.size; k++) {
                into[k] *= -loss[k] * loss[k] / (STOP_MARGIN * grid.strictness[k]);
            }
        }
        // The curvature always comes from K. Much of T's change only turns it, and would pass for curvature.
        if (direction != BACK) {
            backward(logs, BACK);
        }
    }

    private void backward(double[] logs, double wave) {
        for (int k = 0; k < grid.size; k++) {
            sensitivity.set(k, scale[k], 0, wave * grid.sourceResistance[k] * scale[k], 0);
        }
        circuit.backward(logs, sensitivity, real, imaginary);
    }
}
