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
}
