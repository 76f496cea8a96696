package org.tunewright.compute.internal.sweep;

import org.apache.commons.math3.complex.Complex;

/** Conversions between impedance, reflection and VSWR. An open is an infinite resistance, never a NaN. */
public final class Reflection {
    /** The impedance of an open circuit. */
    public static final Complex OPEN = new Complex(Double.POSITIVE_INFINITY, 0);

    private Reflection() {}

    /** The reflection (Z - Z0) / (Z + Z0): 1 for an open, and infinite for Z = -Z0. */
    public static Complex of(Complex impedance, double reference) {
        if (impedance.isInfinite()) {
            return Complex.ONE;
        }
        Complex sum = impedance.add(reference);
        return sum.abs() == 0 ? Complex.INF : impedance.subtract(reference).divide(sum);
    }

    /** The impedance Z0 (1 + r) / (1 - r) that gives this reflection; {@link #OPEN} for a reflection of 1. */
    public static Complex impedance(Complex reflection, double reference) {
        if (reflection.isInfinite()) {
            return new Complex(-reference);
        }
        return quotient(reflection.add(1).multiply(reference), Complex.ONE.subtract(reflection));
    }

    /** The admittance of an impedance, or the reverse: zero and {@link #OPEN} change places. */
    public static Complex inverse(Complex immittance) {
        return immittance.isInfinite() ? Complex.ZERO : quotient(Complex.ONE, immittance);
    }

    private static Complex quotient(Complex numerator, Complex denominator) {
        return denominator.abs() == 0 ? OPEN : numerator.divide(denominator);
    }

    /** The VSWR of a reflection magnitude; infinite from total reflection upwards. */
    public static double vswr(double magnitude) {
        return magnitude < 1 ? (1 + magnitude) / (1 - magnitude) : Double.POSITIVE_INFINITY;
    }

    /** The reflection magnitude (S - 1) / (S + 1) of a VSWR. */
    public static double magnitude(double vswr) {
        return 1 - 2 / (vswr + 1);
    }

    /** The return loss in dB, positive for a passive load and infinite for a perfect match. */
    public static double returnLossDb(double magnitude) {
        return -20 * Math.log10(magnitude);
    }

    /** The ratio of reflected to delivered power at a VSWR. */
    public static double lossRatio(double vswr) {
        return (vswr - 1) * (vswr - 1) / (4 * vswr);
    }
}
