package org.tunewright.compute.internal.ports;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.internal.sweep.Reflection;

class MultiportTest {
    /** Steps of 25 MHz, across which a resonator of Q 40 goes round most of the chart. */
    private static final double[] COARSE =
            DoubleStream.iterate(800e6, hertz -> hertz + 25e6).limit(9).toArray();

    /** A series resonator of Q 40 and one of Q 25, with a mutual reactance. */
    private static double[] pair(double hertz, double mutualOhms) {
        Complex first = new Complex(100, 2000 * (hertz / 912e6 - 912e6 / hertz));
        Complex second = new Complex(80, 750 * (hertz / 890e6 - 890e6 / hertz));
        Complex mutual = new Complex(0, mutualOhms);
        Complex scale = first.multiply(second)
                .subtract(mutual.multiply(mutual))
                .reciprocal()
                .multiply(100);
        return Stream.of(
                        Complex.ONE.subtract(second.multiply(scale)),
                        mutual.multiply(scale),
                        mutual.multiply(scale),
                        Complex.ONE.subtract(first.multiply(scale)))
                .flatMapToDouble(s -> DoubleStream.of(s.getReal(), s.getImaginary()))
                .toArray();
    }

    private static Multiport sampled(double mutualOhms) {
        return new Multiport(
                COARSE,
                Arrays.stream(COARSE).mapToObj(hertz -> pair(hertz, mutualOhms)).toArray(double[][]::new));
    }

    @Test
    void anUncoupledPortIsInterpolatedAsAOnePortIs() {
        Multiport data = sampled(0);
        for (double hertz = 803e6; hertz < 1e9; hertz += 7e6) {
            Complex alone = Reflection.of(data.impedance(0).at(hertz), 50);
            assertArrayEquals(
                    new double[] {alone.getReal(), alone.getImaginary(), 0, 0},
                    Arrays.copyOf(data.at(hertz), 4),
                    1e-12);
        }
    }

    @Test
    void aCouplingFollowsTheResonancesBetweenCoarsePoints() {
        Multiport data = sampled(3);
        for (double hertz = 803e6; hertz < 1e9; hertz += 7e6) {
            assertArrayEquals(pair(hertz, 3), data.at(hertz), 1e-3);
        }
    }
}
