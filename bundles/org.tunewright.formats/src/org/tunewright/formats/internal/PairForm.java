package org.tunewright.formats.internal;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.Column;
import org.tunewright.formats.internal.Title.Subject;

/** What two columns may hold, the commonest first. */
enum PairForm {
    IMPEDANCE(Column.RESISTANCE, Column.REACTANCE),
    REFLECTION(Column.REAL, Column.IMAGINARY),
    POLAR(Column.MAGNITUDE, Column.DEGREES),
    DECIBELS(Column.DECIBELS, Column.DEGREES),
    POLAR_IMPEDANCE(Column.IMPEDANCE, Column.DEGREES),
    RETURN_LOSS(Column.RETURN_LOSS, Column.DEGREES),
    VSWR(Column.VSWR, Column.DEGREES),
    POLAR_IN_RADIANS(Column.MAGNITUDE, Column.RADIANS),
    DECIBELS_IN_RADIANS(Column.DECIBELS, Column.RADIANS),
    IMPEDANCE_IN_RADIANS(Column.IMPEDANCE, Column.RADIANS);

    private final Column first;
    private final Column second;

    PairForm(Column first, Column second) {
        this.first = first;
        this.second = second;
    }

    Column first() {
        return first;
    }

    Column second() {
        return second;
    }

    Subject subject() {
        return first == Column.RESISTANCE || first == Column.IMPEDANCE ? Subject.IMPEDANCE : Subject.REFLECTION;
    }

    /** NaN if the numbers cannot be of this form. */
    Complex reflection(double a, double b, double reference) {
        double radians = second == Column.RADIANS ? b : Math.toRadians(b);
        return switch (first) {
            case RESISTANCE -> Reflection.of(new Complex(a, b), reference);
            case REAL -> new Complex(a, b);
            case IMPEDANCE -> Reflection.of(polar(a, radians), reference);
            case DECIBELS -> polar(Math.pow(10, a / 20), radians);
            case RETURN_LOSS -> polar(Math.pow(10, -a / 20), radians);
            case VSWR -> polar(a < 1 ? Double.NaN : (a - 1) / (a + 1), radians);
            default -> polar(a, radians);
        };
    }

    private static Complex polar(double magnitude, double radians) {
        return magnitude >= 0 && Double.isFinite(magnitude) && Math.abs(radians) <= 2 * Math.PI
                ? ComplexUtils.polar2Complex(magnitude, radians)
                : Complex.NaN;
    }
}
