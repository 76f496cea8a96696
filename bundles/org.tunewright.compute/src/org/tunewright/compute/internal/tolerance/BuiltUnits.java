package org.tunewright.compute.internal.tolerance;

import org.tunewright.compute.internal.goal.Kit;

/**
 * What to expect of a network that is built many times.
 *
 * @param yield the share of units that meet the goal
 * @param keptEfficiencyDb the worst total efficiency in the bands that {@link Kit#SHARE} of the units keep
 */
public record BuiltUnits(Yield yield, double keptEfficiencyDb) {}
