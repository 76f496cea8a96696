package org.tunewright.compute.optimise;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.sweep.Reflection;

/**
 * Evaluates one ladder over a problem's bands again and again with other values, without allocating. It is the
 * optimiser's kernel, for tolerance analysis and for strategies with an optimiser of their own. One thread may use it.
 */
public final class Evaluator {
    private static final int STEPS = 200;

    private final Variables variables;
    private final Grid grid;
    private final Kernel kernel;
    private final double source;
    private final double[] logs;
    private final double[] inverseLimit;
    private double worstVswr;

    /** For a problem whose goal is to cover bands. It looks at every point inside them, and at 201 or more in each. */
    public Evaluator(Problem problem, Ladder ladder) {
        if (!(problem.goal() instanceof Goal.Cover cover)) {
            throw new InputException("The goal has no band to hold. Give one.");
        }
        grid = Grid.of(
                cover,
                cover.bands().stream()
                        .map(band -> problem.antenna().within(band, STEPS))
                        .toList());
        variables = new Variables(ladder, slot -> true, problem);
        source = problem.sourceResistance();
        kernel = new Kernel(variables, grid, source, false);
        logs = variables.start.clone();
        inverseLimit = Arrays.stream(grid.weight)
                .map(weight -> {
                    double ratio = Reflection.lossRatio(cover.vswrLimit()) / weight;
                    return (1 + ratio) / ratio;
                })
                .toArray();
    }

    /** The number of values: the {@link Part#values()} of one part after the other. */
    public int values() {
        return logs.length;
    }

    /** The number of frequencies. */
    public int size() {
        return grid.size;
    }

    /** A frequency in hertz. */
    public double frequency(int index) {
        return grid.omega[index] / (2 * Math.PI);
    }

    /**
     * Evaluates the ladder with each value multiplied by its factor.
     *
     * @return the worst ratio of the reflected power to what the band's limit allows: 1 or less meets the goal
     */
    public double evaluate(double[] factors) {
        for (int slot = 0; slot < logs.length; slot++) {
            logs[slot] = variables.start[slot] + Math.log(factors[slot]);
        }
        kernel.carry(logs);
        Pair state = kernel.state();
        double[] power = kernel.loss;
        for (int k = 0; k < power.length; k++) {
            double backR = state.vr[k] - source * state.ir[k];
            double backI = state.vi[k] - source * state.ii[k];
            double forthR = state.vr[k] + source * state.ir[k];
            double forthI = state.vi[k] + source * state.ii[k];
            power[k] = (backR * backR + backI * backI) / (forthR * forthR + forthI * forthI);
        }
        double worst = 0;
        double excess = 0;
        for (int k = 0; k < power.length; k++) {
            worst = Math.max(worst, power[k]);
            excess = Math.max(excess, power[k] * inverseLimit[k]);
        }
        worstVswr = Reflection.vswr(Math.sqrt(worst));
        return excess;
    }

    /** The worst VSWR of the last evaluation. */
    public double worstVswr() {
        return worstVswr;
    }

    /** The squared magnitude of the reflection at a frequency in the last evaluation. */
    public double reflectedPower(int index) {
        return kernel.loss[index];
    }

    /** The reflection at a frequency in the last evaluation. */
    public Complex reflection(int index) {
        Pair state = kernel.state();
        return Reflection.of(
                new Complex(state.vr[index], state.vi[index]).divide(new Complex(state.ir[index], state.ii[index])),
                source);
    }
}
