package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Scenario;

/**
 * The engine knows a locked part as that very object, and the views here are given its index.
 *
 * @param scenario in which the parts are locked
 * @param network which holds those objects
 */
record Locked(Scenario scenario, Network network) {
    static Locked of(Scenario scenario, Network network, Set<Integer> indices) {
        List<Part> parts = new ArrayList<>(network.valued());
        List<Part> more = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (indices.contains(i) && !scenario.sites().isLocked(parts.get(i))) {
                Part part = parts.get(i);
                // A caller may have put one object at two places, and locked only one of them.
                if (parts.stream().filter(other -> other == part).count() > 1) {
                    parts.set(i, part.withValue(0, part.values().getFirst()));
                }
                more.add(parts.get(i));
            }
        }
        return more.isEmpty()
                ? new Locked(scenario, network)
                : new Locked(
                        scenario.withAllowed(
                                scenario.allowed().withSites(scenario.sites().alsoLocking(more))),
                        network.withValued(parts));
    }
}
