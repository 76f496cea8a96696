package org.tunewright.compute.optimise;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Scenario;

/**
 * Finds the best throw for each band while the ladder stays. A descent cannot turn an inductor into a capacitor, and this can. No row has two throws, so one evaluation tries a value in all of them at once.
 */
final class ThrowScan {
    /** From a reactance that the on-resistance hides to one that the off-capacitance does, in ohms. */
    private static final double LEAST_OHMS = 2;

    private static final double MOST_OHMS = 2000;
    /** Steps of a fifth, which are near enough for a descent to go on from. */
    private static final int STEPS = 38;

    private final Scenario scenario;
    private final Grid grid;
    private final int count;
    private final double[] least;
    private final Switch[] best;

    ThrowScan(Scenario scenario, Grid grid) {
        this.scenario = scenario;
        this.grid = grid;
        count = scenario.setting().throwCount();
        least = new double[count];
        best = new Switch[count];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
    }

    Network best(Network network) {
        Switch any = network.settings().getFirst();
        network.settings().toArray(best);
        scan(network, 0);
        // A throw without a part comes early, so that a part has to be better to take its place.
        scan(withAll(network, Switch.open(Connection.SERIES, any.onResistance(), any.offCapacitance())), 0);
        scan(withAll(network, any.closedOn(Optional.empty())), 0);
        for (double sign : new double[] {1, -1}) {
            scan(
                    withAll(
                            network,
                            any.closedOn(Optional.of(Part.withReactance(
                                    Connection.SERIES,
                                    sign,
                                    scenario.problem().goal().center())))),
                    STEPS);
        }
        return new Network(network.ladders(), List.of(best));
    }

    private Network withAll(Network network, Switch setting) {
        return new Network(network.ladders(), Collections.nCopies(count, setting));
    }

    /** Tries the throws as they are or, with steps, their one kind of part at each value. */
    private void scan(Network network, int steps) {
        Scenario wired = scenario.wiredAs(network);
        Ladder parts = wired.allowed().dress(network.parts(), Set.of());
        if (!wired.allowed().admitsFormOf(parts)
                || !network.circuits().allMatch(scenario.allowed()::suitsDirectCurrent)
                        && network.ladders().getFirst().parts().stream().anyMatch(Switch.class::isInstance)) {
            return;
        }
        Variables variables = new Variables(parts, slot -> false, wired);
        Kernel kernel = new Kernel(variables, grid, false);
        double[] logs = variables.start.clone();
        for (int step = 0; step <= steps; step++) {
            for (int slot = logs.length - count; slot < logs.length && steps > 0; slot++) {
                double ohms = LEAST_OHMS * Math.pow(MOST_OHMS / LEAST_OHMS, (double) step / steps);
                Part part = Part.withReactance(
                        Connection.SERIES,
                        parts.parts().getLast().nominal() instanceof Part.Inductor ? ohms : -ohms,
                        scenario.problem().goal().center());
                logs[slot] =
                        Math.clamp(Math.log(part.values().getFirst()), variables.lower[slot], variables.upper[slot]);
            }
            kernel.evaluate(logs);
            double[][] worst = new double[2][count];
            for (int k = 0; k < grid.size; k++) {
                double[] kind = worst[k < grid.passing ? 0 : 1];
                kind[grid.places[k].setting()] = Math.max(kind[grid.places[k].setting()], kernel.loss[k]);
            }
            for (int setting = 0; setting < count; setting++) {
                double loss = Kernel.penalised(worst[0][setting], worst[1][setting]);
                if (loss < least[setting]) {
                    least[setting] = loss;
                    Switch tried = network.settings().get(setting);
                    double value = steps == 0 ? 0 : Math.exp(logs[logs.length - count + setting]);
                    best[setting] =
                            steps == 0 ? tried : tried.closedOn(tried.part().map(part -> part.withValue(0, value)));
                }
            }
        }
    }
}
