package org.tunewright.compute.internal.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.sweep.Band;

/** The band that a number of tuned circuits really reaches on an antenna: it is designed, not estimated from Q. */
public final class BandwidthPotential {
    private BandwidthPotential() {}

    /** The network of at most an order with the widest band around a frequency, if the antenna can be matched there. */
    public static Optional<FullAssessment> at(Problem problem, double center, int order, IProgressMonitor monitor) {
        return upTo(problem, center, order, monitor).getLast();
    }

    /**
     * The same for each order from 1 up. A tuned circuit can always be left out, so where one more narrows the band, the
     * order keeps the network of the one below it.
     */
    public static List<Optional<FullAssessment>> upTo(
            Problem problem, double center, int highestOrder, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, highestOrder);
        List<Optional<FullAssessment>> orders = new ArrayList<>();
        Optional<FullAssessment> best = Optional.empty();
        for (int order = 1; order <= highestOrder; order++) {
            best = Stream.concat(best.stream(), designed(problem, center, order, progress.split(1)).stream())
                    .max(Comparator.comparingDouble(BandwidthPotential::bandwidthOf));
            orders.add(best);
        }
        return orders;
    }

    /**
     * The fractional bandwidth that such a network holds evenly around its centre. The bound is for that band too, so
     * what reaches further on one side does not count.
     */
    public static double bandwidthOf(FullAssessment network) {
        double center = network.problem().goal().center();
        Band reached = network.bands().getFirst();
        double ratio = Math.min(reached.high() / center, center / reached.low());
        return ratio - 1 / ratio;
    }

    private static Optional<FullAssessment> designed(
            Problem problem, double center, int order, IProgressMonitor monitor) {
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
                .filter(FullAssessment::meetsGoal)
                .findFirst();
    }
}
