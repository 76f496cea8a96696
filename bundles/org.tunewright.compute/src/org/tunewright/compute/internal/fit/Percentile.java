package org.tunewright.compute.internal.fit;

import java.util.Arrays;

/** The objective over built units: the loss that most of a fixed sample stay below. The figures that are reported come from other units. One thread may use it. */
public final class Percentile {
    /** Of an even sample, so many give the percentile as well as the trials that are reported. */
    public static final int FULL = 200;

    /** So many tell a hopeful network from a poor one, at a quarter of the cost. */
    public static final int ROUGH = 50;

    /** Of the units that may be worse, this share may miss the limit, because a search that is fitted to them flatters its yield. */
    private static final double MISSING = 0.75;

    /** Missing the limit by 1 % costs as much as 20 % more loss, which no trade between the two repays. */
    private static final int MISS_POWER = 20;

    /** What a ladder is judged by. */
    public enum Aim {
        /** The loss that the share of units stays below. */
        KEPT,
        /** The same, but a unit that misses its limit counts as far lossier. */
        HOLDING,
        /** The ratio of the reflected power to what the limit allows. */
        YIELD
    }

    private final Trial[] units;
    private final double[] losses;
    private final double[] logs;
    private final double[] reflected;
    private final double[] attenuation;

    /** Where a unit lies within its tolerances, and within the doubts of its parts. */
    private record Trial(double[] shares, double[] normal) {}

    /** For networks of so many values, on a grid of so many rows, over so many units. Only doubting units feel slants. */
    public Percentile(int values, int rows, int count, boolean doubting) {
        double[][] shares = Sampler.even(values).take(count);
        double[][] normals = doubting ? Sampler.evenNormal(values, count) : new double[count][2 + values];
        units = new Trial[count];
        Arrays.setAll(units, unit -> new Trial(shares[unit], normals[unit]));
        losses = new double[count];
        logs = new double[values];
        reflected = new double[rows];
        attenuation = new double[rows];
    }

    /**
     * The ratio of lost to delivered power that the share of units stays below, or infinity as soon as it is clear that
     * this is not below a figure to beat. With slants the units are first builds.
     */
    public double score(Kernel kernel, double[] nominal, double[] tolerances, Slant[] slants, Aim aim, double toBeat) {
        // Near an optimum the loss is convex in the values, so scatter never improves on the exact ones.
        Arrays.setAll(logs, slot -> nominal[slot] + Math.log(Sampler.factor(slants[slot].mean())));
        if (!(lossOf(kernel, logs, aim) < toBeat)) {
            return Double.POSITIVE_INFINITY;
        }
        int tail = (int) (Sampler.tailOf(units.length) * (aim == Aim.KEPT ? 1 : MISSING));
        int worse = 0;
        for (int unit = 0; unit < units.length; unit++) {
            for (int slot = 0; slot < logs.length; slot++) {
                logs[slot] = nominal[slot]
                        + Math.log(Sampler.factor(tolerances[slot], units[unit].shares[slot])
                                * slants[slot].factor(units[unit].normal, slot));
            }
            losses[unit] = lossOf(kernel, logs, aim);
            if (!(losses[unit] < toBeat) && ++worse > tail) {
                return Double.POSITIVE_INFINITY;
            }
        }
        putWorstFirst();
        return losses[tail];
    }

    private double lossOf(Kernel kernel, double[] values, Aim aim) {
        double loss = kernel.evaluate(values);
        return switch (aim) {
            case KEPT -> loss;
            case HOLDING -> loss * Math.pow(Math.max(1, kernel.excess(reflected, attenuation)), MISS_POWER);
            case YIELD -> kernel.excess(reflected, attenuation);
        };
    }

    /** The units that are worst for this ladder mostly are for its neighbours too, so trying them first rejects those soonest. */
    private void putWorstFirst() {
        for (int unit = 1; unit < units.length; unit++) {
            double loss = losses[unit];
            Trial moved = units[unit];
            int place = unit;
            for (; place > 0 && losses[place - 1] < loss; place--) {
                losses[place] = losses[place - 1];
                units[place] = units[place - 1];
            }
            losses[place] = loss;
            units[place] = moved;
        }
    }
}
