package org.tunewright.compute.internal.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.special.Erf;
import org.tunewright.compute.internal.goal.Kit;

/**
 * The one source of built units. Each value of a unit lies evenly, and on its own, within its tolerance. What is in doubt is drawn
 * once for the whole unit, from a normal distribution. One thread may use it.
 */
public final class Sampler {
    /** Beyond so many dimensions a short Halton sequence lines up, and covers worse than chance. */
    private static final int MOST_EVEN = 10;

    /** For each value a share from 0 to 1, or for each doubt its deviations. */
    private final Supplier<double[]> shares;

    private Sampler(Supplier<double[]> shares) {
        this.shares = shares;
    }

    /** Random units of so many values, for the figures that are reported. */
    public static Sampler random(int values, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] shares = new double[values];
        return new Sampler(() -> {
            for (int value = 0; value < values; value++) {
                shares[value] = random.nextDouble();
            }
            return shares;
        });
    }

    /** A Halton sequence, for comparing networks. It covers the tolerances more evenly: 200 of its points give a percentile as well as about a thousand random ones. */
    public static Sampler even(int values) {
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(Math.max(1, values));
        // The first point is the corner of the origin.
        sequence.nextVector();
        return new Sampler(sequence::nextVector);
    }

    /** Independent normal numbers for so many doubts. Every second draw mirrors the one before, so that even a few have no bias. */
    public static Sampler normal(int doubts, long seed) {
        RandomGenerator random = new SplittableRandom(seed).split();
        double[] draw = new double[doubts];
        AtomicBoolean mirrors = new AtomicBoolean(true);
        return new Sampler(() -> {
            mirrors.set(!mirrors.get());
            Arrays.setAll(draw, doubt -> mirrors.get() ? -draw[doubt] : random.nextGaussian());
            return draw;
        });
    }

    /**
     * The doubts of so many {@link #even} units: a normal number for each of the two kinds of part, and then one for each value.
     * The first two weigh most, so they take the next dimensions of the units' own sequence.
     */
    public static double[][] evenNormal(int values, int units) {
        double[][] draws = normal(2 + values, 1).take(units);
        if (values + 2 <= MOST_EVEN) {
            double[][] shares = even(values + 2).take(units);
            for (int unit = 0; unit < units; unit++) {
                draws[unit][0] = Math.sqrt(2) * Erf.erfInv(2 * shares[unit][values] - 1);
                draws[unit][1] = Math.sqrt(2) * Erf.erfInv(2 * shares[unit][values + 1] - 1);
            }
        }
        return draws;
    }

    /** How many of some units may be worse than the figure that is given for them. */
    public static int tailOf(int units) {
        return (int) Math.round((units - 1) * (1 - Kit.SHARE));
    }

    /** What a value with a tolerance is multiplied by, at its share of a unit. */
    public static double factor(double tolerance, double share) {
        return 1 + tolerance * (2 * share - 1);
    }

    /** What a value is multiplied by that a doubt moves by some share. The smallest parts keep a twentieth of their value. */
    public static double factor(double share) {
        return Math.max(0.05, 1 + share);
    }

    /** The shares of some units, to be built again with other tolerances. */
    public double[][] take(int units) {
        return Stream.generate(() -> shares.get().clone()).limit(units).toArray(double[][]::new);
    }

    /** Fills in the factors of the next unit, and returns them. */
    public double[] draw(double[] tolerances, double[] factors) {
        double[] unit = shares.get();
        for (int value = 0; value < factors.length; value++) {
            factors[value] = factor(tolerances[value], unit[value]);
        }
        return factors;
    }
}
