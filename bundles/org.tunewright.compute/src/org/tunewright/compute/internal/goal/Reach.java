package org.tunewright.compute.internal.goal;

import java.util.Optional;
import java.util.function.Function;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;

/** The widest band that a ladder holds around a centre. */
final class Reach {
    /** The steps in which its edges are looked for. */
    private static final int STEPS = 400;

    private static final double ROUNDING = 1e-6;

    private Reach() {}

    /** None if the centre itself misses the limit. */
    static Optional<Band> of(Problem problem, Ladder ladder, Goal.Widest goal) {
        Function<Band, Optional<Band>> search =
                band -> ladder.respond(problem.antenna().within(band, STEPS), problem.sourceResistance())
                        .smoothed()
                        .bandAround(Math.clamp(goal.center(), band.low(), band.high()), goal.vswrLimit());
        // The second, finer pass finds a ripple that the first one stepped over.
        return search.apply(problem.usableBand()).flatMap(search);
    }

    /**
     * The share of its band that a lossy network is credited with, since heat lowers the VSWR and so widens the band. By Bode and Fano an
     * antenna has a fixed amount of bandwidth times the logarithm of the power that it does not get. So this is the band over which a
     * lossless network that used as much of that amount would hold the limit.
     *
     * @param delivered the least share of the source's power that reaches the antenna in the band
     */
    static double earned(Problem problem, double delivered) {
        double lost = Reflection.lossRatio(problem.goal().vswrLimit());
        return Math.min(1, Math.log1p(-Math.clamp(delivered, 0, 1)) / Math.log(lost / (1 + lost)));
    }

    /** A band that is wide on one side only is no band around the centre. A side that ends with the data does not count against it. */
    static double centred(Problem problem, Band band) {

        Band data = problem.usableBand();
        double center = problem.goal().center();
        double ratio = Math.min(
                band.low() <= data.low() * (1 + ROUNDING) ? Double.POSITIVE_INFINITY : center / band.low(),
                band.high() >= data.high() * (1 - ROUNDING) ? Double.POSITIVE_INFINITY : band.high() / center);
        return Math.min(band.fractionalBandwidth(), Double.isFinite(ratio) ? ratio - 1 / ratio : ratio);
    }
}
