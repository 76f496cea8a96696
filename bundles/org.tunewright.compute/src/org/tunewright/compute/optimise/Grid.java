package org.tunewright.compute.optimise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** The rows on which ladders are compared, in flat arrays: one for each case and frequency. */
final class Grid {
    final int size;
    final double[] omega;
    final double[] inverseOmega;
    final double[] ones;
    final double[] resistance;
    final double[] reactance;
    final double[] sourceResistance;
    /** How much a row counts: 1 for the strictest limit, and less for the others. */
    final double[] weight;
    /** One over the share of the power that the row's VSWR limit lets be reflected. */
    final double[] strictness;

    private Grid(int size) {
        this.size = size;
        omega = new double[size];
        inverseOmega = new double[size];
        ones = new double[size];
        resistance = new double[size];
        reactance = new double[size];
        sourceResistance = new double[size];
        weight = new double[size];
        strictness = new double[size];
        Arrays.fill(ones, 1);
    }

    /** The rows of one case after the other, at the points that are given for each. */
    static Grid of(Scenario scenario, List<Sweep> points) {
        Grid grid = new Grid(points.stream().mapToInt(Sweep::size).sum());
        double strictest = Reflection.lossRatio(scenario.problem().goal().vswrLimit());
        int row = 0;
        for (int index = 0; index < points.size(); index++) {
            Case each = scenario.cases().get(index);
            Sweep load = points.get(index);
            double allowed = Reflection.lossRatio(each.vswrLimit());
            for (int i = 0; i < load.size(); i++, row++) {
                grid.omega[row] = 2 * Math.PI * load.frequency(i);
                grid.inverseOmega[row] = 1 / grid.omega[row];
                // Interpolation can graze zero next to a point that is nearly lossless.
                grid.resistance[row] = Math.max(load.resistance(i), 1e-9);
                grid.reactance[row] = load.reactance(i);
                grid.sourceResistance[row] = each.sourceResistance();
                // The efficiency that a kit keeps is the worst of all bands; their limits count for the yield alone.
                grid.weight[row] = scenario.allowed().kit().isPresent() ? 1 : strictest / allowed;
                grid.strictness[row] = (1 + allowed) / allowed;
            }
        }
        return grid;
    }

    Grid select(BitSet rows) {
        Grid grid = new Grid(rows.cardinality());
        double[][] from = columns();
        double[][] to = grid.columns();
        int next = 0;
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1), next++) {
            for (int column = 0; column < from.length; column++) {
                to[column][next] = from[column][row];
            }
        }
        return grid;
    }

    double hertz(int row) {
        return omega[row] / (2 * Math.PI);
    }

    private double[][] columns() {
        return new double[][] {omega, inverseOmega, resistance, reactance, sourceResistance, weight, strictness};
    }
}
