package org.tunewright.compute.tolerance;

import org.tunewright.compute.goal.Kit;

/**
 * What to expect of a network that is built many times.
 *
 * @param yield the share of units that meet the goal
 * @param keptEfficiencyDb the worst total efficiency in the bands that {@link Kit#SHARE} of the units keep
 * @since 1.1
 */
public record BuiltUnits(Yield yield, double keptEfficiencyDb) {}
