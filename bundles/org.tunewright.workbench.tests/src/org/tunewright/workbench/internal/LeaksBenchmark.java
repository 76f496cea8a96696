package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.swt.graphics.Image;
import org.junit.jupiter.api.Test;

/** The memory and the SWT resources that ten minutes of tuning, or of live mode, leave behind. */
class LeaksBenchmark extends TuningBenchmark {
    @Test
    void live() throws IOException {
        openRecommended();
        Screen.show("Analyser");
        Screen.press("Connect");
        Screen.awaitText("Live from");
        soak("frames of live mode", step -> {});
        Screen.press("Disconnect");
    }

    @Test
    void tuning() {
        openEightParts(1601);
        Object gesture = new Object();
        soak("changes", step -> tune(step, gesture));
    }

    private static void soak(String what, IntConsumer action) {
        Screen.act(() -> Screen.display().setTracking(true));
        // Only what is created from here on is counted. This one image shows that the counting works.
        Image witness = Screen.ask(() -> new Image(Screen.display(), 1, 1));
        List<long[]> used = new ArrayList<>();
        int step = 0;
        for (long seconds : new long[] {30, Long.getLong("soak.seconds", 600)}) {
            for (long end = System.nanoTime() + seconds * 1_000_000_000; System.nanoTime() < end; Screen.pause(16)) {
                int now = step++;
                Screen.act(() -> action.accept(now));
            }
            settled();
            used.add(new long[] {heapKilobytes(), Screen.ask(LeaksBenchmark::resources)});
        }
        System.out.printf(
                Locale.ROOT,
                "RESULT %d " + what + ": the heap went from %d to %d kB, and SWT resources from %d to %d%n",
                step,
                used.get(0)[0],
                used.get(1)[0],
                used.get(0)[1],
                used.get(1)[1]);
        Screen.act(witness::dispose);
        assertTrue(used.get(0)[1] > 0 && used.get(1)[1] <= used.get(0)[1] && used.get(1)[0] < used.get(0)[0] + 4096);
    }

    /** The least of some looks, since in live mode a search may be at work with memory of its own. */
    private static long heapKilobytes() {
        long least = Long.MAX_VALUE;
        for (int look = 0; look < 10; look++) {
            Screen.pause(200);
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least >> 10;
    }

    /** A StyledText keeps a layout for each line in sight. Those come and go with the length of its text, and are not counted. */
    private static long resources() {
        return Arrays.stream(Screen.display().getDeviceData().errors)
                .filter(creation -> Arrays.stream(creation.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().endsWith(".StyledTextRenderer")))
                .count();
    }
}
