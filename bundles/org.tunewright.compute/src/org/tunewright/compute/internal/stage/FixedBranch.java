package org.tunewright.compute.internal.stage;

/**
 * An immittance that no value changes.
 *
 * @param series whether it is an impedance in series, and not an admittance in shunt
 * @param real its real part in each row
 * @param imaginary its imaginary part
 */
record FixedBranch(boolean series, double[] real, double[] imaginary) implements Stage {
    @Override
    public void forward(double[] logs, Pair state) {
        add(state, series);
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] intoReal, double[][] intoImaginary) {
        // The transpose of a series branch is a shunt one.
        add(sensitivity, !series);
    }

    /** This and another of the same arm, as one. */
    FixedBranch plus(FixedBranch other) {
        FixedBranch sum = new FixedBranch(series, real.clone(), imaginary.clone());
        for (int k = 0; k < real.length; k++) {
            sum.real[k] += other.real[k];
            sum.imaginary[k] += other.imaginary[k];
        }
        return sum;
    }

    private void add(Pair pair, boolean toVoltage) {
        if (toVoltage) {
            BranchStage.addProduct(real, imaginary, pair.ir, pair.ii, pair.vr, pair.vi);
        } else {
            BranchStage.addProduct(real, imaginary, pair.vr, pair.vi, pair.ir, pair.ii);
        }
    }
}
