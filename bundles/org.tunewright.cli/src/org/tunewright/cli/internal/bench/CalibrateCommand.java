package org.tunewright.cli.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.TextFiles;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ImpedanceFiles;
import org.tunewright.formats.ReadOptions;
import org.tunewright.instruments.internal.host.Calibration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes a calibration of one port. */
@Command(
        description = {
            "Makes a calibration from sweeps of an open, a short and a load.",
            "Measure each at the end of the cable, without --calibration and with one --sweep."
        })
final class CalibrateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--open", required = true, paramLabel = "FILE", description = "The sweep of the open.")
    private Path open;

    @Option(names = "--short", required = true, paramLabel = "FILE", description = "The sweep of the short.")
    private Path shorted;

    @Option(names = "--load", required = true, paramLabel = "FILE", description = "The sweep of the 50 ohm load.")
    private Path load;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "Where the calibration goes, for measure --calibration.")
    private Path target;

    CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Sweep> sweeps = Stream.of(open, shorted, load)
                .map(file -> {
                    if (file.toAbsolutePath()
                            .normalize()
                            .equals(target.toAbsolutePath().normalize())) {
                        throw new FileException(
                                target, 0, "This is one of the standards, and is not replaced. Choose another name.");
                    }
                    return ImpedanceFiles.read(file, ReadOptions.DEFAULT).sweep();
                })
                .toList();
        Calibration calibration = Calibration.of(sweeps.get(0), sweeps.get(1), sweeps.get(2));
        TextFiles.write(target, calibration.toText());
        terminal.note("Wrote " + target + ", for " + calibration.range() + ".");
        return 0;
    }
}
