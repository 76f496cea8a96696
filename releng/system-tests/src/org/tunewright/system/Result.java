package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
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
            Process process = builder.redirectErrorStream(true).start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), text);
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
