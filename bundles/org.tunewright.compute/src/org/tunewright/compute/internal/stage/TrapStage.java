package org.tunewright.compute.internal.stage;

import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Mounted;

/** A trap. Its halves are joined the other way than it sits, so its immittance W is one over the sum of theirs, and a slope S of either becomes -S W². */
final class TrapStage extends BranchStage {
    private final LumpedStage[] halves;

    /** Only a trap in shunt has a via. That is in series with both halves, and is counted with the coil. */
    TrapStage(int slot, Part trap, double via, Grid grid) {
        super(slot, 2, trap.connection(), grid);
        Connection inside = trap.connection().opposite();
        halves = new LumpedStage[] {
            new LumpedStage(slot, new Mounted(trap.components().getFirst(), 0, via), inside, grid),
            new LumpedStage(slot + 1, trap.components().getLast(), inside, grid)
        };
    }

    @Override
    void fill(double[] logs, int slot) {
        halves[0].fill(logs, slot);
        halves[1].fill(logs, slot + 1);
        for (int k = 0; k < real.length; k++) {
            double sumReal = halves[0].real[k] + halves[1].real[k];
            double sumImaginary = halves[0].imaginary[k] + halves[1].imaginary[k];
            double norm = sumReal * sumReal + sumImaginary * sumImaginary;
            real[k] = sumReal / norm;
            imaginary[k] = -sumImaginary / norm;
        }
    }

    @Override
    void fillSlopes() {
        for (int value = 0; value < halves.length; value++) {
            LumpedStage half = halves[value];
            half.fillSlopes();
            for (int k = 0; k < real.length; k++) {
                double fr = imaginary[k] * imaginary[k] - real[k] * real[k];
                double fi = -2 * real[k] * imaginary[k];
                slopeReal[value][k] = fr * half.slopeReal[0][k] - fi * half.slopeImaginary[0][k];
                slopeImaginary[value][k] = fr * half.slopeImaginary[0][k] + fi * half.slopeReal[0][k];
            }
        }
    }
}
