package org.tunewright.compute.internal.stage;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Device;

/** Any two-port with values, from its chain matrix alone. Its slopes are central differences, and one-sided at the end of a range. */
final class DeviceStage implements Stage {
    /** In the logarithm. The error of the difference is about its square, and that of rounding 1e-16 over it. */
    private static final double STEP = 1e-5;

    private final int slot;
    private final Grid grid;
    private final boolean differential;
    private final double[][] matrix;
    private final Stage product;
    private final Pair before;
    private Device device;

    DeviceStage(int slot, Device device, boolean mirrored, Grid grid) {
        this.slot = slot;
        this.grid = grid;
        this.device = mirrored ? device.turned() : device;
        differential = device.isDifferential();
        matrix = new double[8][grid.size];
        product = new MatrixStage(matrix, false);
        before = new Pair(grid.size);
    }

    @Override
    public void forward(double[] logs, Pair state) {
        for (int index = 0; index < device.values().size(); index++) {
            device = device.withValue(index, Math.exp(logs[slot + index]));
        }
        for (int row = 0; row < grid.size; row++) {
            ChainMatrix m = matrixOf(device, row);
            put(MatrixStage.A, row, m.a());
            put(MatrixStage.B, row, m.b());
            put(MatrixStage.C, row, m.c());
            put(MatrixStage.D, row, m.d());
        }
        before.copy(state);
        product.forward(logs, state);
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        for (int index = 0; index < device.values().size(); index++) {
            double value = device.values().get(index);
            Device above = device.withValue(index, value * Math.exp(STEP));
            Device below = device.withValue(index, value * Math.exp(-STEP));
            double span = Math.log(above.values().get(index) / below.values().get(index));
            for (int row = 0; row < grid.size; row++) {
                Complex slope = span == 0
                        ? Complex.ZERO
                        : result(above, row, sensitivity)
                                .subtract(result(below, row, sensitivity))
                                .divide(span);
                real[slot + index][row] = slope.getReal();
                imaginary[slot + index][row] = slope.getImaginary();
            }
        }
        product.backward(logs, sensitivity, real, imaginary);
    }

    private Complex result(Device moved, int row, Pair sensitivity) {
        ChainMatrix m = matrixOf(moved, row);
        Complex voltage = new Complex(before.vr[row], before.vi[row]);
        Complex current = new Complex(before.ir[row], before.ii[row]);
        return m.a().multiply(voltage)
                .add(m.b().multiply(current))
                .multiply(new Complex(sensitivity.vr[row], sensitivity.vi[row]))
                .add(m.c().multiply(voltage)
                        .add(m.d().multiply(current))
                        .multiply(new Complex(sensitivity.ir[row], sensitivity.ii[row])));
    }

    private ChainMatrix matrixOf(Device part, int row) {
        Device driven = differential
                ? part.drivenBy(hertz -> new Complex(grid.sourceResistance[row], grid.sourceReactance[row]))
                : part;
        return driven.at(grid.hertz(row));
    }

    private void put(int column, int row, Complex entry) {
        matrix[column][row] = entry.getReal();
        matrix[column + 1][row] = entry.getImaginary();
    }
}
