package org.tunewright.compute.internal.problem;

import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Switch;

/**
 * A switch that has a throw for each band.
 *
 * @param aperture the port, from 1, that it takes to ground; 0 if it is a position in the ladder
 * @param onResistance in ohms
 * @param offCapacitance in farads
 */
public record Switching(int aperture, double onResistance, double offCapacitance) {
    /** The switch at a throw that connects nothing. */
    public Switch open(Connection connection) {
        return Switch.open(connection, onResistance, offCapacitance);
    }
}
