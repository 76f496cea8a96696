package org.tunewright.compute.optimise;

import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;

/**
 * A ladder with refined values.
 *
 * @param ladder the network
 * @param vswr the worst VSWR that the optimiser saw, with each band scaled to the strictest limit. For a lossy ladder it
 *     is the VSWR that would lose as much power. It ranks fits; reported figures come from an {@link Assessment}.
 */
public record Fit(Ladder ladder, double vswr) {
    /** From the ratio of the power lost to the power delivered. */
    static Fit ofLossRatio(Ladder ladder, double ratio) {
        double root = Math.sqrt(ratio) + Math.sqrt(1 + ratio);
        return new Fit(ladder, Double.isNaN(root) ? Double.POSITIVE_INFINITY : root * root);
    }
}
