package org.tunewright.compute.internal.tolerance;

import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.tunewright.compute.Unit;

/**
 * The share of built units that meet the goal, estimated from trials.
 *
 * @param passed the trials that met it
 * @param trials all trials
 */
public record Yield(int passed, int trials) {
    /** The estimate, from 0 to 1. */
    public double share() {
        return (double) passed / trials;
    }

    /** The lower end of the 95 % Wilson interval. */
    public double low() {
        return passed == 0 ? 0 : interval().getLowerBound();
    }

    /** The upper end of the 95 % Wilson interval. */
    public double high() {
        return passed == trials ? 1 : interval().getUpperBound();
    }

    /**
     * The estimate as it is shown everywhere: rounded down to a tenth of a per cent, so that "100 %" means every trial.
     */
    public String percent() {
        long tenths = 1000L * passed / trials;
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + " %";
    }

    @Override
    public String toString() {
        return percent() + " (" + Unit.fixed(Math.floor(1000 * low()) / 10, 1) + " to "
                + Unit.fixed(Math.ceil(1000 * high()) / 10, 1) + " % at 95 % confidence)";
    }

    private ConfidenceInterval interval() {
        return IntervalUtils.getWilsonScoreInterval(trials, passed, 0.95);
    }
}
