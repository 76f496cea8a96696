package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.search.Branching;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.Stocking;

/** Moves a network's values onto standard values, a catalogue or a kit. It follows the narrow valleys in which one part makes up for another, which rounding misses. */
public final class StockChoice {
    /** For the widest band: the shares of the free values' band that are tried in turn. A coarse stock needs the far ones. */
    private static final double[] BAND_SHARES = {0.99, 0.95, 0.9, 0.8, 0.65, 0.5, 0.3, 0.1};

    private final Fitter fitter;

    /** For a problem with bands to cover and a stock. It is safe to use from several threads. */
    public StockChoice(Problem problem, IProgressMonitor monitor) {
        this(Scenario.of(problem), monitor);
    }

    /**
     * For all the cases of a scenario.
     *
     * @since 1.1
     */
    public StockChoice(Scenario scenario, IProgressMonitor monitor) {
        fitter = new Fitter(scenario, monitor);
    }

    /**
     * The best choice near a fitted ladder, for either goal. Without a stock, or where the stock lacks a kind of part, the ladder comes back as it is.
     *
     * @param locked the indices of the parts that keep their values
     */
    public static Ladder nearest(Problem problem, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return nearest(Scenario.of(problem), ladder, locked, monitor);
    }

    /**
     * The same for all the cases of a scenario.
     *
     * @since 1.1
     */
    public static Ladder nearest(Scenario scenario, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return nearest(scenario, scenario.networkOf(ladder), locked, monitor).parts();
    }

    /**
     * The same for a whole network, whose {@link Network#valued()} parts the indices count.
     *
     * @since 1.2
     */
    public static Network nearest(Scenario scenario, Network network, Set<Integer> locked, IProgressMonitor monitor) {
        Locked given = Locked.of(scenario, network, locked);
        Scenario ruled = given.scenario();
        if (!ruled.stock().discrete() || new Compliance(ruled).isStocked(given.network())) {
            return network;
        }
        if (ruled.problem().goal() instanceof Goal.Cover) {
            return new Stocking(new Fitter(ruled, monitor)).nearest(List.of(given.network()));
        }
        // A ripple above the limit would break the band, so narrow it until some choice holds all of it.
        double reached = Assessment.of(ruled, network).fractionalBandwidth();
        List<Assessment> tried = new ArrayList<>();
        for (double share : BAND_SHARES) {
            if (tried.stream().noneMatch(held -> held.fractionalBandwidth() >= share * reached)) {
                Scenario covering = ruled.withProblem(new Widening(ruled, monitor).covering(share * reached));
                tried.add(Assessment.of(ruled, nearest(covering, given.network(), Set.of(), monitor)));
            }
        }
        return Collections.min(tried, Comparator.comparingDouble(Assessment::cost))
                .network();
    }

    /** The best choice for a ladder's form with exact values, if one is better than a VSWR to beat. */
    public Optional<Fit> choose(Ladder ladder, Set<Integer> locked, double toBeat) {
        Locked given = Locked.of(fitter.scenario(), fitter.scenario().networkOf(ladder), locked);
        return Branching.choose(fitter.with(given.scenario()), given.network(), toBeat)
                .map(Fit::of);
    }
}
