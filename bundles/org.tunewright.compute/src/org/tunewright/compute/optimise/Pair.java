package org.tunewright.compute.optimise;

/** Two complex numbers for each frequency: a voltage and a current, or the sensitivities to them. */
final class Pair {
    final double[] vr;
    final double[] vi;
    final double[] ir;
    final double[] ii;

    Pair(int size) {
        vr = new double[size];
        vi = new double[size];
        ir = new double[size];
        ii = new double[size];
    }

    void copy(Pair other) {
        System.arraycopy(other.vr, 0, vr, 0, vr.length);
        System.arraycopy(other.vi, 0, vi, 0, vi.length);
        System.arraycopy(other.ir, 0, ir, 0, ir.length);
        System.arraycopy(other.ii, 0, ii, 0, ii.length);
    }
}
