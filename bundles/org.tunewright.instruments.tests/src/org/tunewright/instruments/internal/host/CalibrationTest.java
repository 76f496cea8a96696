package org.tunewright.instruments.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.compute.InputException;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Measurement;

class CalibrationTest {
    private static final Band BAND = new Band(800e6, 950e6);

    /** What an analyser reads behind a lossy cable of 2 ns, with leakage and a poor source match. */
    private static Sweep raw(int points, DoubleFunction<Complex> truth) {
        return Sweep.of(BAND, points, hertz -> {
            Complex tracking = new Complex(-0.3, -8e-9 * Math.PI * hertz).exp();
            Complex seen = truth.apply(hertz)
                    .multiply(tracking)
                    .divide(Complex.ONE.subtract(truth.apply(hertz).multiply(new Complex(0.1, -0.15))));
            return Reflection.impedance(seen.add(new Complex(0.04, 0.02)), 50);
        });
    }

    private static Sweep standard(double reflection) {
        return raw(101, hertz -> new Complex(reflection));
    }

    @Test
    void aStoredCalibrationGivesTheAntennaBetweenItsOwnPoints(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.cal"),
                Calibration.of(standard(1), standard(-1), standard(0)).toText());
        Measurement corrected = Calibration.read(file).correct(new Measurement(raw(78, Fake::reflection), false));
        assertTrue(corrected.calibrated());
        for (int i = 0; i < 78; i++) {
            assertEquals(
                    0,
                    corrected
                            .reflection(i)
                            .subtract(Fake.reflection(corrected.sweep().frequency(i)))
                            .abs(),
                    2e-4);
        }
        assertThrows(InputException.class, () -> Calibration.read(file).requireCovers(new Band(700e6, 900e6)));

        Files.writeString(file, "1E9 0 0 x\n", StandardOpenOption.APPEND);
        assertTrue(assertThrows(InputException.class, () -> Calibration.read(file))
                .getMessage()
                .contains("a.cal, line 103"));
    }

    @Test
    void oneStandardTwiceIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> Calibration.of(standard(1), standard(1), standard(0)))
                .getMessage()
                .contains("The open and the short read alike"));
    }
}
