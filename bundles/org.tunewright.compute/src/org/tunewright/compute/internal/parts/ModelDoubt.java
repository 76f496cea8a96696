package org.tunewright.compute.internal.parts;

/**
 * How far the model of a part may be off, as standard deviations. Unlike a tolerance, it is the same on every unit.
 *
 * @param series names the parts that are off together, in words for users: "LQW15AN", or "generic chip inductors"
 * @param inductor false for capacitors
 * @param common what all parts of the series share
 * @param own what differs from value to value, and is shared by the parts of one value
 */
public record ModelDoubt(String series, boolean inductor, Deviation common, Deviation own) {}
