package org.tunewright.compute.goal;

import java.util.OptionalDouble;

/**
 * What a network must do in a {@link Case}, with all its mathematics. The search, the ranking, the verdict and the
 * yield ask it, and none of them knows one kind from another.
 *
 * <p>Each row has a <i>loss</i>: the power that is not radiated over the power that is. A requirement turns that into
 * its <i>shortfall</i>, and the objective is the worst of those. Whether a row passes is its {@link #excess}.
 */
public interface Requirement {

    /**
     * Whether it is a hard limit, which holds at a shortfall of 1 and is worth nothing beyond that. Otherwise it is an
     * aim for a band in which power must pass, and its shortfall is 0 at best.
     */
    boolean isHard();

    /** How far a row with this loss falls short. */
    double shortfall(double loss);

    /** The derivative of the {@link #shortfall} by the loss. */
    double slope(double loss);

    /** Whether the slope is positive and the same at every loss. The kernel then tables it, which is faster. */
    boolean isLinear();

    /** How much its shortfall counts beside the others of a scenario, from 0 to 1. */
    default double weightIn(Scenario scenario) {
        return 1;
    }

    /**
     * How far a row is from passing, as a ratio of powers: 1 or less passes.
     *
     * @param reflected the share of the available power that is reflected
     * @param attenuation the available over the radiated power
     */
    double excess(double reflected, double attenuation);

    /**
     * What built units and candidates are ranked by in a row of an aim, as a ratio of powers: the attenuation itself, or the
     * {@link #excess} where the goal is a margin.
     */
    default double deficit(double reflected, double attenuation) {
        return attenuation;
    }

    /** Whether its loss is the reflected over the accepted power alone, whatever becomes of that. Only a hard limit's may be. */
    default boolean limitsReflection() {
        return false;
    }

    /** The VSWR that it limits a band to, if it does. */
    default OptionalDouble vswrLimit() {
        return OptionalDouble.empty();
    }

    /** What was asked, how near this excess comes, and what to do, in words that follow "found no network that". */
    String missedBy(double excess);
}
