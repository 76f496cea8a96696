package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command writes over what a design links or what it reads, and none ends a port in silence. */
class InputsTest {
    @TempDir
    private Path folder;

    private void assertSpared(String file, String command) throws IOException {
        String before = Files.readString(folder.resolve(file));
        Call call = Call.of(folder, command);
        assertEquals(2, call.exit(), command);
        assertTrue(call.err().contains("is not replaced"), call.err());
        assertEquals(before, Files.readString(folder.resolve(file)));
    }

    @Test
    void aKitsListIsSparedByAnyName() throws IOException {
        Files.writeString(folder.resolve("drawer.csv"), "Value\n3.9nH\n4.7nH\n6.8nH\n");
        Files.createSymbolicLink(folder.resolve("other.csv"), folder.resolve("drawer.csv"));
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Call.succeed(folder, "recommend 10-j40 --band eu868 --parts 1 --kit @drawer.csv --save @a.tune");
        for (String name : List.of("drawer.csv", "other.csv", "here/drawer.csv", "./drawer.csv")) {
            assertSpared("drawer.csv", "export @a.tune --what parts --to @" + name);
        }
        Files.copy(folder.resolve("drawer.csv"), folder.resolve("list.tune"));
        assertSpared("list.tune", "recommend 10-j40 --band eu868 --parts 1 --kit @list.tune --save @list.tune");
    }

    @Test
    void aFoldersPartsAndABuildsSweepAreSpared() throws IOException {
        Files.createDirectories(folder.resolve("parts/small"));
        Files.writeString(folder.resolve("parts/small/a.s2p"), "a part");
        Call.succeed(folder, "match DIPOLE --save @a.tune");
        Call.succeed(folder, "set @a.tune rules.catalog=" + folder.resolve("parts"));
        assertSpared("parts/small/a.s2p", "export @a.tune --to @parts/small/a.s2p");
        Call.succeed(folder, "export @a.tune --to @network.s2p");

        Files.copy(Call.EXAMPLES.resolve("short-monopole.s1p"), folder.resolve("first.s1p"));
        Call.succeed(
                folder, "recommend --build @first.s1p open,link,open --board pi --band eu868 --parts 1 --save @b.tune");
        assertSpared("first.s1p", "export @b.tune --to @first.s1p");
    }

    @Test
    void theBenchSparesItsInputsAndMayRefreshASweep() throws IOException {
        Call.succeed(folder, "measure demo --sweep 800:900MHz:11 --to @a.s1p");
        Call.succeed(folder, "measure demo --sweep 800:900MHz:11 --to @a.s1p");
        Files.createSymbolicLink(folder.resolve("a.cal"), folder.resolve("a.s1p"));
        assertSpared("a.s1p", "calibrate --open @a.s1p --short @a.s1p --load @a.s1p --to @a.cal");
        assertSpared("a.s1p", "measure demo --sweep 800:900MHz:11 --calibration @a.cal --to @a.s1p");
    }

    private void writeTwoPort(String through) throws IOException {
        Files.writeString(
                folder.resolve("two.s2p"),
                IntStream.rangeClosed(140, 160)
                        .mapToObj(megahertz -> megahertz + " -8 " + (-megahertz) + " " + through + " " + through
                                + " -12 " + (-megahertz))
                        .collect(Collectors.joining("\n", "# MHz S DB R 50\n", "\n")));
    }

    @Test
    void aPortWithNoRoleIsNamed() throws IOException {
        writeTwoPort("-8 -40");
        String plain = Call.succeed(folder, "match @two.s2p --band 146:154MHz").err();
        assertTrue(plain.contains("Port 2 has no role") && plain.contains("coupled"), plain);
        for (String command : List.of(
                "match @two.s2p --feed 2=146:154MHz --z0 75 --parts 1 --save @a.tune",
                "analyze @a.tune",
                "optimise @a.tune",
                "tolerance @a.tune --trials 10",
                "export @a.tune --to @a.csv",
                "recommend @a.tune --parts 1")) {
            String said = Call.succeed(folder, command).err();
            assertTrue(said.contains("Port 1 has no role, so it is ended in 75"), command + ": " + said);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7.5 0", "-3 0", "2.1 35"})
    void aGainIsNoCoupling(String gain) throws IOException {
        writeTwoPort(gain);
        String said = Call.succeed(folder, "match @two.s2p --band 146:154MHz").err();
        assertFalse(said.contains("coupled") || said.contains("no role"), said);
    }
}
