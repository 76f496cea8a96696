package org.tunewright.compute.internal.stage;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.parts.ChainMatrix;

/** Whatever lies between two values, folded into one chain matrix for each row. */
final class BlockStage implements Stage {
    /** The real and imaginary parts of A, B, C and D, one after the other. */
    private final double[][] matrix;

    private final int a;
    private final int d;
    private final Pair before;

    private BlockStage(double[][] matrix, boolean mirrored) {
        this.matrix = matrix;
        a = mirrored ? 6 : 0;
        d = mirrored ? 0 : 6;
        before = new Pair(matrix[0].length);
    }

    /** Turning it round exchanges A and D. That leaves out a factor common to voltage and current, which no impedance shows. */
    static Stage of(Ladder blocks, boolean mirrored, Grid grid) {
        return new BlockStage(
                grid.coefficients(blocks, hertz -> {
                    ChainMatrix m = blocks.chainMatrix(hertz);
                    return Stream.of(m.a(), m.b(), m.c(), m.d())
                            .flatMapToDouble(z -> DoubleStream.of(z.getReal(), z.getImaginary()))
                            .toArray();
                }),
                mirrored);
    }

    /** The source's own reactance, in series. */
    static Stage ofSource(Grid grid) {
        double[] none = new double[grid.size];
        return new BlockStage(
                new double[][] {grid.ones, none, none, grid.sourceReactance, none, none, grid.ones, none}, false);
    }

    @Override
    public void forward(double[] logs, Pair state) {
        multiply(state, 2, 4);
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        // The transpose exchanges B and C.
        multiply(sensitivity, 4, 2);
    }

    private void multiply(Pair pair, int b, int c) {
        before.copy(pair);
        combine(a, b, pair.vr, pair.vi);
        combine(c, d, pair.ir, pair.ii);
    }

    /** One row of the matrix times the pair. Loops this short vectorise. */
    private void combine(int ofVoltage, int ofCurrent, double[] real, double[] imaginary) {
        double[] pr = matrix[ofVoltage];
        double[] pi = matrix[ofVoltage + 1];
        double[] qr = matrix[ofCurrent];
        double[] qi = matrix[ofCurrent + 1];
        for (int k = 0; k < real.length; k++) {
            real[k] = pr[k] * before.vr[k] - pi[k] * before.vi[k] + qr[k] * before.ir[k] - qi[k] * before.ii[k];
        }
        for (int k = 0; k < real.length; k++) {
            imaginary[k] = pr[k] * before.vi[k] + pi[k] * before.vr[k] + qr[k] * before.ii[k] + qi[k] * before.ir[k];
        }
    }
}
