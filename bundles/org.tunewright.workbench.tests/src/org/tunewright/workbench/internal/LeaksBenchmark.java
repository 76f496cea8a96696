package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.graphics.Image;
import org.junit.jupiter.api.Test;

/** The memory and the SWT resources that ten minutes of tuning leave behind. */
class LeaksBenchmark extends TuningBenchmark {
    @Test
    void leaks() {
        openEightParts(1601);
        Screen.act(() -> Screen.display().setTracking(true));
        // Only what is created from here on is counted. This one image shows that the counting works.
        Image witness = Screen.ask(() -> new Image(Screen.display(), 1, 1));
        List<long[]> used = new ArrayList<>();
        int step = 0;
        for (long seconds : new long[] {30, Long.getLong("soak.seconds", 600)}) {
            Object gesture = new Object();
            for (long end = System.nanoTime() + seconds * 1_000_000_000; System.nanoTime() < end; Screen.pause(16)) {
                int now = step++;
                Screen.act(() -> tune(now, gesture));
            }
            settled();
            System.gc();
            used.add(new long[] {
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 10,
                Screen.ask(() -> Screen.display().getDeviceData().objects.length)
            });
        }
        System.out.printf(
                Locale.ROOT,
                "RESULT %d changes: the heap went from %d to %d kB, and SWT resources from %d to %d%n",
                step,
                used.get(0)[0],
                used.get(1)[0],
                used.get(0)[1],
                used.get(1)[1]);
        Screen.act(witness::dispose);
        assertTrue(used.get(0)[1] > 0 && used.get(1)[1] <= used.get(0)[1] && used.get(1)[0] < used.get(0)[0] + 4096);
    }
}
