package org.tunewright.compute.optimise;

import java.util.Arrays;
import org.tunewright.compute.circuit.Connection;

/** A fixed capacitance to ground. */
final class PadStage extends BranchStage {
    PadStage(double farads, Grid grid) {
        super(0, 0, Connection.SHUNT, grid);
        Arrays.setAll(imaginary, k -> grid.omega[k] * farads);
    }

    @Override
    void fill(double[] logs, int slot) {
        // It has no value to follow.
    }
}
