package org.tunewright.compute.goal;

/**
 * What a network must do in a {@link Case}. Later releases may add kinds.
 *
 * @since 1.1
 */
public sealed interface Requirement {
    /** Pass as much power as can be, and hold a VSWR. */
    record Match(double vswrLimit) implements Requirement {}

    /** Keep the total efficiency so many dB down. It is a hard limit. */
    record Reject(double decibels) implements Requirement {
        /** In ranking, each dB that is missing costs as much as so many in the bands. No network trades them at that rate, so the best one holds the limit if any can. */
        public static final int PENALTY = 4;
        /** The largest total efficiency that holds it. */
        public double mostEfficiency() {
            return Math.pow(10, -decibels / 10);
        }
    }
}
