package org.tunewright.compute.internal.problem;

import java.util.Map;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Where an antenna's data can be matched: it must take power there. Each refusal is an {@link InputException}. */
public final class UsableData {
    private UsableData() {}

    /** Refuses a band that reaches outside the data, or in which the antenna takes no power. */
    public static void require(Sweep antenna, Band band) {
        requireSweep(antenna);
        if (!antenna.covers(band.low()) || !antenna.covers(band.high())) {
            throw new InputException("The band " + band + " reaches outside the antenna's data (" + antenna.range()
                    + "). " + remedy(antenna, band));
        }
        for (int i = antenna.ceilingIndex(band.low()); i < antenna.size() && antenna.frequency(i) <= band.high(); i++) {
            requirePassive(antenna.resistance(i), antenna.frequency(i));
        }
        requirePassive(antenna.at(band.low()).getReal(), band.low());
        requirePassive(antenna.at(band.high()).getReal(), band.high());
    }

    /** The unbroken run of data around a frequency in which the antenna takes power; refuses if there is none. */
    public static Band around(Sweep antenna, double center) {
        requireSweep(antenna);
        requirePassive(antenna.at(center).getReal(), center);
        int high = Math.clamp(antenna.ceilingIndex(center), 1, antenna.size() - 1);
        int low = high - 1;
        requirePassive(antenna.resistance(low), antenna.frequency(low));
        requirePassive(antenna.resistance(high), antenna.frequency(high));
        while (low > 0 && takesPower(antenna.resistance(low - 1))) {
            low--;
        }
        while (high + 1 < antenna.size() && takesPower(antenna.resistance(high + 1))) {
            high++;
        }
        return new Band(antenna.frequency(low), antenna.frequency(high));
    }

    static boolean takesPower(double resistance) {
        return resistance > 0 && Double.isFinite(resistance);
    }

    private static void requireSweep(Sweep antenna) {
        if (antenna.size() < 2) {
            throw new InputException(
                    "The antenna's data hold one frequency, and matching over a band needs more. Sweep the antenna across the band.");
        }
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

    /** A number without a unit is in hertz, which is seldom meant. */
    private static String remedy(Sweep antenna, Band band) {
        return Stream.of(Map.entry("kHz", 1e3), Map.entry("MHz", 1e6), Map.entry("GHz", 1e9))
                .filter(unit -> antenna.covers(band.center() * unit.getValue()))
                .findFirst()
                .map(unit -> "If you mean " + unit.getKey() + ", write that after the numbers.")
                .orElse("Choose a band inside them, or sweep the antenna more widely.");
    }
}
