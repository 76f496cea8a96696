package org.tunewright.workbench.internal.bench;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.widgets.Display;
import org.tunewright.compute.InputException;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.Analyser;
import org.tunewright.instruments.internal.host.SweepPlan;
import org.tunewright.ui.Work;

/** Sweeps an analyser again and again on a thread of its own, so that a slow or stalled one never holds up the window. */
final class Sweeper {
    private static final Duration IDLE = Duration.ofMillis(30);

    private final Display display;
    private final Listener listener;
    private final IProgressMonitor stopping = new NullProgressMonitor();
    /** Those who wait for a sweep that begins after they asked. */
    private final Queue<Consumer<Measurement>> waiting = new ConcurrentLinkedQueue<>();

    private final Thread thread;
    private volatile SweepPlan plan;
    private volatile boolean paused;
    private volatile Optional<UnaryOperator<Sweep>> board = Optional.empty();

    /** Connects, once an earlier one has let go of its address, and starts. */
    Sweeper(String address, SweepPlan plan, Optional<Sweeper> earlier, Display display, Listener listener) {
        this.plan = plan;
        this.display = display;
        this.listener = listener;
        Optional<Thread> before = earlier.map(sweeper -> sweeper.thread);
        thread = Thread.ofPlatform().daemon().name("Sweeping " + address).unstarted(() -> run(address, before));
        thread.start();
    }

    void setPlan(SweepPlan other) {
        plan = other;
    }

    /** What a simulated analyser has before its antenna, from the next sweep on. */
    void solder(Optional<UnaryOperator<Sweep>> other) {
        board = other;
    }

    void setPaused(boolean now) {
        paused = now;
    }

    /** Hands the next whole sweep to a taker on the UI thread, uncorrected, even during a pause. */
    void next(Consumer<Measurement> taker) {
        waiting.add(taker);
    }

    /** Ends after the segment that is running, and puts the analyser's settings back. The listener hears no more, unless that fails. */
    void stop() {
        stopping.setCanceled(true);
    }

    /** Waits for the end, so that a window that closes still leaves the analyser as it was found. */
    void await(Duration most) {
        try {
            thread.join(most);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(String address, Optional<Thread> before) {
        while (before.filter(Thread::isAlive).isPresent()) {
            Link.pause(IDLE);
        }
        boolean opened = false;
        try (Analyser analyser = Analyser.open(address)) {
            opened = true;

            while (!stopping.isCanceled()) {
                Optional<Consumer<Measurement>> taker = Optional.ofNullable(waiting.poll());
                if (paused && taker.isEmpty()) {
                    Link.pause(IDLE);
                } else {
                    analyser.simulation().ifPresent(demo -> demo.solder(board));
                    Measurement raw = analyser.measure(plan, stopping);
                    Optional<String> doubt = analyser.doubtOf(raw);
                    // Waiting for the window keeps a fast analyser from flooding it.
                    CompletableFuture<Void> shown = new CompletableFuture<>();
                    tell(() -> {
                        shown.complete(null);
                        taker.ifPresent(each -> each.accept(raw));
                        if (!paused) {
                            listener.swept(analyser.name(), raw, doubt);
                        }
                    });
                    shown.completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
                    Link.pause(IDLE);
                }
            }
        } catch (InputException fault) {
            if (stopping.isCanceled() && opened) {
                Work.later(display, () -> listener.leftChanged(fault.getMessage()));
            }
            tell(() -> listener.failed(fault.getMessage()));
        } catch (OperationCanceledException stopped) {
            Arrays.stream(stopped.getSuppressed())
                    .forEach(fault -> Work.later(display, () -> listener.leftChanged(fault.getMessage())));
        } catch (RuntimeException fault) {
            ILog.get().error("An instrument's driver failed.", fault);
            tell(() -> listener.failed("The driver failed: " + fault));
        }
    }

    private void tell(Runnable news) {
        Work.later(display, () -> {
            if (!stopping.isCanceled()) {
                news.run();
            }
        });
    }

    /** Is told on the UI thread. */
    interface Listener {
        /** The doubt is about the analyser's own calibration. */
        void swept(String instrument, Measurement raw, Optional<String> doubt);

        /** It is told even after a stop. */
        void leftChanged(String cause);

        void failed(String cause);
    }
}
