package org.tunewright.compute.internal.parts;

/** The physics of a lumped part with one value or none. The response and the optimiser both take it from here. */
@FunctionalInterface
public interface PartModel {
    /** Fills in the impedance, with s = 1 at the part's own value, and returns it. A capacitor's s is the inverse of its value. */
    Bilinear at(double hertz, Bilinear into);
}
