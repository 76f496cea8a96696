package org.tunewright.compute.internal.circuit;

import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;

/**
 * An inductor taken apart, since only the current in its turns couples to another.
 *
 * @param core the inductor without its self-capacitance. A vendor's data cannot be taken apart, and stay whole
 * @param farads across it
 * @param scales whether that capacitance changes with the value, as it does where a self-resonance is given
 */
public record Winding(Part core, double farads, boolean scales) {
    /** That of an inductor. */
    public static Winding of(Part inductor) {
        return switch (inductor.body()) {
            case RealReactor real
            when real.nominal() instanceof Part.Inductor ->
                new Winding(
                        new RealReactor(real.nominal(), real.skinQ(), 0, 0, real.series()).placed(Connection.SERIES, 0),
                        real.stray(),
                        false);
            case Part.Real real
            when real.vendor().isEmpty() && real.nominal() instanceof Part.Inductor coil ->
                new Winding(coil, 1 / (Math.pow(2 * Math.PI * real.selfResonance(), 2) * coil.henries()), true);
            case Part other -> new Winding(other, 0, false);
        };
    }
}
