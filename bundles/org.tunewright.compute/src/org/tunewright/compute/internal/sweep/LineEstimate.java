package org.tunewright.compute.internal.sweep;

import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * A feed line that was guessed from an antenna's sweep alone, and how far that can be trusted.
 *
 * @param line the one that leaves the antenna most like a resonator
 * @param shortest the least delay that fits about as well
 * @param longest the greatest such delay
 * @param misfit the rms distance of what is left from a resonator, in the reflection
 * @param sure whether the antenna is a plain resonator behind this line and behind no other
 */
public record LineEstimate(FeedLine line, double shortest, double longest, double misfit, boolean sure) {
    /** An antenna that is further than this from a resonator has a delay of its own, which passes for the line's. */
    static final double RESONATOR = 0.01;

    /** Whether what is left is a plain resonator. If not, even the range of delays means little. */
    public boolean leavesResonator() {
        return misfit < RESONATOR;
    }

    /** Estimates a line of this impedance from the sweep within a band. */
    public static LineEstimate of(Sweep measured, Band band, double impedance) {
        return new FeedLineFit(measured, band, impedance).best();
    }
}
