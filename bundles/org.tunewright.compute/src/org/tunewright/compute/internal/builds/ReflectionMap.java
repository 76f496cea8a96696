package org.tunewright.compute.internal.builds;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.internal.parts.Bilinear;
import org.tunewright.compute.internal.ports.Multiport;

/**
 * What a two-port does to a reflection G at 50 ohms: it shows (p G + q) / (r G + s). The four are its wave transfer matrix, so a cascade is a product.
 *
 * @param p -det S / S21
 * @param q S11 / S21
 * @param r -S22 / S21
 * @param s 1 / S21
 */
record ReflectionMap(Complex p, Complex q, Complex r, Complex s) {
    static final ReflectionMap WIRE = new ReflectionMap(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);

    static ReflectionMap of(ChainMatrix chain) {
        Complex b = chain.b().divide(Multiport.REFERENCE);
        Complex c = chain.c().multiply(Multiport.REFERENCE);
        Complex sum = chain.a().add(chain.d());
        Complex difference = chain.a().subtract(chain.d());
        return new ReflectionMap(
                sum.subtract(b).subtract(c).divide(2),
                difference.add(b).subtract(c).divide(2),
                difference.subtract(b).add(c).divide(2),
                sum.add(b).add(c).divide(2));
    }

    /** That of one impedance. With w half of it over 50 ohms, or in shunt half of its admittance times 50, p is 1 - w and s is 1 + w. */
    static ReflectionMap of(Bilinear ohms, Connection connection) {
        Complex above = new Complex(ohms.aReal + ohms.bReal, ohms.aImaginary + ohms.bImaginary);
        Complex below =
                new Complex(ohms.cReal + ohms.dReal, ohms.cImaginary + ohms.dImaginary).multiply(Multiport.REFERENCE);
        boolean series = connection == Connection.SERIES;
        Complex half = (series ? above.divide(below) : below.divide(above)).divide(2);
        Complex minus = half.negate();
        return new ReflectionMap(minus.add(1), series ? half : minus, series ? minus : half, half.add(1));
    }

    Complex of(Complex reflection) {
        return p.multiply(reflection).add(q).divide(denominator(reflection));
    }

    /** How fast what it shows moves with the reflection. */
    Complex slope(Complex reflection) {
        Complex below = denominator(reflection);
        return p.multiply(s).subtract(q.multiply(r)).divide(below.multiply(below));
    }

    Complex denominator(Complex reflection) {
        return r.multiply(reflection).add(s);
    }

    /** The share of the analyser's power that a load of this reflection takes. */
    double delivered(Complex reflection) {
        return (1 - Math.pow(reflection.abs(), 2))
                / Math.pow(denominator(reflection).abs(), 2);
    }

    /** The map that takes it away again. */
    ReflectionMap inverse() {
        return new ReflectionMap(s, q.negate(), r.negate(), p);
    }

    /** This one, followed by another that is nearer to the analyser. */
    ReflectionMap then(ReflectionMap next) {
        return new ReflectionMap(
                dot(next.p, p, next.q, r),
                dot(next.p, q, next.q, s),
                dot(next.r, p, next.s, r),
                dot(next.r, q, next.s, s));
    }

    /** a b + c d, without the three objects between: a fit does this millions of times. */
    private static Complex dot(Complex a, Complex b, Complex c, Complex d) {
        return new Complex(
                a.getReal() * b.getReal()
                        - a.getImaginary() * b.getImaginary()
                        + c.getReal() * d.getReal()
                        - c.getImaginary() * d.getImaginary(),
                a.getReal() * b.getImaginary()
                        + a.getImaginary() * b.getReal()
                        + c.getReal() * d.getImaginary()
                        + c.getImaginary() * d.getReal());
    }
}
