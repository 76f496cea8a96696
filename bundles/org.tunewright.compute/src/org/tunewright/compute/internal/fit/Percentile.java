package org.tunewright.compute.internal.fit;

/** The objective over built units: the loss that most of a fixed sample stay below. The figures that are reported come from other units. One thread may use it. */
public final class Percentile {
    private static final int COUNT = 200;
    private static final int TAIL = Sampler.tailOf(COUNT);
    /** Fewer may miss the limit, because a search that is fitted to these units flatters its yield. */
    private static final int HOLDING_TAIL = TAIL * 3 / 4;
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

    private final double[][] units;
    private final double[] losses = new double[COUNT];
    private final double[] logs;
    private final double[] reflected;
    private final double[] attenuation;

    /** For networks of so many values, on a grid of so many rows. */
    public Percentile(int values, int rows) {
        units = Sampler.even(values).take(COUNT);
        logs = new double[values];
        reflected = new double[rows];
        attenuation = new double[rows];
    }

    /**
     * The ratio of lost to delivered power that the share of units stays below, or infinity as soon as it is clear that
     * this is not below a figure to beat.
     */
    public double score(Kernel kernel, double[] nominal, double[] tolerances, Aim aim, double toBeat) {
        // Near an optimum the loss is convex in the values, so scatter never improves on the exact ones.
        if (!(lossOf(kernel, nominal, aim) < toBeat)) {
            return Double.POSITIVE_INFINITY;
        }
        int tail = aim == Aim.KEPT ? TAIL : HOLDING_TAIL;
        int worse = 0;
        for (int unit = 0; unit < COUNT; unit++) {
            for (int slot = 0; slot < logs.length; slot++) {
                logs[slot] = nominal[slot] + Math.log(Sampler.factor(tolerances[slot], units[unit][slot]));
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
        for (int unit = 1; unit < COUNT; unit++) {
            double loss = losses[unit];
            double[] moved = units[unit];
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
