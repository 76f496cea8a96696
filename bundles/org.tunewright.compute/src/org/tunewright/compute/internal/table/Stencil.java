package org.tunewright.compute.internal.table;

/**
 * How a sweep interpolates at one frequency, so that other data on its points can be interpolated alike.
 *
 * @param points the indices of the neighbours that count
 * @param weights of each of them
 * @param pole the reflection at which the quantity that is interpolated is infinite: 1 for the impedance, -1 for the admittance, and 0 for the reflection itself, which has none
 */
public record Stencil(int[] points, double[] weights, int pole) {}
