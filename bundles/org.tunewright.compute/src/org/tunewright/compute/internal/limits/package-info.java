/**
 * How much bandwidth physics allows. S is the VSWR limit, and B the width of a band over its geometric centre. The
 * relations are those of A. R. Lopez, "Double-Tuned Impedance Matching", and hold for an antenna with one resonance.
 */
package org.tunewright.compute.internal.limits;
