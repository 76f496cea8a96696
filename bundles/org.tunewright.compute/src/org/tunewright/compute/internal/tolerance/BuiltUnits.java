package org.tunewright.compute.internal.tolerance;

import java.util.OptionalDouble;
import org.tunewright.compute.internal.goal.Kit;

/**
 * What to expect of a network that is built many times.
 *
 * @param yield the share of units that meet the goal
 * @param keptEfficiencyDb the worst total efficiency in the bands that {@link Kit#SHARE} of the units keep
 * @param keptMeritDb the same for what they are ranked by; see {@link FullAssessment#meritDb()}
 * @param keptMarginDb that merit as it is shown: a margin counts a missed stop band or VSWR limit too
 * @param keptBalanceDb the same for the balance of their balun, if they have one
 */
public record BuiltUnits(
        Yield yield, double keptEfficiencyDb, double keptMeritDb, double keptMarginDb, OptionalDouble keptBalanceDb) {}
