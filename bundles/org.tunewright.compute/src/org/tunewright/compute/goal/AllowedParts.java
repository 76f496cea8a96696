package org.tunewright.compute.goal;

/** What a strategy may build with. Immutable; start from {@link #DEFAULT}. */
public final class AllowedParts {
    /** Inductors and capacitors of 0.05 ohm to 50 kilohm at mid-band, and no transformer. */
    public static final AllowedParts DEFAULT = new AllowedParts(false);

    private static final double LEAST_REACTANCE = 0.05;
    private static final double MOST_REACTANCE = 50e3;

    private final boolean transformer;

    private AllowedParts(boolean transformer) {
        this.transformer = transformer;
    }

    /** Whether one ideal transformer may be used. */
    public boolean transformer() {
        return transformer;
    }

    /** These rules with a transformer allowed or not. */
    public AllowedParts withTransformer(boolean allowed) {
        return new AllowedParts(allowed);
    }

    /** The smallest reactance in ohms of an inductor or capacitor at the goal's centre. */
    public double leastReactance() {
        return LEAST_REACTANCE;
    }

    /** The largest reactance in ohms of an inductor or capacitor at the goal's centre. */
    public double mostReactance() {
        return MOST_REACTANCE;
    }
}
