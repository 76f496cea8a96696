package org.tunewright.compute.optimise;

import java.util.Arrays;
import org.tunewright.compute.circuit.RealResistor;

/** A resistor with parasitics, which stay as they are while its value changes. */
final class ResistorStage extends BranchStage {
    private final RealResistor resistor;
    private final double[] omega;

    ResistorStage(int slot, RealResistor resistor, Grid grid) {
        super(slot, 1, resistor.connection(), grid);
        this.resistor = resistor;
        omega = grid.omega;
    }

    @Override
    void fill(double[] logs, int slot) {
        Arrays.fill(real, Math.exp(logs[slot]));
        Arrays.fill(slopeReal[0], real[0]);
        Arrays.fill(slopeImaginary[0], 0);
        for (int k = 0; k < omega.length; k++) {
            imaginary[k] = omega[k] * resistor.henries();
        }
        invert();
        for (int k = 0; k < omega.length; k++) {
            imaginary[k] += omega[k] * resistor.farads();
        }
        if (series) {
            invert();
        }
    }
}
