package org.tunewright.compute.internal.coils;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Where a coil is tapped.
 *
 * <p>A circuit states a tap as the root of the lower section's inductance, over the sum of the roots of both. On a core that is the share
 * of the turns. In air a section's inductance grows more slowly than the square of its turns, so the place is found from each section's own
 * inductance. What the whole has beyond those two is twice their mutual inductance, which gives the coupling.
 *
 * @param turns from the grounded end: whole on a core, and else to a tenth
 * @param coupling between the two sections; none on a core, or where a section has less than a turn
 */
public record Tap(double turns, OptionalDouble coupling) {
    /** The tap of a coil for a share between 0 and 1. */
    public static Tap of(Coil coil, double share) {
        double all = coil.turns();
        if (!(coil.form() instanceof Solenoid air)) {
            return new Tap(Math.clamp(Math.round(share * all), 1, all - 1), OptionalDouble.empty());
        }
        DoubleUnaryOperator root = turns -> Math.sqrt(air.henries(turns, coil.length() / all));
        DoubleUnaryOperator miss =
                turns -> 1 / (1 + root.applyAsDouble(all - turns) / root.applyAsDouble(turns)) - share;
        if (!(miss.applyAsDouble(1) < 0 && miss.applyAsDouble(all - 1) > 0)) {
            // Within the last turn the root falls to nothing, about as the wire's length does.
            double lastShare = share + miss.applyAsDouble(1);
            double fromEnd = Math.min(1, Math.min(share, 1 - share) / lastShare);
            return new Tap(tenths(share < 0.5 ? fromEnd : all - fromEnd), OptionalDouble.empty());
        }
        double turns = tenths(new BrentSolver(1e-4).solve(100, miss::applyAsDouble, 1, all - 1));
        double lower = root.applyAsDouble(turns);
        double upper = root.applyAsDouble(all - turns);
        return new Tap(
                turns, OptionalDouble.of((coil.henries() - lower * lower - upper * upper) / (2 * lower * upper)));
    }

    private static double tenths(double turns) {
        return Math.round(10 * turns) / 10.0;
    }
}
