package org.tunewright.compute.internal.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.Stocking;

/** Moves a network's values onto standard values, a catalogue or a kit. It follows the narrow valleys in which one part makes up for another, which rounding misses. */
public final class StockChoice {
    /** For the widest band: the shares of the free values' band that are tried in turn. A coarse stock needs the far ones. */
    private static final double[] BAND_SHARES = {0.99, 0.95, 0.9, 0.8, 0.65, 0.5, 0.3, 0.1};

    private StockChoice() {}

    /**
     * The best choice near a fitted network, for either goal. Locked parts stay. Without a stock, or where the stock
     * lacks a kind of part, the network comes back as it is.
     */
    public static Network nearest(FullScenario scenario, Network network, IProgressMonitor monitor) {
        if (!scenario.stock().discrete() || new Compliance(scenario).isStocked(network)) {
            return network;
        }
        if (scenario.problem().goal() instanceof Goal.Cover) {
            return new Stocking(new Fitter(scenario, monitor)).nearest(List.of(network));
        }
        // A ripple above the limit would break the band, so narrow it until some choice holds all of it.
        double reached = FullAssessment.of(scenario, network).fractionalBandwidth();
        List<FullAssessment> tried = new ArrayList<>();
        for (double share : BAND_SHARES) {
            if (tried.stream().noneMatch(held -> held.fractionalBandwidth() >= share * reached)) {
                FullScenario covering = scenario.withGoal(new Widening(scenario, monitor)
                        .covering(share * reached)
                        .goal());
                tried.add(FullAssessment.of(scenario, nearest(covering, network, monitor)));
            }
        }
        return Collections.min(tried, Comparator.comparingDouble(FullAssessment::cost))
                .network();
    }
}
