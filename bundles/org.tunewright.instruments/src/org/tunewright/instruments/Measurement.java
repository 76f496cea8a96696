package org.tunewright.instruments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * One sweep of a reflection.
 *
 * @param sweep as impedances, from the reflection at {@link #REFERENCE}
 * @param calibrated whether it has been corrected
 */
public record Measurement(Sweep sweep, boolean calibrated) {
    /** The impedance of the analysers' ports, in ohms. */
    public static final double REFERENCE = 50;

    /** The raw reflection of an open can be well above 1, but not this far. */
    private static final double LARGEST = 5;

    /**
     * From reflections at rising frequencies.
     *
     * @throws InstrumentException if they are no such thing
     */
    public static Measurement of(double[] hertz, List<Complex> reflections, boolean calibrated) {
        if (hertz.length != reflections.size()
                || IntStream.range(0, hertz.length)
                        .anyMatch(i -> !(hertz[i] > (i == 0 ? 0 : hertz[i - 1]) && Double.isFinite(hertz[i])))) {
            throw InstrumentException.garbled(
                    reflections.size() + " values for " + hertz.length + " frequencies, which must rise");
        }
        reflections.stream()
                .filter(value -> !(value.abs() < LARGEST))
                .findFirst()
                .ifPresent(value -> {
                    throw InstrumentException.garbled("a reflection of " + value.abs());
                });
        return new Measurement(
                Sweep.of(
                        hertz,
                        frequency -> Reflection.impedance(
                                reflections.get(Arrays.binarySearch(hertz, frequency)), REFERENCE)),
                calibrated);
    }

    /** The reflection at a point. */
    public Complex reflection(int index) {
        return Reflection.of(sweep.impedance(index), REFERENCE);
    }
}
