package org.tunewright.compute.optimise;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.search.Effort;
import org.tunewright.compute.internal.search.Search;

/**
 * Chooses the items of a {@link Kit} that give built units the best efficiency.
 *
 * @since 1.1
 * @deprecated It is one step of the search. A strategy need only propose its networks: the host moves them onto the kit.
 */
@Deprecated
public final class KitChoice {
    private final Scenario scenario;
    private final Search search;

    /** For a scenario with bands and a kit. The monitor is only asked whether to stop. */
    public KitChoice(Scenario scenario, IProgressMonitor monitor) {
        this.scenario = scenario;
        search = new Search(scenario, Effort.of(scenario), monitor);
    }

    /**
     * Chooses for the next size; call it for one size after the other.
     *
     * @param fitted the forms of that size with free values, best first
     * @return the ladder with the best kept efficiency and, if too few of its units hold the limit, one not far behind of which enough do
     */
    public List<Ladder> grow(List<Ladder> fitted) {
        List<Fitted> fits = fitted.stream()
                .limit(Effort.of(scenario).offered())
                .map(ladder -> new Fitted(scenario.networkOf(ladder), 1, false))
                .toList();
        return search.offersFrom(fits).stream().map(Network::parts).toList();
    }
}
