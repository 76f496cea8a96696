package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What a process did.
 *
 * @param exit its code
 * @param text all that it printed
 */
record Result(int exit, String text) {
    static Result of(ProcessBuilder builder) {
        return assertDoesNotThrow(() -> {
            Path output = Files.createTempFile("output", null);
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                return new Result(process.waitFor(), new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
            } finally {
                // A test that runs out of time is interrupted, and leaves no process behind.
                process.destroyForcibly();
                Files.delete(output);
            }
        });
    }

    static Result of(String... command) {
        return of(new ProcessBuilder(command));
    }

    static Result maven(String... arguments) {
        return of(Stream.concat(
                        Stream.of(Installation.CHECKOUT.resolve("releng/mvn").toString(), "-B"),
                        Arrays.stream(arguments))
                .toArray(String[]::new));
    }

    Result expect(int code, String... parts) {
        assertEquals(code, exit, text);
        Arrays.stream(parts).forEach(part -> assertTrue(text.contains(part), () -> part + " is not in: " + text));
        return this;
    }
}
