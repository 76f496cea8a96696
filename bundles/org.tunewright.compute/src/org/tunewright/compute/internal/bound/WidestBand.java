package org.tunewright.compute.internal.bound;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.problem.UsableData;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * The widest band around a frequency over which any lossless network can hold a VSWR. The product of its edges is the square of that frequency.
 *
 * @param band the narrowest that is ruled out
 * @param endsWithData whether the data end before the limit is reached; the band is then the one that they cover
 * @param warnings what makes the figure doubtful
 */
public record WidestBand(Band band, boolean endsWithData, List<String> warnings) {
    /** Half the fractional bandwidth that a Q of a billion allows. */
    private static final double NARROWEST = 1e-9;
    /** For curves: these halvings leave 0.5 % of the width. */
    private static final int ROUGH_STEPS = 12;

    /**
     * Bisects the width.
     *
     * @throws InputException if the centre is not inside the data, or the resistance is not positive there
     */
    public static WidestBand of(Sweep load, double center, double vswrLimit) {
        WidestBand found = search(load, center, vswrLimit, LoadBound.FUNCTIONS, LoadBound.STEPS);
        if (found.endsWithData) {
            return found;
        }
        return new WidestBand(
                found.band, false, LoadBound.doubts(load, List.of(found.band), LoadBound.FUNCTIONS, vswrLimit));
    }

    /** The fractional bandwidth, quickly and a little wide; none where the method does not apply or the data end first. */
    public static OptionalDouble roughly(Sweep load, double center, double vswrLimit) {
        try {
            WidestBand found = search(load, center, vswrLimit, LoadBound.ROUGH_FUNCTIONS, ROUGH_STEPS);
            return found.endsWithData ? OptionalDouble.empty() : OptionalDouble.of(found.band.fractionalBandwidth());
        } catch (InputException takesNoPower) {
            return OptionalDouble.empty();
        }
    }

    private static WidestBand search(Sweep load, double center, double vswrLimit, int functions, int steps) {
        Band usable = UsableData.around(load, center);
        double room = Math.log(Math.min(usable.high() / center, center / usable.low()));
        if (!(room > NARROWEST)) {
            throw new InputException("The sweep ends at " + Unit.HERTZ.format(center, 6)
                    + ", so it covers no band around that. Choose a centre inside it.");
        }
        DoubleFunction<Band> around = half -> new Band(center * Math.exp(-half), center * Math.exp(half));
        DoublePredicate tooWide =
                half -> new TrialSums(load, List.of(around.apply(half)), functions).ruleOut(band -> vswrLimit);
        if (!tooWide.test(room)) {
            boolean sweepEnds = room == Math.log(Math.min(load.high() / center, center / load.low()));
            return new WidestBand(
                    around.apply(room),
                    true,
                    List.of(
                            sweepEnds
                                    ? "The sweep ends before the limit is reached, so this is the band that it covers. Sweep the antenna more widely."
                                    : "The resistance is not positive beyond this band, so it is the most that the sweep allows. Check the calibration."));
        }
        double open = Math.log(NARROWEST);
        double ruledOut = Math.log(room);
        for (int step = 0; step < steps; step++) {
            double middle = (open + ruledOut) / 2;
            if (tooWide.test(Math.exp(middle))) {
                ruledOut = middle;
            } else {
                open = middle;
            }
        }
        return new WidestBand(around.apply(Math.exp(ruledOut)), false, List.of());
    }
}
