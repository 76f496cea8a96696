package org.tunewright.compute.internal.ports;

import org.tunewright.compute.circuit.Ladder;

/**
 * What ends a port of the antenna.
 *
 * @param ladder from the port on
 * @param ohms behind the ladder: a source's resistance, or 0 for ground
 */
public record Ending(Ladder ladder, double ohms) {}
