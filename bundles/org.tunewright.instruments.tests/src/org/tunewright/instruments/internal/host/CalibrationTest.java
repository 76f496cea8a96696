package org.tunewright.instruments.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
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

    @Test
    void aKitsDefinitionGivesTheAntennaWhereIdealStandardsDoNot() {
        // An open of 50 fF + 4 fF/GHz behind 30 ps, a short of 20 pH behind 45 ps, and a load of 52 ohms.
        DoubleFunction<Complex> open =
                hertz -> Reflection.of(new Complex(0, -1 / (2 * Math.PI * hertz * (50e-15 + 4e-24 * hertz))), 50)
                        .multiply(new Complex(0, -4 * Math.PI * hertz * 30e-12).exp());
        DoubleFunction<Complex> shorted = hertz -> Reflection.of(new Complex(0, 2 * Math.PI * hertz * 20e-12), 50)
                .multiply(new Complex(0, -4 * Math.PI * hertz * 45e-12).exp());
        Sweep load = standard(2.0 / 102);
        Sweep file = Sweep.of(BAND, 101, hertz -> Reflection.impedance(shorted.apply(hertz), 50));
        ToDoubleFunction<Calibration> error = terms -> terms.correct(new Measurement(raw(101, Fake::reflection), false))
                .reflection(50)
                .subtract(Fake.reflection(875e6))
                .abs();
        for (List<String> kit : List.of(
                List.of("30 ps, 50 fF, C1=4000", "45ps,20pH", "52ohm"),
                List.of("30ps,50fF,C1=4000", "short.s1p", "52 ohm"))) {
            assertEquals(
                    0,
                    error.applyAsDouble(Calibration.of(
                            raw(101, open),
                            raw(101, shorted),
                            load,
                            kind -> Standard.parse(kind, kit.get(kind.ordinal()), name -> file))),
                    1e-9);
        }
        assertTrue(error.applyAsDouble(Calibration.of(raw(101, open), raw(101, shorted), load)) > 0.05);
        for (String wrong : List.of("30", "50nF", "2pH", "30s")) {
            assertThrows(InputException.class, () -> Standard.parse(Standard.Kind.OPEN, wrong, name -> file));
        }
    }

    @Test
    void aSwappedLoadAndACutNumberAreRefused(@TempDir Path folder) throws IOException {
        assertTrue(assertThrows(InputException.class, () -> Calibration.of(standard(0), standard(-1), standard(1)))
                .getMessage()
                .contains("swapped"));
        String text = Calibration.of(standard(1), standard(-1), standard(0)).toText();
        Path file = Files.writeString(folder.resolve("a.cal"), text.substring(0, text.length() - 9));
        assertTrue(assertThrows(InputException.class, () -> Calibration.read(file))
                .getMessage()
                .contains("line 102: The calibration is cut short"));
    }
}
