package org.tunewright.compute.goal;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.limits.BandwidthLaw;
import org.tunewright.compute.limits.Fano;
import org.tunewright.compute.sweep.AntennaQ;
import org.tunewright.compute.sweep.Band;

/**
 * What the limits promise for a problem. All of it is an estimate, since it takes the antenna for one resonance of the
 * Q that the sweep shows. With several bands it speaks of the hardest one, as if the others did not exist.
 */
public final class Outlook {
    private final Problem problem;
    private final double q;
    private final Optional<Goal.Target> target;

    private Outlook(Problem problem, double q, Optional<Goal.Target> target) {
        this.problem = problem;
        this.q = q;
        this.target = target;
    }

    /** The outlook for a problem; empty if the sweep shows no Q, as for a plain resistor. */
    public static Optional<Outlook> of(Problem problem) {
        Stream<Optional<Goal.Target>> targets = problem.goal() instanceof Goal.Cover cover
                ? cover.targets().stream().map(Optional::of)
                : Stream.of(Optional.empty());
        return targets.map(target -> new Outlook(
                        problem,
                        AntennaQ.at(
                                        problem.antenna(),
                                        target.map(t -> t.band().center())
                                                .orElse(problem.goal().center()))
                                .orElse(0),
                        target))
                .filter(outlook -> outlook.q > 1e-3)
                .max(Comparator.comparingDouble(outlook -> outlook.q
                        * outlook.target
                                .map(t -> BandwidthLaw.BODE_FANO.effectiveQ(
                                        t.band().fractionalBandwidth(), t.vswrLimit()))
                                .map(most -> 1 / most)
                                .orElse(1.0)));
    }

    /** The name of an order: "double tuning". */
    public static String nameOf(int order) {
        return switch (order) {
            case 1 -> "single tuning";
            case 2 -> "double tuning";
            case 3 -> "triple tuning";
            default -> order + " tuned circuits";
        };
    }

    /** The antenna's Q at {@link #frequency()}. */
    public double q() {
        return q;
    }

    /** The centre in hertz of the band that this outlook speaks of. */
    public double frequency() {
        return target.map(t -> t.band().center()).orElse(problem.goal().center());
    }

    /** The VSWR limit of that band. */
    public double vswrLimit() {
        return target.map(Goal.Target::vswrLimit).orElse(problem.goal().vswrLimit());
    }

    /** The fractional bandwidth asked for; empty if the goal is the widest band. */
    public OptionalDouble wantedBandwidth() {
        return target.stream().mapToDouble(t -> t.band().fractionalBandwidth()).findAny();
    }

    /**
     * A network's bandwidth as a share of the Bode-Fano limit at the VSWR that it reaches. It can pass 1 where the
     * network is lossy or the antenna is no single resonance. Empty where the limit is zero or no power is taken.
     */
    public OptionalDouble shareOfLimit(Assessment assessment) {
        double vswr = assessment.worstVswr();
        return vswr > 1 && Double.isFinite(vswr)
                ? OptionalDouble.of(wantedBandwidth().orElse(assessment.fractionalBandwidth())
                        / BandwidthLaw.BODE_FANO.bandwidth(q, vswr))
                : OptionalDouble.empty();
    }

    /** The fewest tuned circuits that cover the band; empty if more than {@link Fano#HIGHEST_ORDER} would be needed. */
    public OptionalInt orderNeeded() {
        return IntStream.rangeClosed(1, Fano.HIGHEST_ORDER)
                .filter(order -> BandwidthLaw.tuned(order).bandwidth(q, vswrLimit())
                        >= wantedBandwidth().orElse(0))
                .findFirst();
    }

    /** In plain words, whether the goal can be met and with how many tuned circuits. */
    public String verdict() {
        String limit = "VSWR " + Unit.NONE.format(vswrLimit());
        String antenna = "With a Q of about " + Unit.NONE.format(q, 3) + " at " + Unit.HERTZ.format(frequency());
        if (target.isEmpty()) {
            return antenna + ", single tuning holds " + limit + " over " + reach(BandwidthLaw.EDGE_BAND)
                    + ", double tuning over " + reach(BandwidthLaw.DOUBLE_TUNED)
                    + ", and no lossless network over more than " + reach(BandwidthLaw.BODE_FANO) + ".";
        }
        double wanted = wantedBandwidth().orElseThrow();
        String needs = antenna + ", " + limit + " over " + percent(wanted);
        String several = severalBands() ? " Covering the other bands as well takes more." : "";
        OptionalInt order = orderNeeded();
        if (order.isPresent()) {
            return needs + " needs " + nameOf(order.getAsInt()) + ", which reaches "
                    + reach(BandwidthLaw.tuned(order.getAsInt())) + "." + several;
        }
        String why = wanted > BandwidthLaw.BODE_FANO.bandwidth(q, vswrLimit())
                ? " is beyond the Bode-Fano limit of " + reach(BandwidthLaw.BODE_FANO)
                        + ": no lossless network can meet it."
                : " is so near the Bode-Fano limit of " + reach(BandwidthLaw.BODE_FANO) + " that it needs more than "
                        + nameOf(Fano.HIGHEST_ORDER) + ".";
        return needs + why + " Triple tuning gives about VSWR "
                + Unit.NONE.format(Fano.forBandwidth(3, wanted * q).vswr(), 3) + " over this band, or " + limit
                + " over " + bandFor(3) + "." + several;
    }

    /**
     * Why the best network that a strategy found misses the goal, and what order or band would do. The network shows how
     * hard the whole band really is, which the Q at one frequency may understate.
     */
    public String adviceAfter(Assessment best) {
        if (target.isEmpty() || severalBands() || !Double.isFinite(best.worstVswr()) || best.meetsGoal()) {
            return verdict();
        }
        int order = Math.max(1, (best.ladder().parts().size() + 1) / 2);
        double shown = BandwidthLaw.tuned(order).effectiveQ(wantedBandwidth().orElseThrow(), best.worstVswr());
        Outlook real = new Outlook(problem, Math.max(q, shown), target);
        return real.verdict()
                + (real.orderNeeded().isPresent() || order != 3
                        ? " Or narrow the band to about " + real.bandFor(order) + " for " + nameOf(order) + "."
                        : "");
    }

    private boolean severalBands() {
        return problem.goal() instanceof Goal.Cover cover && cover.targets().size() > 1;
    }

    private Band bandFor(int order) {
        return Band.around(frequency(), BandwidthLaw.tuned(order).bandwidth(q, vswrLimit()));
    }

    private String reach(BandwidthLaw law) {
        return percent(law.bandwidth(q, vswrLimit()));
    }

    private static String percent(double fraction) {
        return Unit.PERCENT.format(100 * fraction, 3);
    }
}
