package org.tunewright.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.model.BoardItem;
import org.tunewright.model.Design;
import org.tunewright.model.Reactor;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TrackItem;
import org.tunewright.model.TrapElement;
import org.tunewright.model.TwoPortItem;

class DesignFilesTest {
    @TempDir
    private Path folder;

    private static String fixture(int version) throws IOException {
        return Files.readString(Path.of("fixtures/format-" + version + ".tune"));
    }

    private Design parse(String xml) throws IOException {
        return DesignFiles.load(Files.writeString(folder.resolve("read.tune"), xml), bytes -> {});
    }

    private String saved(Design design) throws IOException {
        DesignFiles.save(design, folder.resolve("saved.tune"), bytes -> {});
        return Files.readString(folder.resolve("saved.tune"));
    }

    @Test
    void format1OpensWholeAndGainsOnlyTheNewSettings() throws IOException {
        Design design = parse(fixture(1));
        assertEquals(8, design.getElements().size());
        assertEquals(
                "Coil <A>",
                ((Reactor) design.getElements().getLast()).getVendorPart().getName());
        assertArrayEquals(
                new double[] {2e8, 3e8, 4e8},
                ((SweepAntenna) design.getAntenna()).getSamples().column(0));
        assertEquals(10_000, design.getStudy().getTrials());
        assertEquals(
                fixture(1)
                        .replace("design:1", "design:2")
                        .replace("  <antenna ", "  <rules/>\n  <study/>\n  <antenna "),
                saved(design));
    }

    @Test
    void format2OpensWholeAndSavesUnchanged() throws IOException {
        Design design = parse(fixture(2));
        assertEquals("../parts", design.getRules().getCatalog());
        assertEquals(7, design.getStudy().getSeed());
        assertEquals(
                "Chip",
                ((TrapElement) design.getElements().get(3)).getCapacitorPart().getName());
        assertEquals(fixture(2), saved(design));
    }

    @Test
    void format3OpensWholeAndSavesUnchanged() throws IOException {
        Design design = parse(fixture(3));
        assertEquals(
                List.of("0402", "pi", 1, 1, 2),
                List.of(
                        design.getKit(),
                        design.getBoard(),
                        design.getStates().size(),
                        design.getStopBands().size(),
                        design.getMarkers().size()));
        assertEquals(List.of(0.5, 0.6), design.getAntenna().getEfficiency().getFractions());
        assertEquals(1.5, ((SwitchElement) design.getElements().get(1)).getOnResistance());
        assertEquals(fixture(3), saved(design));
    }

    @ParameterizedTest
    @CsvSource({"balanced, balanced", "layout, layout", "lot, lot", "lot, sourceCircuit"})
    void whatElseFormat4HoldsOpensAndSavesUnchanged(String name, String feature) throws IOException {
        String text = Files.readString(Path.of("fixtures/format-4-" + name + ".tune"));
        Design design = parse(text);
        assertTrue(design.eIsSet(design.eClass().getEStructuralFeature(feature)));
        assertEquals(text, saved(design));
    }

    @Test
    void format4OpensWholeAndSavesUnchanged() throws IOException {
        Design design = parse(fixture(4));
        List<BoardItem> items = design.getBoards().getFirst().getItems();
        assertEquals(
                List.of("2-layer", 6, 3),
                List.of(
                        design.getPcb(),
                        items.size(),
                        design.getElements().getLast().getFootprint()));
        assertEquals(5e-4, ((TrackItem) items.getFirst()).getWidth());
        assertArrayEquals(
                new double[] {0.9, 0.8},
                ((TwoPortItem) items.get(4)).getScattering().get(2).column(1),
                1e-12);
        assertEquals(fixture(4), saved(design));
    }

    @Test
    void oneNewFeatureRaisesTheVersionThatIsWritten() throws IOException {
        Design design = parse(fixture(2));
        design.getMarkers().add(3e8);
        assertTrue(saved(design).contains("urn:tunewright:design:3"));
    }

    @Test
    void aSaveThatIsStoppedLeavesTheOldFile() throws IOException {
        Design design = parse(fixture(2));
        Path file = Files.writeString(folder.resolve("read.tune"), "old");
        assertThrows(
                CancellationException.class,
                () -> DesignFiles.save(design, file, bytes -> {
                    throw new CancellationException();
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<tune:Design|<!DOCTYPE d [<!ENTITY e 'text'>]><tune:Design|no DTD",
                "design:2|design:6|newer",
                "</tune:Design>|' '|damaged",
                "<bands|<future|future",
                "ratio=\"2.0\"|ratio=\"two\"|ratio",
                "<portExtension|<portExtension href=\"other.tune\"|no other document",
                "tune:LineElement|tune:Gyrator|Gyrator"
            })
    void whatIsNotFullyUnderstoodIsRefused(String original, String changed, String reason) throws IOException {
        String xml = fixture(2).replace(original, changed);
        DamagedDesignException refusal = assertThrows(DamagedDesignException.class, () -> parse(xml));
        assertTrue(refusal.getMessage().contains(reason) && refusal.line() > 0, refusal::getMessage);
    }

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tune"), "old");
        assertThrows(
                IOException.class,
                () -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void aFileThatIsHeldOpenIsTriedAgainAndThenNamedAsSuch() throws IOException {
        AtomicInteger denials = new AtomicInteger(3);
        SafeFile.Move held = () -> {
            if (denials.getAndDecrement() > 0) {
                throw new AccessDeniedException("a.tune");
            }
        };
        SafeFile.patiently(folder, held);
        assertEquals(-1, denials.get());
        denials.set(1000);
        assertTrue(SafeFile.reasonOf(assertThrows(IOException.class, () -> SafeFile.patiently(folder, held)))
                .contains("another program"));
    }
}
