package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.design.builds.DemoBoard;
import org.tunewright.design.links.Inputs;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.Analyser;
import org.tunewright.instruments.internal.host.Calibration;
import org.tunewright.instruments.internal.host.Interruption;
import org.tunewright.instruments.internal.host.SweepPlan;
import picocli.CommandLine.Option;

/** How to measure. */
public final class SweepOptions {
    @Option(names = "--sweep", paramLabel = "LOW:HIGH:POINTS", description = "What to measure, such as 800:950MHz:201.")
    private String sweep;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "Corrects the data with a file from \"tunewright calibrate\".")
    private Path calibration;

    /** Refuses to write over the calibration. */
    public void requireSpared(Path target) {
        Inputs.requireSpared(Stream.ofNullable(calibration), target, "the calibration");
    }

    /** Whether any of these options was given. */
    public boolean isGiven() {
        return sweep != null;
    }

    /** What to measure. */
    public SweepPlan plan() {
        if (sweep == null) {
            throw new InputException("Say what to measure, as in --sweep 800:950MHz:201.");
        }
        return SweepPlan.parse(sweep);
    }

    /**
     * Measures at an address, and leaves the instrument as it was found, even on Ctrl+C. The result has the instrument's name.
     *
     * @param board what a simulated analyser has before its antenna
     */
    public Map.Entry<String, Measurement> measure(
            String address, Supplier<Optional<DemoBoard>> board, Terminal terminal) {
        SweepPlan plan = plan();
        Optional<Calibration> terms = Optional.ofNullable(calibration).map(Calibration::read);
        terms.ifPresent(known -> known.requireCovers(plan.band()));
        try (Interruption interruption = Interruption.guard()) {
            try (Analyser analyser = Analyser.open(address)) {
                analyser.simulation().ifPresent(demo -> demo.solder(board.get().map(found -> found)));
                terminal.progress("Measuring with " + analyser.name() + "...");
                Measurement raw = analyser.measure(plan, interruption.monitor());
                terminal.progress("");
                analyser.doubtOf(raw).filter(doubt -> terms.isEmpty()).ifPresent(terminal::warning);
                return Map.entry(
                        analyser.name(), terms.map(known -> known.correct(raw)).orElse(raw));
            } catch (OperationCanceledException stopped) {
                // The process ends with the guard, so what went wrong in closing is said here.
                Arrays.stream(stopped.getSuppressed()).forEach(fault -> terminal.warning(fault.getMessage()));
                throw new InputException("The measurement was stopped, and nothing is written.");
            } finally {
                terminal.progress("");
            }
        }
    }
}
