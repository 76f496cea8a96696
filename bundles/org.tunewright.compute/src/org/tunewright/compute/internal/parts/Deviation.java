package org.tunewright.compute.internal.parts;

/**
 * How far a real part lies from its model, or the standard deviation of that.
 *
 * @param offset the henries or farads that are added to its value
 * @param scale the share of its value that is added
 * @param stray the logarithm of the factor on its stray
 * @param loss the logarithm of the factor on its resistance
 */
public record Deviation(double offset, double scale, double stray, double loss) {}
