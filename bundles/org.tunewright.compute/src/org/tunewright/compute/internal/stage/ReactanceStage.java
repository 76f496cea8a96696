package org.tunewright.compute.internal.stage;

import org.tunewright.compute.circuit.Connection;

/**
 * An inductor or capacitor that is ideal or of constant Q. Its impedance (series) or admittance (shunt) is a complex
 * constant times the frequency or its inverse, times the value or its inverse, so both passes are plain array loops.
 */
final class ReactanceStage implements Stage {
    private final int slot;
    private final boolean series;
    private final double power;
    private final double[] shape;
    private final double unitReal;
    private final double unitImaginary;
    private final double[] addedReal;
    private final double[] addedImaginary;
    private double scale;

    ReactanceStage(int slot, Connection connection, boolean inductor, double q, Grid grid) {
        this.slot = slot;
        series = connection == Connection.SERIES;
        power = series == inductor ? 1 : -1;
        shape = power > 0 ? grid.omega : grid.inverseOmega;
        double norm = series ? 1 : 1 + 1 / (q * q);
        unitReal = 1 / q / norm;
        unitImaginary = power / norm;
        addedReal = new double[grid.size];
        addedImaginary = new double[grid.size];
    }

    @Override
    public void forward(double[] logs, Pair state) {
        scale = Math.exp(power * logs[slot]);
        double[] fromR = series ? state.ir : state.vr;
        double[] fromI = series ? state.ii : state.vi;
        double[] toR = series ? state.vr : state.ir;
        double[] toI = series ? state.vi : state.ii;
        double cr = scale * unitReal;
        double ci = scale * unitImaginary;
        for (int k = 0; k < shape.length; k++) {
            double real = shape[k] * (cr * fromR[k] - ci * fromI[k]);
            double imaginary = shape[k] * (cr * fromI[k] + ci * fromR[k]);
            addedReal[k] = real;
            addedImaginary[k] = imaginary;
            toR[k] += real;
            toI[k] += imaginary;
        }
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        double[] fromR = series ? sensitivity.vr : sensitivity.ir;
        double[] fromI = series ? sensitivity.vi : sensitivity.ii;
        double[] toR = series ? sensitivity.ir : sensitivity.vr;
        double[] toI = series ? sensitivity.ii : sensitivity.vi;
        double[] slopeR = real[slot];
        double[] slopeI = imaginary[slot];
        double cr = scale * unitReal;
        double ci = scale * unitImaginary;
        for (int k = 0; k < shape.length; k++) {
            slopeR[k] = power * (fromR[k] * addedReal[k] - fromI[k] * addedImaginary[k]);
            slopeI[k] = power * (fromR[k] * addedImaginary[k] + fromI[k] * addedReal[k]);
            toR[k] += shape[k] * (cr * fromR[k] - ci * fromI[k]);
            toI[k] += shape[k] * (cr * fromI[k] + ci * fromR[k]);
        }
    }
}
