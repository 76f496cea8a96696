package org.tunewright.compute.internal.stage;

/** Any two-port that no value changes, as one chain matrix for each row. */
final class MatrixStage implements Stage {
    /** Where the real part of each entry is among the columns. Its imaginary part follows it. */
    static final int A = 0;

    static final int C = 2;
    static final int B = 4;
    static final int D = 6;

    /** Its columns: A and C, which a voltage gives, and B and D, which a current gives. */
    private final double[][] matrix;

    private final boolean mirrored;
    /** What the old voltage adds to the new current. */
    private final double[] crossReal;

    private final double[] crossImaginary;

    /** Turning it round exchanges A and D. That leaves out a factor common to voltage and current, which no impedance shows. */
    MatrixStage(double[][] matrix, boolean mirrored) {
        this.matrix = matrix;
        this.mirrored = mirrored;
        crossReal = new double[matrix[0].length];
        crossImaginary = new double[matrix[0].length];
    }

    @Override
    public void forward(double[] logs, Pair state) {
        multiply(state, B, C);
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        // The transpose exchanges B and C.
        multiply(sensitivity, C, B);
    }

    /** In place, and one complex product at a time, since longer loops do not vectorise. */
    private void multiply(Pair pair, int b, int c) {
        scale(c, pair.vr, pair.vi, crossReal, crossImaginary);
        scale(mirrored ? D : A, pair.vr, pair.vi, pair.vr, pair.vi);
        BranchStage.addProduct(matrix[b], matrix[b + 1], pair.ir, pair.ii, pair.vr, pair.vi);
        double[] real = matrix[mirrored ? A : D];
        double[] imaginary = matrix[(mirrored ? A : D) + 1];
        for (int k = 0; k < real.length; k++) {
            double re = pair.ir[k];
            double im = pair.ii[k];
            pair.ir[k] = real[k] * re - imaginary[k] * im + crossReal[k];
            pair.ii[k] = real[k] * im + imaginary[k] * re + crossImaginary[k];
        }
    }

    private void scale(int entry, double[] fromR, double[] fromI, double[] toR, double[] toI) {
        double[] real = matrix[entry];
        double[] imaginary = matrix[entry + 1];
        for (int k = 0; k < real.length; k++) {
            double re = fromR[k];
            double im = fromI[k];
            toR[k] = real[k] * re - imaginary[k] * im;
            toI[k] = real[k] * im + imaginary[k] * re;
        }
    }
}
