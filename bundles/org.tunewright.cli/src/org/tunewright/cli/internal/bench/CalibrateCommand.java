package org.tunewright.cli.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.links.Inputs;
import org.tunewright.design.links.TextFiles;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.instruments.internal.host.Calibration;
import org.tunewright.instruments.internal.host.Standard;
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
            names = "--open-is",
            paramLabel = "DEFINITION",
            description =
                    "The kit's open, if it is not ideal: its offset delay and capacitance, as in 30ps,50fF, with C1=, C2= and C3= as in its data sheet; or a .s1p file.")
    private String openIs = "";

    @Option(names = "--short-is", paramLabel = "DEFINITION", description = "The same for the short, as in 31ps,2pH.")
    private String shortIs = "";

    @Option(names = "--load-is", paramLabel = "DEFINITION", description = "The same for the load, as in 49.8ohm.")
    private String loadIs = "";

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
        List<String> definitions = List.of(openIs, shortIs, loadIs);
        Calibration calibration = Calibration.of(
                read(open),
                read(shorted),
                read(load),
                kind -> Standard.parse(kind, definitions.get(kind.ordinal()), file -> read(Path.of(file))));
        TextFiles.write(target, calibration.toText());
        terminal.note("Wrote " + target + ", for " + calibration.range() + ".");
        return 0;
    }

    private Sweep read(Path file) {
        Inputs.requireSpared(Stream.of(file), target, "one of the standards");
        return ImpedanceFiles.read(file, ReadOptions.DEFAULT).sweep();
    }
}
