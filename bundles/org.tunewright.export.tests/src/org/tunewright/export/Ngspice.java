package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs a deck in ngspice. */
final class Ngspice {
    private Ngspice() {}

    /**
     * The rows that some commands write to {@code out.txt}.
     *
     * @param mode ngspice's dialect, such as "lt" or "ps"; empty for its own
     */
    static List<double[]> run(Path folder, String circuit, String commands, String mode)
            throws IOException, InterruptedException {
        Files.deleteIfExists(folder.resolve("out.txt"));
        Files.writeString(folder.resolve(".spiceinit"), mode.isEmpty() ? "" : "set ngbehavior=" + mode + "a\n");
        Files.writeString(
                folder.resolve("bench.cir"),
                "bench\n" + circuit + "\n.control\nset wr_singlescale\n" + commands + "\nquit\n.endc\n.end\n");
        Process ngspice = new ProcessBuilder("ngspice", "-b", "bench.cir")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(ngspice.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(
                ngspice.waitFor() == 0
                        && Files.exists(folder.resolve("out.txt"))
                        && (mode.isEmpty() || log.contains("Compatibility modes selected")),
                log);
        return Files.readAllLines(folder.resolve("out.txt")).stream()
                .map(row -> Arrays.stream(row.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
