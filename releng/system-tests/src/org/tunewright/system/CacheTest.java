package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    private static final String PREPARING = "Preparing";

    @TempDir
    private Path home;

    /** What a command says on standard error. Its answer must be JSON and nothing else. */
    private String remarks() throws IOException, InterruptedException {
        Path out = home.resolve("out");
        Path err = home.resolve("err");
        ProcessBuilder command = Installation.built(home).command("limits", "--q", "20", "--json");
        command.environment().remove("TUNEWRIGHT_CACHE");
        assertEquals(
                0,
                command.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start()
                        .waitFor());
        assertTrue(Files.readString(out).matches("(?s)\\{.*}\\s*"));
        return Files.readString(err);
    }

    private List<Path> cachedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(home.resolve("cache"))) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().endsWith("inventory"))
                    .toList();
        }
    }

    @Test
    void aFirstStartPreparesAndADamagedCacheIsMadeAgain() throws IOException, InterruptedException {
        Path ofOlderRelease = Files.createDirectories(home.resolve("cache/start-flat-25-1.abcdef"));
        Path ofRemoved = Files.createDirectories(home.resolve("cache/classes-1-flat"));
        Files.writeString(
                ofRemoved.resolve(".installation"), home.resolve("removed").toString());
        Path ofAnother = Files.createDirectories(home.resolve("cache/classes-2-flat"));
        Files.writeString(ofAnother.resolve(".installation"), Installation.BUILT.toString());
        assertTrue(remarks().startsWith(PREPARING));
        assertFalse(Files.exists(ofOlderRelease) || Files.exists(ofRemoved));
        assertTrue(Files.exists(ofAnother));
        assertEquals("", remarks());

        for (Path file : cachedFiles()) {
            Files.writeString(file, "damaged");
        }
        assertTrue(remarks().startsWith(PREPARING));
        assertEquals("", remarks());
        for (Path file : cachedFiles()) {
            assertFalse(Files.size(file) == "damaged".length(), file::toString);
        }
    }
}
