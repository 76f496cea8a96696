package org.tunewright.compute.internal.stage;

/** An ideal transformer. */
final class TransformerStage implements Stage {
    private final int slot;
    private final double power;
    private final Pair after;

    /** The power is 1, or -1 for one that is turned round. */
    TransformerStage(int slot, double power, Grid grid) {
        this.power = power;
        this.slot = slot;
        after = new Pair(grid.size);
    }

    @Override
    public void forward(double[] logs, Pair state) {
        scale(state, Math.exp(power * logs[slot]));
        after.copy(state);
    }

    @Override
    public void backward(double[] logs, Pair s, double[][] real, double[][] imaginary) {
        for (int k = 0; k < s.vr.length; k++) {
            real[slot][k] = power
                    * (s.vr[k] * after.vr[k] - s.vi[k] * after.vi[k] - s.ir[k] * after.ir[k] + s.ii[k] * after.ii[k]);
            imaginary[slot][k] = power
                    * (s.vr[k] * after.vi[k] + s.vi[k] * after.vr[k] - s.ir[k] * after.ii[k] - s.ii[k] * after.ir[k]);
        }
        scale(s, Math.exp(power * logs[slot]));
    }

    private static void scale(Pair pair, double ratio) {
        for (int k = 0; k < pair.vr.length; k++) {
            pair.vr[k] *= ratio;
            pair.vi[k] *= ratio;
            pair.ir[k] /= ratio;
            pair.ii[k] /= ratio;
        }
    }
}
