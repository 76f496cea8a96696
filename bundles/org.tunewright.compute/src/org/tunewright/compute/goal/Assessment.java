package org.tunewright.compute.goal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * How well a ladder serves a problem. The worst values cover every point of the data inside the bands, the bands'
 * edges, and the peaks in between. Every figure that Tunewright reports comes from here.
 */
public final class Assessment {
    private static final int STEPS = 400;
    private static final int PEAKS_REFINED = 12;
    private static final double ROUNDING = 1e-6;

    private final Problem problem;
    private final Ladder ladder;
    private double accepted = 1;
    private double worstLoss;
    private final List<Goal.Target> targets;
    private double worstVswr = 1;
    private double worstEfficiency = Double.POSITIVE_INFINITY;
    private double excess;

    private Assessment(Problem problem, Ladder ladder, List<Goal.Target> targets) {
        this.problem = problem;
        this.ladder = ladder;
        this.targets = targets;
        for (Goal.Target target : targets) {
            include(target);
        }
        if (targets.isEmpty()) {
            include(point(problem.goal().center()), problem.goal().vswrLimit());
        }
    }

    /** Evaluates a ladder. */
    public static Assessment of(Problem whole, Ladder ladder) {
        Sweep covered = ladder.covered(whole.antenna());
        Problem problem = covered == whole.antenna() || whole.goal() instanceof Goal.Cover
                ? whole
                : new Problem(covered, whole.goal(), whole.sourceResistance(), whole.allowed());
        return new Assessment(
                problem,
                ladder,
                switch (problem.goal()) {
                    case Goal.Cover cover -> cover.targets();
                    case Goal.Widest widest ->
                        reached(problem, ladder, widest).map(band -> new Goal.Target(band, widest.vswrLimit())).stream()
                                .toList();
                });
    }

    private static Optional<Band> reached(Problem problem, Ladder ladder, Goal.Widest goal) {
        Function<Band, Optional<Band>> search =
                band -> ladder.respond(problem.antenna().within(band, STEPS), problem.sourceResistance())
                        .smoothed()
                        .bandAround(Math.clamp(goal.center(), band.low(), band.high()), goal.vswrLimit());
        // The second, finer pass finds a ripple that the first one stepped over.
        return search.apply(problem.usableBand()).flatMap(search);
    }

    /** The problem that was assessed. */
    public Problem problem() {
        return problem;
    }

    /** The network that was assessed. */
    public Ladder ladder() {
        return ladder;
    }

    /** The network's response wherever there are data, smooth enough to draw. */
    public Response response() {
        return ladder.respond(ladder.covered(problem.antenna()), problem.sourceResistance())
                .smoothed();
    }

    /** The bands asked for, or the one reached around the centre; none if the centre itself misses the limit. */
    public List<Band> bands() {
        return targets.stream().map(Goal.Target::band).toList();
    }

    /** The fractional bandwidths of the bands, added up. */
    public double fractionalBandwidth() {
        return bands().stream().mapToDouble(Band::fractionalBandwidth).sum();
    }

    /** The highest VSWR in the bands or, without a band, the VSWR at the centre. */
    public double worstVswr() {
        return worstVswr;
    }

    /** The lowest total efficiency in the bands, in dB. */
    public double worstEfficiencyDb() {
        return 10 * Math.log10(Math.max(0, worstEfficiency));
    }

    /** Whether every band holds its limit. */
    public boolean meetsGoal() {
        return !targets.isEmpty() && excess <= 1 + ROUNDING;
    }

    /** The part of the worst loss that is reflected, in dB above zero. With the {@link #heatLossDb()} it makes the {@link #worstEfficiencyDb()}. */
    public double mismatchLossDb() {
        return ladder.lossless() ? -worstEfficiencyDb() : -10 * Math.log10(Math.max(0, accepted));
    }

    /** The part of the worst loss that heats the network, in dB above zero. */
    public double heatLossDb() {
        return ladder.lossless() ? 0 : -worstEfficiencyDb() - mismatchLossDb();
    }

    /** A figure to rank networks for one problem by; lower is better. */
    public double cost() {
        if (problem.goal() instanceof Goal.Widest) {
            return targets.isEmpty() ? Double.POSITIVE_INFINITY : 1 / centredBandwidth();
        }
        double root = Math.sqrt(worstLoss) + Math.sqrt(1 + worstLoss);
        return root * root / problem.goal().vswrLimit();
    }

    private void include(Goal.Target target) {
        Response response = ladder.respond(problem.antenna().within(target.band(), STEPS), problem.sourceResistance());
        include(response, target.vswrLimit());
        IntStream.range(1, response.size() - 1)
                .filter(i -> response.magnitude(i) > response.magnitude(i - 1)
                        && response.magnitude(i) >= response.magnitude(i + 1))
                .filter(i -> response.vswr(i) > 0.98 * excess * target.vswrLimit())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -response.magnitude(i)))
                .limit(PEAKS_REFINED)
                .toList()
                .forEach(i -> include(point(summit(response, i)), target.vswrLimit()));
        ladder.parts().stream()
                .flatMapToDouble(part -> Notches.of(part, target.band()))
                .forEach(hertz -> include(point(hertz), target.vswrLimit()));
    }

    /** The top of the parabola through a peak and its neighbours. */
    private static double summit(Response response, int peak) {
        double left = response.frequency(peak) - response.frequency(peak - 1);
        double right = response.frequency(peak + 1) - response.frequency(peak);
        double rise = (response.magnitude(peak) - response.magnitude(peak - 1)) / left;
        double fall = (response.magnitude(peak) - response.magnitude(peak + 1)) / right;
        double offset = (left + right) / 2 * rise / (rise + fall) - left / 2;
        return response.frequency(peak) + (Double.isFinite(offset) ? offset : 0);
    }

    private Response point(double hertz) {
        return ladder.respond(Sweep.of(new double[] {hertz}, problem.antenna()::at), problem.sourceResistance());
    }

    private void include(Response response, double limit) {
        double magnitude = 0;
        double efficiency = 1;
        for (int i = 0; i < response.size(); i++) {
            double reflected = response.magnitude(i);
            magnitude = Math.max(magnitude, reflected);
            efficiency = Math.min(efficiency, response.efficiency(i));
            if (response.efficiency(i) < worstEfficiency) {
                worstEfficiency = response.efficiency(i);
                accepted = 1 - reflected * reflected;
            }
        }
        worstVswr = Math.max(worstVswr, Reflection.vswr(magnitude));
        excess = Math.max(excess, Reflection.vswr(magnitude) / limit);
        double weight = Reflection.lossRatio(problem.goal().vswrLimit()) / Reflection.lossRatio(limit);
        worstLoss = Math.max(worstLoss, efficiency > 0 ? weight * (1 / efficiency - 1) : Double.POSITIVE_INFINITY);
    }

    /** A band that is wide on one side only is no band around the centre. A side that ends with the data does not count against it. */
    private double centredBandwidth() {
        Band band = bands().getFirst();
        Band data = problem.usableBand();
        double center = problem.goal().center();
        double ratio = Math.min(
                band.low() <= data.low() * (1 + ROUNDING) ? Double.POSITIVE_INFINITY : center / band.low(),
                band.high() >= data.high() * (1 - ROUNDING) ? Double.POSITIVE_INFINITY : band.high() / center);
        return Math.min(fractionalBandwidth(), Double.isFinite(ratio) ? ratio - 1 / ratio : ratio);
    }
}
