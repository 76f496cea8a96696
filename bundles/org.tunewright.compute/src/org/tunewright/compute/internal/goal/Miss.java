package org.tunewright.compute.internal.goal;

import org.tunewright.compute.goal.Requirement;

/**
 * A requirement that a network does not meet.
 *
 * @param requirement which it is
 * @param excess its worst {@link Requirement#excess}
 */
public record Miss(Requirement requirement, double excess) {

    /** In words that follow "found no network that". */
    public String words() {
        return requirement.missedBy(excess);
    }
}
