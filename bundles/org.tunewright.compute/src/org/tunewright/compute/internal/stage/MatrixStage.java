package org.tunewright.compute.internal.stage;

import java.util.Arrays;
import java.util.List;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.parts.ChainMatrix;

/** Whatever lies between two values, folded into one chain matrix for each row. */
final class BlockStage implements Stage {
    /** Its columns: A and C, which a voltage gives, and B and D, which a current gives. */
    private final double[][] matrix;
    /** Where the real part of each entry is among them. Its imaginary part follows it. */
    private static final int A = 0;

    private static final int C = 2;
    private static final int B = 4;
    private static final int D = 6;

    private final boolean mirrored;
    private final Pair before;

    private BlockStage(double[][] matrix, boolean mirrored) {
        this.matrix = matrix;
        this.mirrored = mirrored;
        before = new Pair(matrix[0].length);
    }

    /** Turning it round exchanges A and D. That leaves out a factor common to voltage and current, which no impedance shows. */
    static Stage of(List<Part> blocks, boolean mirrored, Grid grid) {
        return new BlockStage(
                grid.coefficients(
                        blocks, rows -> blocks.size() == 1 ? matrixOf(blocks.getFirst(), rows) : product(blocks, rows)),
                mirrored);
    }

    /** The same at the antenna of a chain, where what it is given never changes. It multiplies once, and no slope has to pass it. */
    static Stage atAntenna(List<Part> blocks, Grid grid) {
        Pair seen = new Pair(
                grid.coefficients(List.of("seen through", blocks), rows -> {
                    Pair load = new Pair(
                            new double[][] {
                                rows.resistance.clone(),
                                rows.reactance.clone(),
                                rows.ones.clone(),
                                new double[rows.size]
                            },
                            0);
                    of(blocks, false, rows).forward(null, load);
                    return load.columns();
                }),
                0);
        return new Stage() {
            @Override
            public void forward(double[] logs, Pair state) {
                state.copy(seen);
            }

            @Override
            public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
                // No value lies behind it.
            }
        };
    }

    /** The source's own reactance, in series. */
    static Stage ofSource(Grid grid) {
        double[] none = new double[grid.size];
        return new BlockStage(
                new double[][] {grid.ones, none, none, none, none, grid.sourceReactance, grid.ones, none}, false);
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

    private static double[][] matrixOf(Part block, Grid grid) {
        return grid.tabled(hertz -> {
            ChainMatrix m = block instanceof Block own
                    ? own.twoPort().at(hertz)
                    : Ladder.of(block).chainMatrix(hertz);
            return new double[] {
                m.a().getReal(),
                m.a().getImaginary(),
                m.c().getReal(),
                m.c().getImaginary(),
                m.b().getReal(),
                m.b().getImaginary(),
                m.d().getReal(),
                m.d().getImaginary()
            };
        });
    }

    /** A board's few blocks come in many combinations, so each is tabled once, and carries the columns of those before it. */
    private static double[][] product(List<Part> blocks, Grid grid) {
        double[][] matrix = new double[8][grid.size];
        Arrays.fill(matrix[A], 1);
        Arrays.fill(matrix[D], 1);
        for (Part block : blocks) {
            Stage stage = of(List.of(block), false, grid);
            stage.forward(null, new Pair(matrix, A));
            stage.forward(null, new Pair(matrix, B));
        }
        return matrix;
    }

    private void multiply(Pair pair, int b, int c) {
        before.copy(pair);
        scale(mirrored ? D : A, before.vr, before.vi, pair.vr, pair.vi);
        add(b, before.ir, before.ii, pair.vr, pair.vi);
        scale(mirrored ? A : D, before.ir, before.ii, pair.ir, pair.ii);
        add(c, before.vr, before.vi, pair.ir, pair.ii);
    }

    /** One complex product at a time, since longer loops do not vectorise. */
    private void scale(int entry, double[] fromR, double[] fromI, double[] toR, double[] toI) {
        double[] real = matrix[entry];
        double[] imaginary = matrix[entry + 1];
        for (int k = 0; k < real.length; k++) {
            toR[k] = real[k] * fromR[k] - imaginary[k] * fromI[k];
            toI[k] = real[k] * fromI[k] + imaginary[k] * fromR[k];
        }
    }

    private void add(int entry, double[] fromR, double[] fromI, double[] toR, double[] toI) {
        BranchStage.addProduct(matrix[entry], matrix[entry + 1], fromR, fromI, toR, toI);
    }
}
