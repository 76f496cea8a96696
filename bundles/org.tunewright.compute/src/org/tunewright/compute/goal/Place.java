package org.tunewright.compute.goal;

/**
 * Which state the antenna is in, which feed is driven, and which throw is closed. All count from 0.
 *
 * @param state of the antenna
 * @param feed that is driven
 * @param setting the throw; 0 without a switch
 */
public record Place(int state, int feed, int setting) {
    /** The only place of a plain problem. */
    public static final Place FIRST = new Place(0, 0, 0);
}
