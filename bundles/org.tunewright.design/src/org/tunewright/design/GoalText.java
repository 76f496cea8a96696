package org.tunewright.design;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.limits.BandwidthLaw;
import org.tunewright.compute.sweep.AntennaQ;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Resonance;
import org.tunewright.compute.sweep.Sweep;

/** A goal as the user types it: bands such as {@code 880:960MHz; 1710:1880MHz@3}, or one frequency for the widest band around it. */
public final class GoalText {
    /** How to write a goal. */
    public static final String HELP =
            "A band such as 286.5-313.5 MHz. Put ; between several, and @ 3 after one with its own limit. A single frequency asks for the widest band around it.";

    private GoalText() {}

    /** Reads a goal, with this limit wherever a band has none of its own. */
    public static Goal parse(String text, double vswrLimit) {
        if (text.strip().matches("[\\d.,]+([eE]\\+?\\d+)?\\s*\\p{L}*") && !text.contains("..")) {
            return new Goal.Widest(Unit.HERTZ.parse(text), vswrLimit);
        }
        return new Goal.Cover(Arrays.stream(text.split(";|,\\s|(?<=\\p{L}),"))
                .filter(band -> !band.isBlank())
                .map(band -> target(band, vswrLimit))
                .toList());
    }

    /** Reads one band, which may end in {@code @} and its own limit. */
    public static Goal.Target target(String text, double vswrLimit) {
        String[] halves = text.strip().split("@", 2);
        return new Goal.Target(
                Band.parse(halves[0].strip()), halves.length > 1 ? Unit.NONE.parse(halves[1]) : vswrLimit);
    }

    /** The inverse of {@link #parse}. */
    public static String format(Goal goal, double vswrLimit) {
        return goal instanceof Goal.Cover cover
                ? cover.targets().stream()
                        .map(target -> format(target.band())
                                + (target.vswrLimit() == vswrLimit
                                        ? ""
                                        : " @ " + Unit.NONE.format(target.vswrLimit(), 6)))
                        .collect(Collectors.joining("; "))
                : Unit.HERTZ.format(goal.center(), 8);
    }

    /** A band with the digits that it takes to read it back. */
    public static String format(Band band) {
        return Unit.NONE.format(band.low() / Unit.HERTZ.scaleOf(band.high()), 9) + "-"
                + Unit.HERTZ.format(band.high(), 9);
    }

    /** A band to start from: around the best resonance, somewhat less than double tuning reaches, in round numbers. */
    public static Goal suggest(Sweep sweep, double sourceResistance, double vswrLimit) {
        double center = Resonance.naturalCenter(sweep, sourceResistance);
        double q = AntennaQ.at(sweep, center).orElse(0);
        Band band = Band.around(
                center, Math.min(0.4, 0.85 * BandwidthLaw.DOUBLE_TUNED.bandwidth(Math.max(1, q), vswrLimit)));
        double step = Math.pow(10, Math.floor(Math.log10(band.high() - band.low())) - 1);
        double low = Math.ceil(Math.max(band.low(), sweep.low()) / step) * step;
        double high = Math.floor(Math.min(band.high(), sweep.high()) / step) * step;
        return low < high ? Goal.cover(vswrLimit, new Band(low, high)) : new Goal.Widest(center, vswrLimit);
    }
}
