package org.tunewright.cli.internal.bench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.SolderedOptions;
import org.tunewright.cli.internal.options.SweepOptions;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.design.builds.DemoBoard;
import org.tunewright.design.links.TextFiles;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.Notices;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.Analyser;
import org.tunewright.instruments.internal.host.MeasurementText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a network analyser. */
@Command(description = "Measures an antenna with a network analyser.")
final class MeasureCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "ADDRESS",
            description =
                    "A serial port such as /dev/ttyACM0 or COM3, HOST:PORT for SCPI, or demo for a simulated antenna.")
    private String address;

    @Mixin
    private SweepOptions sweep = new SweepOptions();

    @Mixin
    private SolderedOptions soldered = new SolderedOptions();

    @Option(names = "--to", required = true, paramLabel = "FILE.s1p", description = "Where the sweep goes.")
    private Path target;

    MeasureCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".s1p")) {
            throw new FileException(target, 0, "A measurement's name ends in .s1p.");
        }
        sweep.requireSpared(target);
        Optional<DemoBoard> board = soldered.board(sweep.plan().band(), target, terminal::warning);
        if (board.isPresent() && !Analyser.builtInAddresses().contains(address)) {
            throw new InputException(
                    "--soldered is for demo. A real analyser measures what is there, so give the values with the sweep, as in --build FILE VALUES.");
        }
        Map.Entry<String, Measurement> found = sweep.measure(address, () -> board, terminal);
        if (!found.getValue().calibrated()) {
            terminal.warning(Notices.ofSweep(false).getFirst()
                    + " For an antenna, add --calibration; see \"tunewright calibrate --help\".");
        }
        TextFiles.write(target, MeasurementText.touchstone(found.getValue(), found.getKey()));
        terminal.note("Wrote " + target + ": " + found.getValue().sweep() + ", from " + found.getKey() + ".");
        return 0;
    }
}
