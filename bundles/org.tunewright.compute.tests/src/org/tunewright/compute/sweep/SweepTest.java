package org.tunewright.compute.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.Examples;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.sweep.AntennaQ;
import org.tunewright.compute.internal.sweep.FeedLine;
import org.tunewright.compute.internal.sweep.Reflection;

class SweepTest {
    @Test
    void interpolatesACoarseSweepSmoothly() {
        Sweep coarse = Sweep.of(new Band(250e6, 350e6), 11, Examples::dipole);
        DoubleStream.of(253e6, 304.4e6, 347e6)
                .forEach(hertz -> assertEquals(
                        0, coarse.at(hertz).subtract(Examples.dipole(hertz)).abs(), 1e-3));
    }

    @Test
    void neverExtrapolates() {
        assertThrows(InputException.class, () -> Examples.DIPOLE.at(350.1e6));
    }

    @Test
    void findsQThroughMeasurementNoise() {
        RandomGenerator random = new SplittableRandom(1);
        Sweep noisy = Sweep.of(
                Examples.DIPOLE.frequencies(),
                hertz -> Reflection.impedance(
                        Reflection.of(Examples.dipole(hertz), 50)
                                .add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(0.003)),
                        50));
        assertEquals(19.23, AntennaQ.at(Examples.DIPOLE, 300e6).orElseThrow(), 0.02);
        assertEquals(19.23, AntennaQ.at(noisy, 300e6).orElseThrow(), 0.6);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.4,0", "3,0.2", "12,0.1"})
    void estimatesAndRemovesAFeedLine(double metres, double lossDbPerMetre) {
        Ladder line = metres == 0
                ? Ladder.EMPTY
                : Ladder.of(new Part.Line(new Cable(50, metres, 0.66, lossDbPerMetre, Examples.BAND.center())));
        Sweep measured =
                Sweep.of(Examples.DIPOLE.frequencies(), hertz -> line.inputImpedance(hertz, Examples.dipole(hertz)));
        FeedLine found = FeedLine.estimate(measured, Examples.BAND, 50);
        assertEquals(metres / 0.66 / Cable.LIGHT_SPEED, found.delay(), 5e-12);
        assertEquals(
                0,
                found.removeFrom(measured)
                        .at(300e6)
                        .subtract(Examples.dipole(300e6))
                        .abs(),
                0.5);
    }
}
