package org.tunewright.compute.internal.optimise;

import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.fit.Fitted;

/**
 * A ladder with refined values.
 *
 * @param ladder the network
 * @param vswr the worst VSWR that the optimiser saw, with each band scaled to the strictest limit. For a lossy ladder it
 *     is the VSWR that would lose as much power. It ranks fits; reported figures come from an {@link FullAssessment}.
 */
public record Fit(Ladder ladder, double vswr) {

    static Fit of(Fitted fitted) {
        return new Fit(fitted.network().parts(), fitted.vswr());
    }
}
