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
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.sweep.Band;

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
}
