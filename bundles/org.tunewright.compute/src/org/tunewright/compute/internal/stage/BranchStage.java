package org.tunewright.compute.internal.stage;

import org.tunewright.compute.circuit.Connection;

/** A part that adds an impedance in series or an admittance in shunt. Subclasses give that immittance and its slopes. */
abstract class BranchStage implements Stage {
    final boolean series;
    final double[] real;
    final double[] imaginary;

    /** The derivatives of the immittance by the logarithm of each value. */
    final double[][] slopeReal;

    final double[][] slopeImaginary;

    private final int firstSlot;
    private final double[] driveReal;
    private final double[] driveImaginary;
    /** The fixed immittance of its own arm, if there is any. */
    private FixedBranch beside;

    BranchStage(int firstSlot, int slots, Connection connection, Grid grid) {
        this.firstSlot = firstSlot;
        series = connection == Connection.SERIES;
        real = new double[grid.size];
        imaginary = new double[grid.size];
        slopeReal = new double[slots][grid.size];
        slopeImaginary = new double[slots][grid.size];
        driveReal = new double[grid.size];
        driveImaginary = new double[grid.size];
    }

    /** Fills the immittance and its slopes for the values from a slot on. */
    abstract void fill(double[] logs, int slot);

    /** For a subclass whose {@link #fill} leaves the slopes out. */
    void fillSlopes() {
        // Most have them by now.
    }

    @Override
    public final void forward(double[] logs, Pair state) {
        fill(logs, firstSlot);
        System.arraycopy(series ? state.ir : state.vr, 0, driveReal, 0, real.length);
        System.arraycopy(series ? state.ii : state.vi, 0, driveImaginary, 0, real.length);
        addArm(driveReal, driveImaginary, series ? state.vr : state.ir, series ? state.vi : state.ii);
    }

    @Override
    public final void backward(double[] logs, Pair sensitivity, double[][] intoReal, double[][] intoImaginary) {
        fillSlopes();
        double[] fromR = series ? sensitivity.vr : sensitivity.ir;
        double[] fromI = series ? sensitivity.vi : sensitivity.ii;
        for (int value = 0; value < slopeReal.length; value++) {
            for (int k = 0; k < real.length; k++) {
                double pr = fromR[k] * driveReal[k] - fromI[k] * driveImaginary[k];
                double pi = fromR[k] * driveImaginary[k] + fromI[k] * driveReal[k];
                intoReal[firstSlot + value][k] = pr * slopeReal[value][k] - pi * slopeImaginary[value][k];
                intoImaginary[firstSlot + value][k] = pr * slopeImaginary[value][k] + pi * slopeReal[value][k];
            }
        }
        addArm(fromR, fromI, series ? sensitivity.ir : sensitivity.vr, series ? sensitivity.ii : sensitivity.vi);
    }

    /** Takes in a fixed branch next to it, if both are in one arm. A sum is cheaper than a step of its own. */
    final boolean absorb(FixedBranch fixed) {
        if (fixed.series() != series) {
            return false;
        }
        beside = beside == null ? fixed : beside.plus(fixed);
        return true;
    }

    private void addArm(double[] fromR, double[] fromI, double[] toR, double[] toI) {
        if (beside == null) {
            addProduct(real, imaginary, fromR, fromI, toR, toI);
            return;
        }
        double[] fixedReal = beside.real();
        double[] fixedImaginary = beside.imaginary();
        for (int k = 0; k < real.length; k++) {
            double armReal = real[k] + fixedReal[k];
            double armImaginary = imaginary[k] + fixedImaginary[k];
            double re = armReal * fromR[k] - armImaginary * fromI[k];
            double im = armReal * fromI[k] + armImaginary * fromR[k];
            toR[k] += re;
            toI[k] += im;
        }
    }

    /** Adds one complex column times another to a third. */
    static void addProduct(
            double[] real, double[] imaginary, double[] fromR, double[] fromI, double[] toR, double[] toI) {
        for (int k = 0; k < real.length; k++) {
            double re = real[k] * fromR[k] - imaginary[k] * fromI[k];
            double im = real[k] * fromI[k] + imaginary[k] * fromR[k];
            toR[k] += re;
            toI[k] += im;
        }
    }
}
