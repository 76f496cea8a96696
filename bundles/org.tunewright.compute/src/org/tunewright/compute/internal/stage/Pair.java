package org.tunewright.compute.internal.stage;

import java.util.Arrays;

/** Two complex numbers for each frequency: a voltage and a current, or the sensitivities to them. */
public final class Pair {
    public final double[] vr;
    public final double[] vi;
    public final double[] ir;
    public final double[] ii;

    /** For so many rows, all zero. */
    public Pair(int size) {
        this(new double[][] {new double[size], new double[size], new double[size], new double[size]}, 0);
    }

    /** A view of four columns, from one on. */
    Pair(double[][] columns, int first) {
        vr = columns[first];
        vi = columns[first + 1];
        ir = columns[first + 2];
        ii = columns[first + 3];
    }

    /** Sets one row. */
    public void set(int row, double voltageReal, double voltageImaginary, double currentReal, double currentImaginary) {
        vr[row] = voltageReal;
        vi[row] = voltageImaginary;
        ir[row] = currentReal;
        ii[row] = currentImaginary;
    }

    /** Makes it the voltage and the current of an antenna that takes 1 A. */
    void load(Grid grid) {
        System.arraycopy(grid.resistance, 0, vr, 0, grid.size);
        System.arraycopy(grid.reactance, 0, vi, 0, grid.size);
        System.arraycopy(grid.ones, 0, ir, 0, grid.size);
        Arrays.fill(ii, 0);
    }

    void copy(Pair other) {
        System.arraycopy(other.vr, 0, vr, 0, vr.length);
        System.arraycopy(other.vi, 0, vi, 0, vi.length);
        System.arraycopy(other.ir, 0, ir, 0, ir.length);
        System.arraycopy(other.ii, 0, ii, 0, ii.length);
    }

    double[][] columns() {
        return new double[][] {vr, vi, ir, ii};
    }

    /** Adds a multiple of another. */
    public void add(Pair other, double times) {
        for (int row = 0; row < vr.length; row++) {
            vr[row] += times * other.vr[row];
            vi[row] += times * other.vi[row];
            ir[row] += times * other.ir[row];
            ii[row] += times * other.ii[row];
        }
    }

    /** Multiplies one row. */
    public void scale(int row, double factor) {
        set(row, factor * vr[row], factor * vi[row], factor * ir[row], factor * ii[row]);
    }

    /** Sets all to zero. */
    public void clear() {
        Arrays.fill(vr, 0);
        Arrays.fill(vi, 0);
        Arrays.fill(ir, 0);
        Arrays.fill(ii, 0);
    }

    /** The real part of a row's voltage times its conjugate current. */
    public double power(int row) {
        return vr[row] * ir[row] + vi[row] * ii[row];
    }

    /** Whether that exceeds the imaginary part. Otherwise, as in a stop band, it is a small difference of large numbers. */
    public boolean isMostlyReal(int row) {
        return power(row) > Math.abs(vi[row] * ir[row] - vr[row] * ii[row]);
    }
}
