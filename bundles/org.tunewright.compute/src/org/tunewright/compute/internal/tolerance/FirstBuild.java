package org.tunewright.compute.internal.tolerance;

import org.tunewright.compute.internal.goal.Kit;

/**
 * What to expect of the one board that is soldered next, over doubt and tolerance together.
 *
 * @param odds the trials that met the goal
 * @param vswr the worst in the bands that {@link Kit#SHARE} of such boards stay within
 * @param efficiencyDb the same for the total efficiency
 * @param meritDb the same for what it is ranked by; see {@link FullAssessment#meritDb()}
 * @param marginDb that merit as it is shown: a margin counts a missed stop band or VSWR limit too
 */
public record FirstBuild(Yield odds, double vswr, double efficiencyDb, double meritDb, double marginDb) {
    /** From these odds on a pass is called likely: four in five. */
    public static final double LIKELY = 0.8;

    /** The chance that it meets the goal, from 0 to 1. */
    public double share() {
        return odds.share();
    }

    /** Whether it is likely to. */
    public boolean isLikely() {
        return share() >= LIKELY;
    }

    /** The chance as it is shown everywhere: in whole per cent, rounded down. No number of trials proves a certainty. */
    public String percent() {
        return percentOf(odds);
    }

    /** The same for any odds. */
    public static String percentOf(Yield odds) {
        long whole = 100L * odds.passed() / odds.trials();
        return whole == 0 ? "under 1 %" : Math.min(99, whole) + " %";
    }
}
