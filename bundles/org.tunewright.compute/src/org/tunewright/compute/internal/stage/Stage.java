package org.tunewright.compute.internal.stage;

/** One part inside the optimiser's kernel. It reads the logarithms of its values from its own slots of a vector. */
public interface Stage {
    /** Goes {@link #forward} from an antenna that takes 1 A. */
    default void start(double[] logs, Grid grid, Pair state) {
        state.load(grid);
        forward(logs, state);
    }

    /** Carries voltage and current one step towards the source, and remembers what {@link #backward} needs. */
    void forward(double[] logs, Pair state);

    /**
     * Carries the sensitivities of a result one step towards the antenna, and writes the result's derivative with respect
     * to each of this stage's slots.
     */
    void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary);
}
