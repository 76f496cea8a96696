package org.tunewright.cli.internal.bench;

import java.util.Map;
import java.util.function.Supplier;
import org.tunewright.cli.internal.output.Terminal;
import picocli.CommandLine;

/** The commands of this package. */
public final class BenchCommands {
    private BenchCommands() {}

    /** Adds a way to build each, under its name. */
    public static void addTo(Map<String, Supplier<CommandLine>> commands, Terminal terminal) {
        commands.put("inspect", () -> new CommandLine(new InspectCommand(terminal)));
        commands.put("measure", () -> new CommandLine(new MeasureCommand(terminal)));
        commands.put("calibrate", () -> new CommandLine(new CalibrateCommand(terminal)));
        commands.put("retune", () -> new CommandLine(new RetuneCommand(terminal)));
    }
}
