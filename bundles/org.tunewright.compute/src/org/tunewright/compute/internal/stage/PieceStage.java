package org.tunewright.compute.internal.stage;

/** The circuit of one feed at one throw. It acts on the rows that see it, and leaves the others as they are. */
final class PieceStage implements Stage {
    private final Grid piece;
    private final Stage circuit;
    private final Pair own;
    private final double[][] columns;
    /** Its slopes. Those of a value that it does not hold stay 0. */
    private double[][] ownReal;

    private double[][] ownImaginary;

    PieceStage(Grid piece, Stage circuit) {
        this.piece = piece;
        this.circuit = circuit;
        own = new Pair(piece.size);
        columns = own.columns();
    }

    @Override
    public void forward(double[] logs, Pair state) {
        piece.gather(state.columns(), columns);
        circuit.forward(logs, own);
        scatter(columns, state.columns());
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        if (ownReal == null) {
            ownReal = new double[logs.length][piece.size];
            ownImaginary = new double[logs.length][piece.size];
        }
        piece.gather(sensitivity.columns(), columns);
        circuit.backward(logs, own, ownReal, ownImaginary);
        scatter(ownReal, real);
        scatter(ownImaginary, imaginary);
    }

    private void scatter(double[][] from, double[][] to) {
        for (int column = 0; column < from.length; column++) {
            for (int row = 0; row < piece.size; row++) {
                to[column][piece.rows[row]] = from[column][row];
            }
        }
    }
}
