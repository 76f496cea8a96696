package org.tunewright.compute.goal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The figure that networks for bands are ranked by: the VSWR that would lose as much as the worst case does, over the limit.
 *
 * @param scenario what was assessed
 * @param extremes of the cases in which power must pass
 * @param stops of those in which it must not
 */
record Cost(Scenario scenario, List<Worst> extremes, List<Worst> stops) {
    /** How much the mean of the feeds counts beside the worst: enough to decide between networks whose worst is the same. */
    private static final double OTHER_FEEDS = 0.05;

    double of(boolean holdsStopBands) {
        double worstLoss = extremes.stream().mapToDouble(this::lossOf).max().orElseThrow();
        int feeds = scenario.setting().feeds().size();
        if (feeds > 1) {
            worstLoss += OTHER_FEEDS
                    * IntStream.range(0, feeds)
                            .mapToDouble(feed -> extremes.stream()
                                    .filter(worst -> worst.subject().place().feed() == feed)
                                    .mapToDouble(this::lossOf)
                                    .max()
                                    .orElse(0))
                            .average()
                            .orElseThrow();
        }
        if (!holdsStopBands) {
            worstLoss = (1 + worstLoss)
                            * Math.pow(
                                    stops.stream()
                                            .mapToDouble(Worst::excess)
                                            .max()
                                            .orElseThrow(),
                                    Requirement.Reject.PENALTY)
                    - 1;
        }
        double root = Math.sqrt(worstLoss) + Math.sqrt(1 + worstLoss);
        return root * root / scenario.problem().goal().vswrLimit();
    }

    /** The ratio of lost to delivered power. A band with a looser limit counts for less. */
    private double lossOf(Worst worst) {
        double weight = scenario.weightOf(worst.subject().target().orElseThrow().vswrLimit());
        return worst.efficiency() > 0 ? weight * (1 / Math.min(1, worst.efficiency()) - 1) : Double.POSITIVE_INFINITY;
    }
}
