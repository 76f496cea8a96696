package org.tunewright.compute.goal;

import java.util.ArrayList;
import java.util.List;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * An antenna to match. A problem that exists is sound: its goal lies inside the data, where the antenna takes power.
 *
 * @param antenna the impedance at the antenna's terminals
 * @param goal what to achieve
 * @param sourceResistance in ohms
 * @param allowed what to build with
 */
public record Problem(Sweep antenna, Goal goal, double sourceResistance, AllowedParts allowed) {
    /**
     * The fractional bandwidth of a band that stands for one frequency.
     *
     * @since 1.1
     */
    public static final double SPOT_BANDWIDTH = 1e-6;

    private static final int ENOUGH_POINTS = 5;

    /** Throws an {@link InputException} if the goal does not suit the data or the parts. */
    public Problem {
        allowed.requireFeasible(goal.center());
        InputException.requirePositive("source resistance", sourceResistance);
        if (antenna.size() < 2) {
            throw new InputException(
                    "The antenna's data hold one frequency, and matching over a band needs more. Sweep the antenna across the band.");
        }
        switch (goal) {
            case Goal.Cover cover -> cover.bands().forEach(band -> requireUsable(antenna, band));
            case Goal.Widest widest -> {
                int above = Math.min(antenna.ceilingIndex(widest.center()), antenna.size() - 1);
                requirePassive(antenna.at(widest.center()).getReal(), widest.center());
                for (int i = Math.max(0, above - 1); i <= Math.max(1, above); i++) {
                    requirePassive(antenna.resistance(i), antenna.frequency(i));
                }
            }
        }
    }

    /** A problem for inductors and capacitors alone. */
    public Problem(Sweep antenna, Goal goal, double sourceResistance) {
        this(antenna, goal, sourceResistance, AllowedParts.DEFAULT);
    }

    /** The same antenna with another goal. */
    public Problem withGoal(Goal other) {
        return new Problem(antenna, other, sourceResistance, allowed);
    }

    /** The same problem with other parts allowed. */
    public Problem withAllowed(AllowedParts other) {
        return new Problem(antenna, goal, sourceResistance, other);
    }

    /** What a band may grow to: the data around the goal's centre that have a positive resistance, or the goal's span. */
    public Band usableBand() {
        if (goal instanceof Goal.Cover cover) {
            return cover.span();
        }
        int high = Math.clamp(antenna.ceilingIndex(goal.center()), 1, antenna.size() - 1);
        int low = high - 1;
        while (low > 0 && takesPower(antenna.resistance(low - 1))) {
            low--;
        }
        while (high + 1 < antenna.size() && takesPower(antenna.resistance(high + 1))) {
            high++;
        }
        return new Band(antenna.frequency(low), antenna.frequency(high));
    }

    /** What endangers a design over these bands without forbidding it: too few points, and spikes. */
    public List<String> warnings(List<Band> bands) {
        List<String> warnings = new ArrayList<>();
        for (Band band : bands) {
            int first = antenna.ceilingIndex(band.low() * (1 - 1e-9));
            int end = antenna.ceilingIndex(band.high() * (1 + 1e-9));
            if (end - first < ENOUGH_POINTS && band.fractionalBandwidth() > 2 * SPOT_BANDWIDTH) {
                warnings.add("Too few points: " + band + " holds " + (end - first)
                        + ", so the result rests on interpolation. Sweep the band in finer steps.");
            }
            Spikes.first(antenna, first, end)
                    .ifPresent(hertz -> warnings.add("The data have a spike or jump at " + Unit.HERTZ.format(hertz, 6)
                            + ", inside the band. Check the measurement: the worst VSWR includes it."));
        }
        return warnings;
    }

    private static void requireUsable(Sweep antenna, Band band) {
        if (!antenna.covers(band.low()) || !antenna.covers(band.high())) {
            throw new InputException("The band " + band + " reaches outside the antenna's data (" + antenna.range()
                    + "). Choose a band inside them, or sweep the antenna more widely.");
        }
        for (int i = antenna.ceilingIndex(band.low()); i < antenna.size() && antenna.frequency(i) <= band.high(); i++) {
            requirePassive(antenna.resistance(i), antenna.frequency(i));
        }
        requirePassive(antenna.at(band.low()).getReal(), band.low());
        requirePassive(antenna.at(band.high()).getReal(), band.high());
    }

    private static boolean takesPower(double resistance) {
        return resistance > 0 && Double.isFinite(resistance);
    }

    private static void requirePassive(double resistance, double hertz) {
        if (!takesPower(resistance)) {
            String cause = resistance < 0
                    ? "has a negative resistance (" + Unit.OHM.format(resistance) + ")"
                    : "reflects all power";
            throw new InputException(
                    "The antenna " + cause + " at " + Unit.HERTZ.format(hertz, 6)
                            + ", so nothing can be matched there. Check the calibration and the port extension, or choose another band.");
        }
    }
}
