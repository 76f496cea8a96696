package org.tunewright.compute.optimise;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.sweep.Reflection;

/** A two-terminal part that has no value to follow, such as a pad. */
final class FixedStage extends BranchStage {
    /** A branch whose owner fills in the immittance. */
    FixedStage(Connection connection, Grid grid) {
        super(0, 0, connection, grid);
    }

    FixedStage(Part part, Grid grid) {
        this(part.connection(), grid);
        for (int k = 0; k < grid.size; k++) {
            Complex ohms = part.impedance(grid.omega[k] / (2 * Math.PI));
            Complex added = series ? ohms : Reflection.inverse(ohms);
            real[k] = added.getReal();
            imaginary[k] = added.getImaginary();
        }
    }

    @Override
    void fill(double[] logs, int slot) {
        // It was filled once.
    }
}
