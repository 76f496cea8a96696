package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.stream.Stream;

/**
 * The figure that networks for bands are ranked by: the VSWR that would lose as much as the {@link Objective} says,
 * over the strictest limit.
 *
 * @param scenario what was assessed
 * @param extremes of the cases in which power must pass
 * @param stops of the hard limits
 */
record Cost(FullScenario scenario, List<Worst> extremes, List<Worst> stops) {

    /** How much the mean of the feeds counts beside the worst: enough to decide between networks with the same worst. */
    private static final double OTHER_FEEDS = 0.05;

    double of(boolean holdsStopBands) {
        double aims = worstOf(extremes.stream());
        int feeds = scenario.setting().feeds().size();
        for (int feed = 0; feed < feeds && feeds > 1; feed++) {
            int own = feed;
            aims += OTHER_FEEDS
                    / feeds
                    * worstOf(extremes.stream()
                            .filter(worst -> worst.subject().place().feed() == own));
        }
        return Objective.vswrOf(Objective.of(aims, holdsStopBands ? 1 : worstOf(stops.stream())))
                / scenario.problem().goal().vswrLimit();
    }

    private static double worstOf(Stream<Worst> some) {
        return some.mapToDouble(Worst::shortfall).max().orElse(0);
    }
}
