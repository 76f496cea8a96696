package org.tunewright.compute.internal.optimise;

import java.util.Arrays;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.Stocking;

/**
 * New values for a network that somebody has already, and that must not get worse.
 *
 * <p>The optimum of the objective never loses efficiency. But heat flatters the VSWR, and parts have ratings, so it may
 * miss a goal that the network met. Then the values go only as far towards it as the goal allows.
 */
public final class Retouch {

    /** They find the last values that meet the goal to within 2 % of the way. */
    private static final int HALVINGS = 6;

    private Retouch() {}

    /** The best values that keep what the given ones achieve. The scenario's locked parts stay. */
    public static Network of(FullScenario scenario, Network network, IProgressMonitor monitor) {
        Network best = Refiner.improve(scenario, network, monitor);
        Network given = Fitter.dress(scenario, network);
        // Values that the rules forbid have to go, whatever they achieve.
        if (!new Compliance(scenario).isStocked(given) || scenario.problem().goal() instanceof Goal.Widest) {
            return best;
        }
        if (scenario.stock().toleranced()) {
            return new Stocking(new Fitter(scenario, monitor)).noWorseThan(given, best);
        }
        return FullAssessment.of(scenario, best).meetsGoal()
                        || !FullAssessment.of(scenario, given).meetsGoal()
                ? best
                : towards(scenario, given, best, monitor);
    }

    private static Network towards(FullScenario scenario, Network given, Network best, IProgressMonitor monitor) {
        Variables from = new Variables(scenario, given, slot -> false);
        double[] to = Variables.fixed(scenario, best).start;
        double[] logs = new double[to.length];
        FullAssessment kept = FullAssessment.of(scenario, given);
        double held = 0;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double share = held + Math.scalb(1.0, -halving);
            Arrays.setAll(logs, slot -> from.start[slot] + share * (to[slot] - from.start[slot]));
            FullAssessment tried =
                    FullAssessment.of(scenario, StockChoice.nearest(scenario, from.networkAt(logs), monitor));
            if (tried.meetsGoal() && tried.cost() <= kept.cost()) {
                held = share;
                kept = tried;
            }
        }
        return kept.network();
    }
}
