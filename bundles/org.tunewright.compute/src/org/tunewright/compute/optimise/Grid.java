package org.tunewright.compute.optimise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Requirement;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.ports.Coupling;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** The rows on which ladders are compared, in flat arrays: one for each case and frequency. Those in which power must pass come first. */
final class Grid {

    final int size;
    /** The number of rows in which power must pass. The others are those of stop bands. */
    final int passing;

    final double[] omega;
    final double[] inverseOmega;
    final double[] ones;
    /** Of the load; 1 for a system, whose stage scales to that. */
    final double[] resistance;

    final double[] reactance;
    final double[] sourceResistance;
    final double[] sourceReactance;
    /** The share of the load's power that is radiated. */
    final double[] radiated;
    /** How much a row counts: 1 for the strictest limit, and less for the others. */
    final double[] weight;
    /** One over what the row allows: the share of the power that may be reflected or, in a stop band, radiated. */
    final double[] strictness;

    final Place[] places;
    /** The antenna's ports in each row; nulls unless the scenario is a system. */
    final Coupling[] couplings;

    private Grid(int size, int passing) {
        this.size = size;
        this.passing = passing;
        omega = new double[size];
        inverseOmega = new double[size];
        ones = new double[size];
        resistance = new double[size];
        reactance = new double[size];
        sourceResistance = new double[size];
        sourceReactance = new double[size];
        radiated = new double[size];
        weight = new double[size];
        strictness = new double[size];
        places = new Place[size];
        couplings = new Coupling[size];
        Arrays.fill(ones, 1);
    }

    /** The rows of one case after the other, at the points that are given for each. */
    static Grid of(Scenario scenario, List<Sweep> points) {
        List<Case> cases = scenario.cases();
        Grid grid = new Grid(
                points.stream().mapToInt(Sweep::size).sum(),
                IntStream.range(0, points.size())
                        .filter(index -> cases.get(index).isMatch())
                        .map(index -> points.get(index).size())
                        .sum());
        int first = 0;
        for (int index = 0; index < points.size(); index++) {
            grid.fill(first, scenario, cases.get(index), points.get(index));
            first += points.get(index).size();
        }
        return grid;
    }

    Grid select(BitSet rows) {
        Grid grid = new Grid(rows.cardinality(), rows.get(0, passing).cardinality());
        double[][] from = columns();
        double[][] to = grid.columns();
        int next = 0;
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1), next++) {
            for (int column = 0; column < from.length; column++) {
                to[column][next] = from[column][row];
            }
            grid.places[next] = places[row];
            grid.couplings[next] = couplings[row];
        }
        return grid;
    }

    double hertz(int row) {
        return omega[row] / (2 * Math.PI);
    }

    private void fill(int first, Scenario scenario, Case subject, Sweep load) {
        int end = first + load.size();
        switch (subject.requirement()) {
            case Requirement.Match(double limit) -> {
                Arrays.fill(weight, first, end, scenario.weightOf(limit));
                Arrays.fill(strictness, first, end, 1 + 1 / Reflection.lossRatio(limit));
            }
            case Requirement.Reject reject -> {
                Arrays.fill(weight, first, end, 1);
                Arrays.fill(strictness, first, end, 1 / reject.mostEfficiency());
            }
        }
        Arrays.fill(places, first, end, subject.place());
        boolean system = scenario.setting().isSystem();
        for (int row = first; row < end; row++) {
            double hertz = load.frequency(row - first);
            Complex source = subject.surroundings().source(hertz);
            omega[row] = 2 * Math.PI * hertz;
            inverseOmega[row] = 1 / omega[row];
            // Interpolation can graze zero next to a point that is nearly lossless.
            resistance[row] = system ? 1 : Math.max(load.resistance(row - first), 1e-9);
            reactance[row] = load.reactance(row - first);
            sourceResistance[row] = source.getReal();
            sourceReactance[row] = source.getImaginary();
            radiated[row] = subject.surroundings().radiated(hertz);
            couplings[row] = system ? scenario.coupling(subject.place(), hertz) : null;
        }
    }

    private double[][] columns() {
        return new double[][] {
            omega, inverseOmega, resistance, reactance, sourceResistance, sourceReactance, radiated, weight, strictness
        };
    }
}
