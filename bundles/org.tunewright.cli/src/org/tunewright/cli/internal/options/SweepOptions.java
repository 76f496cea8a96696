package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.Analyser;
import org.tunewright.instruments.internal.host.Calibration;
import org.tunewright.instruments.internal.host.SweepPlan;
import picocli.CommandLine.Option;

/** How to measure. */
public final class SweepOptions {
    /** A stopped command waits this long for the segment that is running, and for the settings to go back. */
    private static final long PUT_BACK_SECONDS = 20;

    @Option(names = "--sweep", paramLabel = "LOW:HIGH:POINTS", description = "What to measure, such as 800:950MHz:201.")
    private String sweep;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "Corrects the data with a file from \"tunewright calibrate\".")
    private Path calibration;

    /** Whether any of these options was given. */
    public boolean isGiven() {
        return sweep != null;
    }

    /** Measures at an address, and leaves the instrument as it was found, even on Ctrl+C. The result has the instrument's name. */
    public Map.Entry<String, Measurement> measure(String address, Terminal terminal) {
        if (sweep == null) {
            throw new InputException("Say what to measure, as in --sweep 800:950MHz:201.");
        }
        SweepPlan plan = SweepPlan.parse(sweep);
        Optional<Calibration> terms = Optional.ofNullable(calibration).map(Calibration::read);
        terms.ifPresent(known -> known.requireCovers(plan.band()));
        IProgressMonitor monitor = new NullProgressMonitor();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            monitor.setCanceled(true);
            closed.completeOnTimeout(null, PUT_BACK_SECONDS, TimeUnit.SECONDS).join();
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try (Analyser analyser = Analyser.open(address)) {
            terminal.progress("Measuring with " + analyser.name() + "...");
            Measurement raw = analyser.measure(plan, monitor);
            return Map.entry(
                    analyser.name(), terms.map(known -> known.correct(raw)).orElse(raw));
        } finally {
            terminal.progress("");
            closed.complete(null);
            if (!monitor.isCanceled()) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        }
    }
}
