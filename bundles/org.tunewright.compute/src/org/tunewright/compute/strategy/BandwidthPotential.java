package org.tunewright.compute.strategy;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;

/** The band that a number of tuned circuits really reaches on an antenna: it is designed, not estimated from Q. */
public final class BandwidthPotential {
    private BandwidthPotential() {}

    /** The network of an order with the widest band around a frequency, if the antenna can be matched there. */
    public static Optional<Assessment> at(Problem problem, double center, int order, IProgressMonitor monitor) {
        Problem widest;
        try {
            widest = problem.withGoal(new Goal.Widest(center, problem.goal().vswrLimit()));
        } catch (InputException takesNoPower) {
            return Optional.empty();
        }
        Outcome outcome = new Matching(widest)
                .with(Strategies.installed().get("n-tuned"), Map.of("order", String.valueOf(order)))
                .run(candidate -> {}, monitor);
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        return outcome.candidates().stream()
                .map(Candidate::assessment)
                .filter(Assessment::meetsGoal)
                .findFirst();
    }
}
