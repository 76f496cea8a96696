package org.tunewright.compute.internal.stage;

import org.tunewright.compute.circuit.Part;

/** A stub. Its immittance is a level times t, the tanh or coth of g = gamma l, and both have the slope g (1 - t²). */
final class StubStage extends BranchStage {
    private final Propagation wave;
    private final double level;
    private final boolean tanh;

    StubStage(int slot, Part.Stub stub, Grid grid) {
        super(slot, 1, stub.connection(), grid);
        wave = new Propagation(stub.cable(), grid);
        level = series ? stub.cable().impedance() : 1 / stub.cable().impedance();
        tanh = series == stub.shorted();
    }

    @Override
    void fill(double[] logs, int slot) {
        wave.setLength(Math.exp(logs[slot]));
        double[] nr = tanh ? wave.sinhReal : wave.coshReal;
        double[] ni = tanh ? wave.sinhImaginary : wave.coshImaginary;
        double[] dr = tanh ? wave.coshReal : wave.sinhReal;
        double[] di = tanh ? wave.coshImaginary : wave.sinhImaginary;
        for (int k = 0; k < real.length; k++) {
            double norm = dr[k] * dr[k] + di[k] * di[k];
            double tr = (nr[k] * dr[k] + ni[k] * di[k]) / norm;
            double ti = (ni[k] * dr[k] - nr[k] * di[k]) / norm;
            double restR = level * (1 - tr * tr + ti * ti);
            double restI = -2 * level * tr * ti;
            real[k] = level * tr;
            imaginary[k] = level * ti;
            slopeReal[0][k] = wave.nepers[k] * restR - wave.radians[k] * restI;
            slopeImaginary[0][k] = wave.nepers[k] * restI + wave.radians[k] * restR;
        }
    }
}
