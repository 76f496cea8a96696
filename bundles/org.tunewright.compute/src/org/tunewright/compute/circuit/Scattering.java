package org.tunewright.compute.circuit;

import org.apache.commons.math3.complex.Complex;

/**
 * The S-parameters of a ladder at one frequency. A ladder is reciprocal, so S12 equals S21.
 *
 * @param s11 the reflection at the source's side
 * @param s21 the transmission
 * @param s22 the reflection at the antenna's side
 */
public record Scattering(Complex s11, Complex s21, Complex s22) {}
