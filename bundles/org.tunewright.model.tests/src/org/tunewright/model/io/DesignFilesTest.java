package org.tunewright.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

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
import org.tunewright.model.TwoPortItem;

class DesignFilesTest {
    @TempDir
    private Path folder;

    private static String fixture() throws IOException {
        return Files.readString(Path.of("fixtures/format-5.tune"));
    }

    private Design parse(String xml) throws IOException {
        return DesignFiles.load(
                Files.writeString(folder.resolve("read.tune"), xml),
                bytes -> {},
                old -> fail("It is of the present format."));
    }

    private String saved(Design design) throws IOException {
        DesignFiles.save(design, folder.resolve("saved.tune"), bytes -> {});
        return Files.readString(folder.resolve("saved.tune"));
    }

    @Test
    void thePresentFormatOpensWholeAndSavesUnchanged() throws IOException {
        Design design = parse(fixture());
        List<BoardItem> items = design.getBoard().getPaths().getFirst().getItems();
        assertSame(items.get(3), design.getElements().getLast().getFootprint());
        assertArrayEquals(
                new double[] {0.9, 0.8},
                ((TwoPortItem) items.get(4)).getSamples().column(5),
                1e-12);
        assertEquals(List.of(), design.getCopies());
        assertEquals(fixture(), saved(design));
    }

    @Test
    void aLineHoldsOneAttributeAndTheTablesStandLast() throws IOException {
        List<String> lines = saved(parse(fixture())).lines().skip(1).toList();
        lines.forEach(line -> assertTrue(line.split("=\"", -1).length <= 2, line));
        List<String> end =
                lines.stream().dropWhile(line -> !line.contains("<copies")).toList();
        assertEquals(2, end.stream().filter(line -> line.contains("table=")).count());
        end.forEach(line -> assertTrue(line.matches("\\s*(<copies|of=.*|table=.*|</tune:Design>)"), line));
    }

    @Test
    void aSaveThatIsStoppedLeavesTheOldFile() throws IOException {
        Design design = parse(fixture());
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
                "design:5|design:6|newer",
                "</tune:Design>|' '|damaged",
                "<bands|<future|future",
                "stack=\"2-layer\"|stack=\"3-layer\"|stack",
                "footprint=\"footprint-3\"|footprint=\"footprint-9\"|footprint-9",
                "footprint=\"footprint-3\"|footprint=\"other.tune#footprint-3\"|no other document",
                "<portExtension|<portExtension href=\"other.tune\"|no other document",
                "tune:TrackItem|tune:Gyrator|Gyrator"
            })
    void whatIsNotFullyUnderstoodIsRefused(String original, String changed, String reason) throws IOException {
        String xml = fixture().replace(original, changed);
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
