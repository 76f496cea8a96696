package org.tunewright.compute.internal.tolerance;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.optimise.Widening;
import org.tunewright.compute.internal.strategy.BandwidthPotential;
import org.tunewright.compute.optimise.Optimiser;

/**
 * Wheeler's warning in figures: beyond some order, the tolerances of the added parts cost more than the theory gains.
 *
 * @param orders one result for each order from 1 up
 */
public record OrderStudy(List<Order> orders) {
    /** The highest order that is studied. */
    public static final int HIGHEST = 5;

    /** A further tuned circuit must add this share to the bandwidth times the efficiency. */
    private static final double WORTHWHILE = 1.05;

    private static final int TRIALS = 600;
    private static final int STEPS = 9;

    /**
     * For each order, finds the widest band around the goal's centre that a share of built units holds within the limit. The network is fitted to each band that is tried, so a narrower band leaves it a margin.
     *
     * @param problem its allowed parts give the losses
     * @param tolerance of every part, as a fraction
     * @param share of the units that must pass, from 0 to 1
     */
    public static OrderStudy of(Problem problem, double tolerance, double share, IProgressMonitor monitor) {
        if (!(share > 0 && share <= 1)) {
            throw new InputException("The share of units must be above 0 and at most 100 %.");
        }
        Problem widest = problem.withGoal(
                new Goal.Widest(problem.goal().center(), problem.goal().vswrLimit()));
        SubMonitor progress = SubMonitor.convert(monitor, 2 * HIGHEST);
        List<Optional<FullAssessment>> networks =
                BandwidthPotential.upTo(widest, widest.goal().center(), HIGHEST, progress.split(HIGHEST));
        return new OrderStudy(IntStream.rangeClosed(1, HIGHEST)
                .mapToObj(order -> study(widest, order, networks.get(order - 1), tolerance, share, progress.split(1)))
                .toList());
    }

    /** The order to build: a higher one must be clearly better. None if no order holds any band. */
    public Optional<Order> recommended() {
        return orders.stream()
                .filter(order -> order.kept > 0)
                .reduce((lower, higher) -> higher.merit() > lower.merit() * WORTHWHILE ? higher : lower);
    }

    /** The widest band of any order, ideal or designed, for scaling a plot; never zero. */
    public double widest() {
        return orders.stream()
                .flatMapToDouble(order -> DoubleStream.of(order.fano, order.nominal, 1e-6))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }

    /** The recommendation in a sentence. */
    public String advice() {
        return recommended()
                .map(order -> "Build " + Outlook.nameOf(order.order) + ": it keeps "
                        + Unit.PERCENT.format(100 * order.kept, 3)
                        + ", and no higher order gains 5 % in bandwidth times efficiency.")
                .orElse("No order holds the limit with these parts. Use tighter tolerances, or raise the limit.");
    }

    private static Order study(
            Problem problem,
            int order,
            Optional<FullAssessment> nominal,
            double tolerance,
            double share,
            SubMonitor progress) {
        double fano = Outlook.of(problem)
                .map(outlook -> BandwidthLaw.tuned(order).bandwidth(outlook.q(), outlook.vswrLimit()))
                .orElse(Double.NaN);
        if (nominal.isEmpty()) {
            return new Order(order, fano, 0, 0, Double.NaN);
        }
        Widening widening = new Widening(problem, progress);
        double held = 0;
        double missed = BandwidthPotential.bandwidthOf(nominal.get());
        double efficiency = Double.NaN;
        for (int step = 0; step < STEPS; step++) {
            // From the wide end down at first: a narrow band can fail where a middling one holds.
            double bandwidth = held == 0 ? missed * (1 - 0.08 * (step + 1)) : (held + missed) / 2;
            Problem covering = widening.covering(bandwidth);
            Ladder ladder = Optimiser.improve(covering, nominal.get().ladder(), Set.of(), progress);
            if (new Tolerances(
                                    covering,
                                    ladder,
                                    Collections.nCopies(ladder.parts().size(), tolerance))
                            .yieldOf(TRIALS, order, progress.slice(0))
                            .share()
                    >= share) {
                held = bandwidth;
                efficiency = FullAssessment.of(covering, ladder).worstEfficiencyDb();
            } else {
                missed = bandwidth;
            }
        }
        return new Order(order, fano, BandwidthPotential.bandwidthOf(nominal.get()), held, efficiency);
    }

    /**
     * What one order gives. Bandwidths are fractions.
     *
     * @param order the number of tuned circuits
     * @param fano the ideal for the antenna's Q; NaN if it has none
     * @param nominal the band of the network with exact values
     * @param kept the band that the share of built units holds; 0 if there is none
     * @param efficiencyDb the worst total efficiency over that band, with exact values
     */
    public record Order(int order, double fano, double nominal, double kept, double efficiencyDb) {
        private double merit() {
            return kept * Math.pow(10, efficiencyDb / 10);
        }
    }
}
