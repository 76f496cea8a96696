package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.cli.internal.options.Origin;
import org.tunewright.cli.internal.options.Saving;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.design.antenna.States;
import org.tunewright.design.files.Designs;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** What is stored stays whole. */
class StoredTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void saveADesign() throws IOException {
        Files.copy(Call.EXAMPLES.resolve("short-monopole.s1p"), folder.resolve("whip.s1p"));
        Call.succeed(folder, "match @whip.s1p --band eu868 --parts 2 --save @a.tune");
    }

    @Test
    void aSaveOverAnothersEditIsRefused() {
        Path file = folder.resolve("a.tune");
        Origin origin = Origin.of(file);
        Design slow = Designs.load(file);
        Call.succeed(folder, "set @a.tune name=quick");
        assertThrows(
                FileException.class,
                () -> Saving.save(slow, origin, file, new Terminal(new StringWriter(), new StringWriter())));
        assertEquals("quick", Designs.load(file).getName());
        assertEquals(Set.of("a.tune", "whip.s1p"), Set.of(folder.toFile().list()));
    }

    @Test
    void aSymbolicLinkLeadsToTheDesignAndItsOwnSweep() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.createSymbolicLink(other.resolve("link.tune"), Path.of("../a.tune"));
        Files.writeString(other.resolve("whip.s1p"), "# MHz S RI R 50\n800 0.9 0\n900 0.9 0\n");
        Call.succeed(folder, "optimise @a.tune --save @other/link.tune");
        assertEquals(Call.json(folder, "analyze @a.tune"), Call.json(folder, "analyze @other/link.tune"));
        assertEquals(
                "whip.s1p",
                ((SweepAntenna) Designs.load(folder.resolve("a.tune")).getAntenna()).getFile());
    }

    @Test
    void neitherAMeasurementNorABuiltDesignIsReplaced() throws IOException {
        Files.createSymbolicLink(folder.resolve("alias.tune"), Path.of("whip.s1p"));
        assertEquals(
                2,
                Call.of(folder, "match @whip.s1p --band eu868 --save @alias.tune")
                        .exit());
        assertEquals(-1, Files.mismatch(folder.resolve("whip.s1p"), Call.EXAMPLES.resolve("short-monopole.s1p")));
        assertTrue(
                Call.of(folder, "retune @a.tune @whip.s1p --save @a.tune").err().contains("not replaced"));
    }

    @Test
    void whatAKilledSaveLeftGoesWithTheNext() throws IOException {
        Path left = Files.createFile(folder.resolve(".tunewright-999999999_" + UUID.randomUUID() + ".tmp"));
        Path running = Files.createFile(
                folder.resolve(".tunewright-" + ProcessHandle.current().pid() + "_" + UUID.randomUUID() + ".tmp"));
        assertTrue(left.toFile().setLastModified(1000) && running.toFile().setLastModified(1000));
        Call.succeed(folder, "set @a.tune name=next");
        assertEquals(List.of(false, true), List.of(Files.exists(left), Files.exists(running)));
    }

    @Test
    void statesOfOneNameAreToldApartAndEachHasItsColumn() throws IOException {
        Files.copy(
                folder.resolve("whip.s1p"),
                Files.createDirectory(folder.resolve("hand")).resolve("whip.s1p"));
        Files.writeString(
                folder.resolve("both.csv"),
                "Frequency (MHz),Efficiency free,Efficiency hand\n800,100%,50%\n900,100%,50%\n");
        Call.succeed(
                folder,
                "match @whip.s1p @hand/whip.s1p --band eu868 --parts 2 --radiation-efficiency @both.csv --save @b.tune");
        assertEquals(List.of("whip", "hand/whip"), States.labelsOf(Designs.load(folder.resolve("b.tune"))));
        double[] decibels = Call.json(folder, "analyze @b.tune").getAsJsonArray("states").asList().stream()
                .mapToDouble(state ->
                        state.getAsJsonObject().get("worstEfficiencyDb").getAsDouble())
                .toArray();
        assertEquals(3.01, decibels[0] - decibels[1], 0.001);
    }

    @ParameterizedTest
    @CsvSource({"Gain (dB)", "S11 (dB)", "Directivity"})
    void anotherQuantityIsNoEfficiency(String title) throws IOException {
        Files.writeString(folder.resolve("table.csv"), "Frequency (MHz)," + title + "\n800,-2\n900,-2\n");
        assertTrue(Call.of(folder, "match @whip.s1p --band eu868 --radiation-efficiency @table.csv")
                .err()
                .contains("no efficiency"));
    }
}
