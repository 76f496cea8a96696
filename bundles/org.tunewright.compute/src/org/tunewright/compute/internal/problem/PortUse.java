package org.tunewright.compute.internal.problem;

import java.util.List;
import org.tunewright.compute.internal.layout.Layout;

/**
 * What is done with a multi-port beyond feeding it.
 *
 * @param sites the ports, from 1, that end in a part, a link or nothing
 * @param layout with a slot for each of them
 * @param isolationDb the least that is required between the feeds; 0 for no demand
 */
public record PortUse(List<Integer> sites, Layout layout, double isolationDb) {
    /** No site and no demand. */
    public static final PortUse NONE = new PortUse(List.of(), Layout.ofPorts(List.of()), 0);

    /** The most sites. The time of a solve grows with their cube. */
    public static final int MOST_SITES = 32;
}
