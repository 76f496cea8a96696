package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.tunewright.ui.Work;

class FaultsTest extends LiveWorkbench {
    @Test
    void workThatFailsUnexpectedlyEndsAndSaysSo() {
        open(DESIGN);
        List<String> told = new CopyOnWriteArrayList<>();
        Work work = Screen.ask(() -> new Work(Screen.window().getShell(), told::add));
        Screen.act(() -> work.start(
                "Searching",
                monitor -> {
                    throw new IllegalStateException("on purpose");
                },
                result -> told.add("a result")));
        Screen.until("the work to end", () -> !work.isRunning());
        assertEquals(
                List.of(
                        "Searching failed, which is a fault of Tunewright: java.lang.IllegalStateException: on purpose"),
                told);
        assertEquals("Searching failed.", errors.removeFirst().getMessage());
    }
}
