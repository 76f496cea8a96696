package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Works the desktop's own file dialog, which SWT cannot see into, by the keyboard. */
final class Dialogs {
    private Dialogs() {}

    /** Waits for the dialog with a title, and gives it a file. */
    static void choose(String title, Path file) {
        await(title);
        Screen.keys("ctrl+l ctrl+a");
        xdotool("type", "--delay", "4", file.toString());
        Screen.pause(500);
        Screen.keys("Return");
    }

    static void cancel(String title) {
        await(title);
        Screen.keys("Escape");
    }

    private static void await(String title) {
        xdotool("search", "--sync", "--onlyvisible", "--name", "^" + title + "$", "windowactivate", "--sync");
        Screen.pause(500);
    }

    private static void xdotool(String... words) {
        assertEquals(
                0,
                assertDoesNotThrow(() -> new ProcessBuilder(
                                Stream.concat(Stream.of("timeout", "30", "xdotool"), Arrays.stream(words))
                                        .toList())
                        .start()
                        .waitFor()));
    }
}
