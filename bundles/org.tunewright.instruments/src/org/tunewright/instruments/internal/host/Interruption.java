package org.tunewright.instruments.internal.host;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Holds up the end of the process, as by Ctrl+C, until a measurement has stopped and put the analyser's settings back. */
public final class Interruption implements AutoCloseable {
    /** For the segment that is running, and for the settings to go back. */
    private static final long PUT_BACK_SECONDS = 25;

    private static final Set<Interruption> OPEN = ConcurrentHashMap.newKeySet();

    private static final AtomicBoolean HOOKED = new AtomicBoolean();

    private final IProgressMonitor monitor = new NullProgressMonitor();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    private Interruption() {}

    /** Holds from now until it is closed. */
    public static Interruption guard() {
        if (!HOOKED.getAndSet(true)) {
            Runtime.getRuntime().addShutdownHook(new Thread(Interruption::awaitAll));
        }
        Interruption guard = new Interruption();
        OPEN.add(guard);
        return guard;
    }

    /** It is cancelled when the process is to end. */
    public IProgressMonitor monitor() {
        return monitor;
    }

    @Override
    public void close() {
        OPEN.remove(this);
        closed.complete(null);
    }

    static void awaitAll() {
        OPEN.forEach(guard -> guard.monitor.setCanceled(true));
        OPEN.forEach(guard -> guard.closed
                .completeOnTimeout(null, PUT_BACK_SECONDS, TimeUnit.SECONDS)
                .join());
    }
}
