package org.tunewright.compute.optimise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** The frequencies on which ladders are compared, with the antenna's impedance there, in flat arrays. */
final class Grid {
    final int size;
    final double[] omega;
    final double[] inverseOmega;
    final double[] ones;
    final double[] resistance;
    final double[] reactance;

    /** How much a band counts: 1 for the strictest limit, and less for the others. */
    final double[] weight;

    private Grid(int size) {
        this.size = size;
        omega = new double[size];
        inverseOmega = new double[size];
        ones = new double[size];
        resistance = new double[size];
        reactance = new double[size];
        weight = new double[size];
        Arrays.fill(ones, 1);
    }

    /** Joins one sweep for each target of the goal. */
    static Grid of(Goal.Cover goal, List<Sweep> bands) {
        Grid grid = new Grid(bands.stream().mapToInt(Sweep::size).sum());
        int next = 0;
        for (int band = 0; band < bands.size(); band++) {
            Sweep sweep = bands.get(band);
            double weight = Reflection.lossRatio(goal.vswrLimit())
                    / Reflection.lossRatio(goal.targets().get(band).vswrLimit());
            for (int i = 0; i < sweep.size(); i++) {
                grid.set(next++, 2 * Math.PI * sweep.frequency(i), sweep.resistance(i), sweep.reactance(i), weight);
            }
        }
        return grid;
    }

    Grid select(BitSet points) {
        Grid grid = new Grid(points.cardinality());
        int next = 0;
        for (int i = points.nextSetBit(0); i >= 0; i = points.nextSetBit(i + 1)) {
            grid.set(next++, omega[i], resistance[i], reactance[i], weight[i]);
        }
        return grid;
    }

    private void set(int index, double radians, double real, double imaginary, double counts) {
        omega[index] = radians;
        inverseOmega[index] = 1 / radians;
        // Interpolation can graze zero next to a point that is nearly lossless.
        resistance[index] = Math.max(real, 1e-9);
        reactance[index] = imaginary;
        weight[index] = counts;
    }
}
