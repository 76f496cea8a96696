package org.tunewright.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.model.Design;
import org.tunewright.model.Reactor;
import org.tunewright.model.SweepAntenna;

class DesignFilesTest {
    private static String fixture() throws IOException {
        return Files.readString(Path.of("fixtures/format-1.tune"));
    }

    private static Design parse(String xml) throws IOException {
        return DesignFiles.parse(xml.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void format1OpensWholeAndSavesUnchanged() throws IOException {
        Design design = parse(fixture());
        assertEquals(8, design.getElements().size());
        assertEquals(
                "Coil <A>",
                ((Reactor) design.getElements().getLast()).getVendorPart().getName());
        assertArrayEquals(
                new double[] {2e8, 3e8, 4e8},
                ((SweepAntenna) design.getAntenna()).getSamples().column(0));
        assertEquals(fixture(), new String(DesignFiles.toBytes(design), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<tune:Design|<!DOCTYPE d [<!ENTITY e 'text'>]><tune:Design|no DTD",
                "design:1|design:2|newer",
                "</tune:Design>|' '|damaged",
                "<bands|<future|future",
                "ratio=\"2.0\"|ratio=\"two\"|ratio",
                "<portExtension|<portExtension href=\"other.tune\"|no other document",
                "tune:LineElement|tune:Gyrator|Gyrator"
            })
    void whatIsNotFullyUnderstoodIsRefused(String original, String changed, String reason) throws IOException {
        String xml = fixture().replace(original, changed);
        DamagedDesignException refusal = assertThrows(DamagedDesignException.class, () -> parse(xml));
        assertTrue(refusal.getMessage().contains(reason) && refusal.line() > 0, refusal::getMessage);
    }

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndNothingElse(@TempDir Path folder) throws IOException {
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
}
