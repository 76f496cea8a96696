package org.tunewright.compute.optimise;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;

/**
 * A part whose immittance is W = (a s + b) / (c s + d), where s is its value or the inverse of it, and a to d depend on
 * the row alone. A part with a stray is one: any fixed network around one impedance is bilinear in that impedance.
 */
final class BilinearStage extends BranchStage {
    private final double power;
    private final double startLog;
    /** The coefficients a and b, and c and d, each pair in the room of a voltage and a current. */
    private final Pair numerator;

    private final Pair denominator;
    private final double[] belowReal;
    private final double[] belowImaginary;
    private double scale;

    BilinearStage(int slot, RealReactor part, Grid grid) {
        super(slot, 1, part.connection(), grid);
        boolean inductor = part.nominal() instanceof Part.Inductor;
        power = inductor ? 1 : -1;
        startLog = Math.log(part.values().getFirst());
        belowReal = new double[grid.size];
        belowImaginary = new double[grid.size];
        // The impedance is top / bottom, and s is 1 at the value that the part has now.
        Pair top = new Pair(grid.size);
        Pair bottom = new Pair(grid.size);
        double fixed = part.loss().esr();
        for (int k = 0; k < grid.size; k++) {
            Complex core = part.core(grid.hertz(k));
            double stray = grid.omega[k] * part.stray();
            top.vr[k] = core.getReal();
            top.vi[k] = core.getImaginary();
            top.ir[k] = fixed;
            bottom.ir[k] = 1;
            if (inductor) {
                bottom.vr[k] = -stray * core.getImaginary();
                bottom.vi[k] = stray * core.getReal();
                bottom.ii[k] = stray * fixed;
            } else {
                top.ii[k] = stray;
            }
        }
        numerator = series ? top : bottom;
        denominator = series ? bottom : top;
    }

    @Override
    void fill(double[] logs, int slot) {
        scale = Math.exp(power * (logs[slot] - startLog));
        double s = scale;
        for (int k = 0; k < real.length; k++) {
            double dr = s * denominator.vr[k] + denominator.ir[k];
            double di = s * denominator.vi[k] + denominator.ii[k];
            double inverse = 1 / (dr * dr + di * di);
            belowReal[k] = dr * inverse;
            belowImaginary[k] = -di * inverse;
        }
        for (int k = 0; k < real.length; k++) {
            double nr = s * numerator.vr[k] + numerator.ir[k];
            double ni = s * numerator.vi[k] + numerator.ii[k];
            real[k] = nr * belowReal[k] - ni * belowImaginary[k];
            imaginary[k] = nr * belowImaginary[k] + ni * belowReal[k];
        }
    }

    /** dW / ds = (a - c W) / (c s + d). Building units needs no slopes, so they wait for the backward pass. */
    @Override
    void fillSlopes() {
        double s = power * scale;
        for (int k = 0; k < real.length; k++) {
            double nr = numerator.vr[k] - denominator.vr[k] * real[k] + denominator.vi[k] * imaginary[k];
            double ni = numerator.vi[k] - denominator.vr[k] * imaginary[k] - denominator.vi[k] * real[k];
            slopeReal[0][k] = s * (nr * belowReal[k] - ni * belowImaginary[k]);
            slopeImaginary[0][k] = s * (nr * belowImaginary[k] + ni * belowReal[k]);
        }
    }
}
