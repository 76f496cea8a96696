package org.tunewright.compute.circuit;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.sweep.Reflection;

/**
 * Voltage and current on their way from the antenna to the source. Both carry a common complex factor, so that no step
 * divides: an open or a short then is a value like any other.
 */
final class Port {
    private static final double LARGE = 1e60;

    private double vr;
    private double vi;
    private double ir;
    private double ii;
    private double factorR;
    private double factorI;
    private double antennaPower;

    /** Starts at a load, with a current of one ampere. */
    void terminate(double resistance, double reactance) {
        boolean open = Double.isInfinite(resistance) || Double.isInfinite(reactance);
        set(open ? 1 : resistance, open ? 0 : reactance, open ? 0 : 1, 0);
        factorR = 1;
        factorI = 0;
        antennaPower = open ? 0 : resistance;
    }

    /** Adds the impedance n / d. */
    void add(Connection connection, double nr, double ni, double dr, double di) {
        if (connection == Connection.SERIES) {
            set(
                    dr * vr - di * vi + nr * ir - ni * ii,
                    dr * vi + di * vr + nr * ii + ni * ir,
                    dr * ir - di * ii,
                    dr * ii + di * ir);
            multiplyFactor(dr, di);
        } else {
            set(
                    nr * vr - ni * vi,
                    nr * vi + ni * vr,
                    nr * ir - ni * ii + dr * vr - di * vi,
                    nr * ii + ni * ir + dr * vi + di * vr);
            multiplyFactor(nr, ni);
        }
        if (vr == 0 && vi == 0 && ir == 0 && ii == 0) {
            // An open in series with an open, or a short across a short.
            set(connection == Connection.SERIES ? 1 : 0, 0, connection == Connection.SERIES ? 0 : 1, 0);
        }
    }

    /** Adds the impedance that another port shows. */
    void add(Connection connection, Port branch) {
        add(connection, branch.vr, branch.vi, branch.ir, branch.ii);
    }

    void pass(ChainMatrix matrix) {
        Complex voltage = new Complex(vr, vi);
        Complex current = new Complex(ir, ii);
        Complex nextVoltage = matrix.a().multiply(voltage).add(matrix.b().multiply(current));
        Complex nextCurrent = matrix.c().multiply(voltage).add(matrix.d().multiply(current));
        set(nextVoltage.getReal(), nextVoltage.getImaginary(), nextCurrent.getReal(), nextCurrent.getImaginary());
        multiplyFactor(1, 0);
    }

    void transform(double ratio) {
        set(vr * ratio, vi * ratio, ir / ratio, ii / ratio);
        multiplyFactor(1, 0);
    }

    /** Passes a line whose round trip multiplies a wave by w, and whose one-way trip by t. */
    void travel(double impedance, double tr, double ti) {
        double wr = tr * tr - ti * ti;
        double wi = 2 * tr * ti;
        double forwardR = (vr + impedance * ir) / 2;
        double forwardI = (vi + impedance * ii) / 2;
        double backR = (vr - forwardR) * wr - (vi - forwardI) * wi;
        double backI = (vr - forwardR) * wi + (vi - forwardI) * wr;
        set(forwardR + backR, forwardI + backI, (forwardR - backR) / impedance, (forwardI - backI) / impedance);
        multiplyFactor(tr, ti);
    }

    Complex impedance() {
        return ir == 0 && ii == 0 ? Reflection.OPEN : new Complex(vr, vi).divide(new Complex(ir, ii));
    }

    Complex reflection(double source) {
        return new Complex(reflectionReal(source), reflectionImaginary(source));
    }

    double reflectionReal(double source) {
        double incident = incident(source);
        return incident == 0
                ? Double.POSITIVE_INFINITY
                : (vr * vr + vi * vi - source * source * (ir * ir + ii * ii)) / incident;
    }

    double reflectionImaginary(double source) {
        double incident = incident(source);
        return incident == 0 ? 0 : 2 * source * (vi * ir - vr * ii) / incident;
    }

    /** S21, if the load's resistance equals the source's. */
    Complex transmission(double source) {
        return new Complex(factorR, factorI)
                .multiply(2 * source)
                .divide(new Complex(vr + source * ir, vi + source * ii));
    }

    /** The power that reaches the antenna over the power available. */
    double efficiency(double source) {
        return 4 * source * antennaPower * (factorR * factorR + factorI * factorI) / incident(source);
    }

    /** The voltage and current here, for a current of 1 A in the antenna. */
    Node node() {
        Complex factor = new Complex(factorR, factorI);
        return new Node(new Complex(vr, vi).divide(factor), new Complex(ir, ii).divide(factor));
    }

    private double incident(double source) {
        double real = vr + source * ir;
        double imaginary = vi + source * ii;
        return real * real + imaginary * imaginary;
    }

    private void set(double voltageR, double voltageI, double currentR, double currentI) {
        vr = voltageR;
        vi = voltageI;
        ir = currentR;
        ii = currentI;
    }

    private void multiplyFactor(double real, double imaginary) {
        double product = factorR * real - factorI * imaginary;
        factorI = factorR * imaginary + factorI * real;
        factorR = product;
        double size = Math.abs(vr) + Math.abs(vi) + Math.abs(ir) + Math.abs(ii);
        if (size > LARGE || size < 1 / LARGE && size > 0) {
            set(vr / size, vi / size, ir / size, ii / size);
            factorR /= size;
            factorI /= size;
        }
    }
}
