package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.Catalog;

class CatalogTest {
    @TempDir
    private Path folder;

    private void write(String name, Part part, double highest) throws IOException {
        StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
        for (int i = 0; i <= 200; i++) {
            double hertz = highest * Math.pow(10, i / 50.0 - 4);
            Scattering s = Ladder.of(part).scattering(hertz, 50);
            text.append(hertz)
                    .append(Stream.of(s.s11(), s.s21(), s.s21(), s.s22())
                            .map(value -> " " + value.getReal() + " " + value.getImaginary())
                            .collect(Collectors.joining()))
                    .append('\n');
        }
        Files.writeString(folder.resolve(name + ".S2P"), text);
    }

    @ParameterizedTest
    @EnumSource(Connection.class)
    void findsKindValueQAndResonanceInEitherFixture(Connection fixture) throws IOException {
        write("coil", new Part.Real(new Part.Inductor(fixture, 47e-9, Loss.ofQ(60)), 2e9, 0, Optional.empty()), 6e9);
        write(
                "cap",
                new Part.Real(new Part.Capacitor(fixture, 10e-12, Loss.NONE.withEsr(0.2)), 2.5e9, 0, Optional.empty()),
                6e9);
        List<VendorPart> parts = Catalog.read(folder, new NullProgressMonitor()).parts();
        assertEquals(
                List.of("coil", "cap"), parts.stream().map(VendorPart::name).toList());
        assertArrayEquals(
                new double[] {1, 1, 1, 1, 1},
                new double[] {
                    parts.get(0).value() / 47e-9,
                    parts.get(1).value() / 10e-12,
                    parts.get(0).selfResonance().orElseThrow() / 2e9,
                    parts.get(1).selfResonance().orElseThrow() / 2.5e9,
                    parts.get(0).q(5e7) / 60
                },
                0.005);
    }

    @Test
    void skipsWhatIsUnreadableOrMissesTheBand() throws IOException {
        write("good", new Part.Inductor(Connection.SERIES, 1e-8), 1e9);
        write("low", new Part.Inductor(Connection.SERIES, 1e-6), 1e8);
        Files.writeString(folder.resolve("broken.s2p"), "# Hz S RI\n1 2\n");
        Catalog catalog = Catalog.read(folder, new NullProgressMonitor()).covering(new Band(2e8, 3e8));
        assertEquals(1, catalog.parts().size());
        assertTrue(catalog.warnings().toString().matches(".*broken.*Skipped low.*"), catalog.warnings()::toString);
    }

    @Test
    void padsInTheFixtureDoNotChangeThePart() throws IOException {
        write(
                "XL0402-10N_series",
                new Part.Real(new Part.Inductor(Connection.SERIES, 9.4e-9, Loss.ofQ(60)), 0, 0.1e-12, Optional.empty()),
                6e9);
        VendorPart part =
                Catalog.read(folder, new NullProgressMonitor()).parts().getFirst();
        assertEquals(60, part.q(1e9), 0.1);
        assertEquals(9.4e-9, part.effectiveValue(1e9), 1e-12);
        assertEquals(List.of("XL0402-10N", 10e-9), List.of(part.partNumber(), part.value()));
    }

    @ParameterizedTest
    @CsvSource({
        "LQW15AN10NG00_series,true,9.6e-9,10e-9,0.02",
        "LQP03TN1N2B02,true,1.1e-9,1.2e-9,0.0833",
        "0603CS-R10J,true,104e-9,100e-9,0.05",
        "1008CS-102,true,0.98e-6,1e-6,0",
        "XAL-2R7M,true,2.6e-6,2.7e-6,0.2",
        "GRM1555C1H2R7CA01_DC0V_25degC,false,2.8e-12,2.7e-12,0.0926",
        "GRM1555C1H101JA01,false,99e-12,100e-12,0.05",
        "GJM1555C1HR50WB01,false,0.55e-12,0.5e-12,0.1",
        "cap 4.7pF,false,4.5e-12,4.7e-12,0"
    })
    void readsTheValueAndTheGradeFromThePartNumber(
            String name, boolean inductor, double measured, double sold, double tolerance) {
        VendorPart part = new VendorPart(name, inductor, measured, Sweep.of(new Band(1, 2), 2, hertz -> Complex.ONE));
        assertEquals(sold, part.soldAs("").orElseThrow());
        assertEquals(tolerance, part.tolerance().orElse(0), 1e-4);
    }

    @Test
    void takesTheValueFromTheHeaderOrSaysThatThereIsNone() throws IOException {
        write("marked", new Part.Inductor(Connection.SERIES, 36e-9, Loss.ofQ(60)), 1e9);
        write("plain", new Part.Inductor(Connection.SERIES, 70e-9, Loss.ofQ(60)), 1e9);
        Files.writeString(
                folder.resolve("marked.S2P"),
                "! Chip inductor, 39 nH\n" + Files.readString(folder.resolve("marked.S2P")));
        Catalog catalog = Catalog.read(folder, new NullProgressMonitor());
        assertArrayEquals(
                new double[] {39e-9, 70e-9},
                catalog.parts().stream().mapToDouble(VendorPart::value).toArray(),
                1e-12);
        assertTrue(catalog.warnings().getFirst().startsWith("plain states no value"), catalog.warnings()::toString);
    }
}
