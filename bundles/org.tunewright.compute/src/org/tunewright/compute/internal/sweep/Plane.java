package org.tunewright.compute.internal.sweep;

import org.apache.commons.math3.complex.Complex;

/**
 * A way to express an impedance. Impedance is nearly straight around a series resonance, admittance around a parallel
 * one, and reflection behind a line, so interpolation and fitting try each and keep the smoothest.
 */
enum Plane {
    IMPEDANCE(1),
    ADMITTANCE(-1),
    REFLECTION(0);

    static final double REFERENCE = 50;

    /** The reflection at which a value is infinite; 0 if there is none. */
    final int pole;

    Plane(int pole) {
        this.pole = pole;
    }

    Complex from(Complex impedance) {
        return switch (this) {
            case IMPEDANCE -> impedance;
            case ADMITTANCE -> Reflection.inverse(impedance);
            case REFLECTION -> Reflection.of(impedance, REFERENCE);
        };
    }

    Complex toImpedance(Complex value) {
        return this == REFLECTION ? Reflection.impedance(value, REFERENCE) : from(value);
    }

    /** How far the reflection moves for a unit step from this value: the measure by which planes are compared. */
    double sensitivity(Complex value) {
        return switch (this) {
            case IMPEDANCE -> 2 * REFERENCE / Math.pow(value.add(REFERENCE).abs(), 2);
            case ADMITTANCE ->
                2 * REFERENCE / Math.pow(value.multiply(REFERENCE).add(1).abs(), 2);
            case REFLECTION -> 1;
        };
    }
}
