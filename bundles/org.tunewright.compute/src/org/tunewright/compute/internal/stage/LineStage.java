package org.tunewright.compute.internal.stage;

import org.tunewright.compute.circuit.Cable;

/** A line in the path. Lengthening it changes V by gamma Z I and I by gamma V / Z, both taken at its source end. */
final class LineStage implements Stage {
    private final int slot;
    private final double impedance;
    private final Propagation wave;
    private final Pair after;

    LineStage(int slot, Cable cable, Grid grid) {
        this.slot = slot;
        impedance = cable.impedance();
        wave = new Propagation(cable, grid);
        after = new Pair(grid.size);
    }

    @Override
    public void forward(double[] logs, Pair state) {
        wave.setLength(Math.exp(logs[slot]));
        travel(state, impedance);
        after.copy(state);
    }

    @Override
    public void backward(double[] logs, Pair s, double[][] real, double[][] imaginary) {
        for (int k = 0; k < s.vr.length; k++) {
            double pr = impedance * (s.vr[k] * after.ir[k] - s.vi[k] * after.ii[k])
                    + (s.ir[k] * after.vr[k] - s.ii[k] * after.vi[k]) / impedance;
            double pi = impedance * (s.vr[k] * after.ii[k] + s.vi[k] * after.ir[k])
                    + (s.ir[k] * after.vi[k] + s.ii[k] * after.vr[k]) / impedance;
            real[slot][k] = wave.nepers[k] * pr - wave.radians[k] * pi;
            imaginary[slot][k] = wave.nepers[k] * pi + wave.radians[k] * pr;
        }
        // The transposed chain matrix is that of the inverse impedance.
        travel(s, 1 / impedance);
    }

    private void travel(Pair pair, double level) {
        for (int k = 0; k < pair.vr.length; k++) {
            double vr = pair.vr[k];
            double vi = pair.vi[k];
            double ir = pair.ir[k];
            double ii = pair.ii[k];
            double cr = wave.coshReal[k];
            double ci = wave.coshImaginary[k];
            double sr = wave.sinhReal[k];
            double si = wave.sinhImaginary[k];
            pair.vr[k] = cr * vr - ci * vi + level * (sr * ir - si * ii);
            pair.vi[k] = cr * vi + ci * vr + level * (sr * ii + si * ir);
            pair.ir[k] = cr * ir - ci * ii + (sr * vr - si * vi) / level;
            pair.ii[k] = cr * ii + ci * ir + (sr * vi + si * vr) / level;
        }
    }
}
