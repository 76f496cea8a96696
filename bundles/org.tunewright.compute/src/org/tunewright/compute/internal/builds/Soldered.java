package org.tunewright.compute.internal.builds;

import java.util.List;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.sweep.Sweep;

/**
 * One build of a board, and its measurement.
 *
 * @param name what messages call it
 * @param ladder its parts, with a mark for each footprint that they pass by
 * @param tolerances for each entry of the ladder, as a fraction
 * @param measured at the source's end of the board, with the stated pigtail removed
 */
public record Soldered(String name, Ladder ladder, List<Double> tolerances, Sweep measured) {}
