package org.tunewright.design.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.bound.LoadBound;
import org.tunewright.compute.internal.bound.WidestBand;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.strategy.BandwidthPotential;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The bound over a range of questions, for charts. Each point is computed roughly, to about half a per cent, and is NaN where the method does not apply. */
public final class LimitCurves {
    /** The orders of tuning that stand beside the bound. */
    public static final int ORDERS = 3;

    /** The centres of a chart across the sweep. */
    public static final int CENTRES = 21;

    private LimitCurves() {}

    /** The widest possible fractional bandwidth around each frequency, at the goal's VSWR. */
    public static double[] widestBands(Problem problem, double[] centers, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, centers.length);
        return Arrays.stream(centers)
                .map(center -> {
                    progress.split(1);
                    return WidestBand.roughly(
                                    problem.antenna(), center, problem.goal().vswrLimit())
                            .orElse(Double.NaN);
                })
                .toArray();
    }

    /** For each order from 1 up, the widest fractional bandwidth that it reaches around each frequency, at the goal's VSWR. */
    public static List<double[]> potentials(Problem problem, double[] centers, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, centers.length);
        List<List<Optional<FullAssessment>>> networks = Arrays.stream(centers)
                .mapToObj(center -> BandwidthPotential.upTo(problem, center, ORDERS, progress.split(1)))
                .toList();
        return IntStream.range(0, ORDERS)
                .mapToObj(order -> networks.stream()
                        .mapToDouble(orders -> orders.get(order)
                                .map(BandwidthPotential::bandwidthOf)
                                .orElse(Double.NaN))
                        .toArray())
                .toList();
    }

    /** Evenly spaced centres across the data. */
    public static double[] centers(Sweep antenna, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> antenna.low() + (antenna.high() - antenna.low()) * (i + 0.5) / count)
                .toArray();
    }

    /**
     * The lowest possible VSWR against the bandwidth around a frequency, and what the first orders reach.
     *
     * @param bandwidths fractional, rising
     * @param lowestVswrs one for each
     * @param orders the widest band of each order of tuning at the goal's VSWR, from single tuning on; NaN if there is none
     */
    public record Tradeoff(double[] bandwidths, double[] lowestVswrs, double[] orders) {
        private static final int POINTS = 30;
        /** The curve goes this far past the widest band that holds the limit, or that is asked for. */
        private static final double BEYOND = 1.4;

        /** The top of a chart that shows the curve where it matters, and a goal's VSWR. */
        public double top(double vswrLimit) {
            return 1
                    + (vswrLimit - 1) * Math.clamp((lowestVswrs[lowestVswrs.length - 1] - 1) / (vswrLimit - 1), 1.4, 4);
        }

        /** None if the data hold no band around the frequency. */
        public static Optional<Tradeoff> around(Problem problem, double center, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, POINTS + 10 * ORDERS);
            Goal.Widest goal = new Goal.Widest(center, problem.goal().vswrLimit());
            Band usable = problem.withGoal(goal).usableBand();
            double ratio = Math.min(usable.high() / center, center / usable.low());
            double asked = problem.goal() instanceof Goal.Cover cover
                    ? cover.bands().stream()
                            .filter(band -> band.contains(center))
                            .mapToDouble(Band::fractionalBandwidth)
                            .sum()
                    : 0;
            double widest = Math.min(
                    ratio - 1 / ratio,
                    BEYOND
                            * Math.max(
                                    asked,
                                    WidestBand.roughly(problem.antenna(), center, goal.vswrLimit())
                                            .orElse(Double.POSITIVE_INFINITY)));
            if (!(widest > 0)) {
                return Optional.empty();
            }
            double[] bandwidths = IntStream.rangeClosed(1, POINTS)
                    .mapToDouble(i -> widest * i / POINTS)
                    .toArray();
            double[] vswrs = Arrays.stream(bandwidths)
                    .map(bandwidth -> {
                        progress.split(1);
                        return LoadBound.roughly(problem.antenna(), Band.around(center, bandwidth));
                    })
                    .toArray();
            return Optional.of(new Tradeoff(
                    bandwidths,
                    vswrs,
                    potentials(problem, new double[] {center}, progress.split(10 * ORDERS)).stream()
                            .mapToDouble(order -> order[0])
                            .toArray()));
        }
    }
}
