package org.tunewright.compute.tolerance;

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

    @Override
    public String toString() {
        return Unit.fixed(100 * share(), 1) + " % (" + Unit.fixed(Math.floor(1000 * low()) / 10, 1) + " to "
                + Unit.fixed(Math.ceil(1000 * high()) / 10, 1) + " % at 95 % confidence)";
    }

    private ConfidenceInterval interval() {
        return IntervalUtils.getWilsonScoreInterval(trials, passed, 0.95);
    }
}
