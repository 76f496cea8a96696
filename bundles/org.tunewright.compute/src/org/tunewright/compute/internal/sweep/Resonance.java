package org.tunewright.compute.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.tunewright.compute.sweep.Sweep;

/**
 * A frequency at which an antenna's reactance passes through zero.
 *
 * @param frequency in hertz
 * @param resistance in ohms
 * @param series true where the reactance rises through zero, false at a parallel resonance
 */
public record Resonance(double frequency, double resistance, boolean series) {
    /** The phase must swing this far, in radians, before another crossing counts; less is taken for noise. */
    private static final double SWING = 0.05;

    private static final int MOST_COMPARED = 10_000;

    /** The first so many resonances of a sweep. */
    public static List<Resonance> findAll(Sweep sweep, int most) {
        List<Resonance> found = new ArrayList<>();
        int previous = -1;
        for (int i = 0; i < sweep.size() && found.size() < most; i++) {
            boolean end = i == 0 || i == sweep.size() - 1;
            if (Math.abs(sweep.reactance(i)) > (end ? 0 : SWING * Math.abs(sweep.resistance(i)))) {
                if (previous >= 0 && sweep.reactance(previous) * sweep.reactance(i) < 0) {
                    double hertz = new BrentSolver(1e-10, 0, 0)
                            .solve(
                                    500,
                                    f -> Reflection.of(sweep.at(f), Plane.REFERENCE)
                                            .getImaginary(),
                                    sweep.frequency(previous),
                                    sweep.frequency(i));
                    found.add(new Resonance(hertz, sweep.at(hertz).getReal(), sweep.reactance(i) > 0));
                }
                previous = i;
            }
        }
        return List.copyOf(found);
    }

    /** The resonance whose resistance is nearest the source's, if there is one with a positive resistance. */
    public static Optional<Resonance> best(Sweep sweep, double sourceResistance) {
        return findAll(sweep, MOST_COMPARED).stream()
                .filter(resonance -> resonance.resistance > 0 && Double.isFinite(resonance.resistance))
                .min(Comparator.comparingDouble(
                        resonance -> Math.abs(Math.log(resonance.resistance / sourceResistance))));
    }

    /** Where to match when the user names no frequency: the best resonance or, without one, the least reflection. */
    public static double naturalCenter(Sweep sweep, double sourceResistance) {
        return best(sweep, sourceResistance)
                .map(Resonance::frequency)
                .orElseGet(() -> IntStream.range(0, sweep.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Reflection.of(sweep.impedance(i), sourceResistance)
                                .abs()))
                        .map(sweep::frequency)
                        .orElseThrow());
    }
}
