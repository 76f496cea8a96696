package org.tunewright.compute.goal;

import java.util.ArrayList;
import java.util.List;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.problem.UsableData;
import org.tunewright.compute.internal.rows.Spikes;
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
    /** The fractional bandwidth of a band that stands for one frequency. */
    public static final double SPOT_BANDWIDTH = 1e-6;

    private static final int ENOUGH_POINTS = 5;

    /** Throws an {@link InputException} if the goal does not suit the data or the parts. */
    public Problem {
        Allowance.behind(allowed).requireFeasible(goal.center());
        InputException.requirePositive("source resistance", sourceResistance);
        switch (goal) {
            case Goal.Cover cover -> cover.bands().forEach(band -> UsableData.require(antenna, band));
            case Goal.Widest widest -> UsableData.around(antenna, widest.center());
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
        return goal instanceof Goal.Cover cover ? cover.span() : UsableData.around(antenna, goal.center());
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
}
