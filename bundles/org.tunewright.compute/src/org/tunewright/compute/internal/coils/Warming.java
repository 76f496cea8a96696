package org.tunewright.compute.internal.coils;

/**
 * How warm a wound coil gets in still air, under a steady carrier. The rule is that of the makers of cores (Micrometals): the rise in
 * kelvin is the milliwatts on a square centimetre, to the power 0.833. It is rough, and serves coils in air too.
 */
public final class Warming {
    /** The rise that a coil is allowed. It is our choice: water boils on such a coil, and a common plastic former goes soft. */
    public static final double MOST_KELVIN = 100;

    private static final double EXPONENT = 0.833;

    /** One watt on a square metre, in milliwatts on a square centimetre. */
    private static final double DENSITY = 0.1;

    private Warming() {}

    /** The rise in kelvin, for the heat on so many square metres. */
    public static double kelvin(double watts, double surface) {
        return Math.pow(DENSITY * watts / surface, EXPONENT);
    }

    /** The most watts that so many square metres shed. */
    public static double mostWatts(double surface) {
        return Math.pow(MOST_KELVIN, 1 / EXPONENT) * surface / DENSITY;
    }
}
