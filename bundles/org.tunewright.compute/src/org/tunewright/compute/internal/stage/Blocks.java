package org.tunewright.compute.internal.stage;

import static org.tunewright.compute.internal.stage.MatrixStage.A;
import static org.tunewright.compute.internal.stage.MatrixStage.B;
import static org.tunewright.compute.internal.stage.MatrixStage.C;
import static org.tunewright.compute.internal.stage.MatrixStage.D;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;

/** Folds whatever lies between two values into as few steps as it can, since a search takes them millions of times. */
final class Blocks {
    /** How far a pi's C may be from the true one, in siemens. No figure shows so little. */
    private static final double EXACT = 1e-11;
    /** Near half a wavelength a pi's legs grow without bound and cancel each other. Up to so many siemens that costs three digits. */
    private static final double LARGEST_LEG = 20;

    private static final double[][] NO_PI = {};

    private Blocks() {}

    /** The steps through some blocks from the antenna's side or, if they are mirrored, those same steps to be taken in reverse. */
    static List<Stage> of(List<Part> blocks, boolean mirrored, Grid grid) {
        double[][] pi = grid.coefficients(List.of("as a pi", blocks), rows -> piOf(matrixOf(blocks, rows)));
        if (pi.length == 0) {
            return List.of(new MatrixStage(matrixOf(blocks, grid), mirrored));
        }
        List<Stage> branches = new ArrayList<>();
        for (int column = 0; column < pi.length; column += 2) {
            branches.add(new FixedBranch(column == 2, pi[column], pi[column + 1]));
        }
        return branches;
    }

    /** The same at the antenna of a chain, where what it is given never changes. It multiplies once, and no slope has to pass it. */
    static Stage atAntenna(List<Part> blocks, Grid grid) {
        double[][] columns = grid.coefficients(List.of("seen through", blocks), rows -> {
            Pair load = new Pair(rows.size);
            new MatrixStage(matrixOf(blocks, rows), false).start(null, rows, load);
            return load.columns();
        });
        return new Seen(new Pair(columns, 0));
    }

    /** A board's few blocks come in many combinations, so each is tabled once, and carries the columns of those before it. */
    private static double[][] matrixOf(List<Part> blocks, Grid grid) {
        double[][] matrix = new double[8][grid.size];
        Arrays.fill(matrix[A], 1);
        Arrays.fill(matrix[D], 1);
        for (Part block : blocks) {
            Stage stage = new MatrixStage(grid.coefficients(List.of(block), rows -> tabled(block, rows)), false);
            stage.forward(null, new Pair(matrix, A));
            stage.forward(null, new Pair(matrix, B));
        }
        return matrix;
    }

    private static double[][] tabled(Part block, Grid grid) {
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

    /**
     * The columns of the equivalent pi, which takes three products where a matrix takes four: (A - 1) / B in shunt, B in series and (D - 1) / B in shunt (Pozar, Microwave Engineering, table 4.1). Pads alone are one leg. What passes more one way than the other has no pi, and neither has a transformer.
     */
    private static double[][] piOf(double[][] matrix) {
        int size = matrix[A].length;
        double[][] pi = {
            new double[size], new double[size], matrix[B], matrix[B + 1], new double[size], new double[size]
        };
        boolean oneLeg = true;
        for (int row = 0; row < size; row++) {
            Complex a = entry(matrix, A, row);
            Complex b = entry(matrix, B, row);
            Complex c = entry(matrix, C, row);
            Complex d = entry(matrix, D, row);
            boolean shunt = Math.abs(b.getReal())
                            + Math.abs(b.getImaginary())
                            + a.subtract(1).abs()
                            + d.subtract(1).abs()
                    == 0;
            Complex first = shunt ? c : a.subtract(1).divide(b);
            Complex last = shunt ? Complex.ZERO : d.subtract(1).divide(b);
            double error = first.add(last.multiply(a)).subtract(c).abs();
            if (!(error < EXACT && first.abs() + last.abs() < LARGEST_LEG)) {
                return NO_PI;
            }
            oneLeg &= shunt;
            pi[0][row] = first.getReal();
            pi[1][row] = first.getImaginary();
            pi[4][row] = last.getReal();
            pi[5][row] = last.getImaginary();
        }
        return oneLeg ? Arrays.copyOf(pi, 2) : pi;
    }

    private static Complex entry(double[][] matrix, int column, int row) {
        return new Complex(matrix[column][row], matrix[column + 1][row]);
    }

    /** The antenna as it is seen through some blocks. */
    private record Seen(Pair seen) implements Stage {
        @Override
        public void start(double[] logs, Grid grid, Pair state) {
            state.copy(seen);
        }

        @Override
        public void forward(double[] logs, Pair state) {
            state.copy(seen);
        }

        @Override
        public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
            // No value lies behind it.
        }
    }
}
