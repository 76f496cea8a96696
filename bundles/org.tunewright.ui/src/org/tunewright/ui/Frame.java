package org.tunewright.ui;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * The time from a live sweep's arrival until the window has painted it. Work that follows the sweeps waits that long.
 *
 * <p>A search uses every core, and Linux ignores the priorities of Java's threads. The evaluation, the UI thread and the
 * display's server would each queue behind it, which doubles the time to the screen.
 */
final class Frame {
    /** A window that is hidden never paints, so the wait ends by itself, a little after a frame at 60 Hz. */
    private static final Duration LONGEST = Duration.ofMillis(20);

    private final CountDownLatch painted;
    private final long deadline = System.nanoTime() + LONGEST.toNanos();

    private Frame(int paints) {
        painted = new CountDownLatch(paints);
    }

    /** A frame that begins now. */
    static Frame begin() {
        return new Frame(1);
    }

    /** A frame for which nobody has to wait. */
    static Frame over() {
        return new Frame(0);
    }

    /** For the UI thread, once the views have been told: the frame ends with the window's next paint. */
    void endAfterPaint(Display display) {
        if (painted.getCount() == 0) {
            return;
        }
        Listener once = new Listener() {
            @Override
            public void handleEvent(Event event) {
                display.removeFilter(SWT.Paint, this);
                // All that is damaged is painted in one turn of the event loop, so this runs after the last control.
                display.asyncExec(painted::countDown);
            }
        };
        display.addFilter(SWT.Paint, once);
        display.timerExec((int) LONGEST.toMillis(), () -> display.removeFilter(SWT.Paint, once));
    }

    /** For any other thread: returns when the frame is over. Searches ask often, so it costs next to nothing then. */
    void await() {
        try {
            if (painted.getCount() > 0) {
                painted.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
