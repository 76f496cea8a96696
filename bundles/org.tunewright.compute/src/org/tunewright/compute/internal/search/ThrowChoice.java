package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Kernel;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.goal.Objective;
import org.tunewright.compute.internal.stage.Grid;

/** Finds the best throw for each band while the ladder stays. A descent cannot turn an inductor into a capacitor, and this can. No row has two throws, so one evaluation tries a value in all of them at once. */
public final class ThrowChoice {
    /** From a reactance that the on-resistance hides to one that the off-capacitance does, in ohms. */
    private static final double LEAST_OHMS = 2;

    private static final double MOST_OHMS = 2000;
    /** Steps of a fifth, which are near enough for a descent to go on from. */
    private static final int STEPS = 38;

    private final Fitter fitter;
    private final Grid grid;
    private final double[] least;
    private final List<Switch> best;

    private ThrowChoice(Fitter fitter, Network network) {
        this.fitter = fitter;
        grid = fitter.rows().starting(1);
        best = new ArrayList<>(network.settings());
        least = new double[best.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
    }

    /** The network with the best throws that a coarse scan finds. One that is locked stays. */
    public static Network best(Fitter fitter, Network network) {
        if (network.settings().isEmpty()) {
            return network;
        }
        ThrowChoice choice = new ThrowChoice(fitter, network);
        choice.scan(network, 0);
        Switch any = network.settings().getFirst();
        // A throw without a part comes early, so that a part has to be better to take its place.
        choice.scan(
                choice.withAll(network, Switch.open(Connection.SERIES, any.onResistance(), any.offCapacitance())), 0);
        choice.scan(choice.withAll(network, any.closedOn(Optional.empty())), 0);
        for (double ohms : new double[] {1, -1}) {
            choice.scan(choice.withAll(network, any.closedOn(Optional.of(choice.partOf(ohms)))), ohms);
        }
        return new Network(network.ladders(), choice.best);
    }

    private Part partOf(double ohms) {
        return Part.withReactance(
                Connection.SERIES, ohms, fitter.scenario().problem().goal().center());
    }

    private Network withAll(Network network, Switch setting) {
        return new Network(
                network.ladders(),
                network.settings().stream()
                        .map(old -> fitter.scenario().sites().isLockedThrow(old) ? old : setting)
                        .toList());
    }

    /** Tries the throws as they are or, given the sign of their reactance, at each value. */
    private void scan(Network network, double sign) {
        Compliance rules = new Compliance(fitter.scenario());
        // An aperture's throws do not change what the source sees at 0 Hz.
        if (!rules.hasKindsOf(network.valued())
                || !fitter.scenario().setting().hasAperture() && !rules.suitsDirectCurrent(network)) {
            return;
        }
        Variables variables = fitter.variablesOf(network);
        Kernel kernel = new Kernel(variables, grid, false);
        double[] logs = variables.start.clone();
        int firstThrown = network.firstPartOf(network.ladders().size());
        for (int step = 0; step <= (sign == 0 ? 0 : STEPS); step++) {
            for (int slot = logs.length - 1; sign != 0 && slot >= 0 && variables.partOf(slot) >= firstThrown; slot--) {
                double value = partOf(sign * LEAST_OHMS * Math.pow(MOST_OHMS / LEAST_OHMS, (double) step / STEPS))
                        .values()
                        .getFirst();
                logs[slot] = Math.clamp(Math.log(value), variables.lower[slot], variables.upper[slot]);
            }
            kernel.evaluate(logs);
            double[][] worst = new double[2][least.length];
            for (int k = 0; k < grid.size; k++) {
                double[] kind = worst[k < grid.passing ? 0 : 1];
                kind[grid.places[k].setting()] = Math.max(kind[grid.places[k].setting()], kernel.loss[k]);
            }
            for (int thrown = 0; thrown < least.length; thrown++) {
                double loss = Objective.of(worst[0][thrown] - kernel.floor(), worst[1][thrown]);
                if (loss < least[thrown]) {
                    least[thrown] = loss;
                    best.set(thrown, variables.networkAt(logs).settings().get(thrown));
                }
            }
        }
    }
}
