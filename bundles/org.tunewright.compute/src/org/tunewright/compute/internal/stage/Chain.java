package org.tunewright.compute.internal.stage;

import java.util.List;

/** Some stages, one after the other. */
final class Chain implements Stage {
    private final Stage[] stages;

    Chain(List<Stage> stages) {
        this.stages = stages.toArray(new Stage[0]);
    }

    @Override
    public void start(double[] logs, Grid grid, Pair state) {
        if (stages.length == 0) {
            state.load(grid);
            return;
        }
        stages[0].start(logs, grid, state);
        for (int i = 1; i < stages.length; i++) {
            stages[i].forward(logs, state);
        }
    }

    @Override
    public void forward(double[] logs, Pair state) {
        for (Stage stage : stages) {
            stage.forward(logs, state);
        }
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        for (int i = stages.length - 1; i >= 0; i--) {
            stages[i].backward(logs, sensitivity, real, imaginary);
        }
    }
}
