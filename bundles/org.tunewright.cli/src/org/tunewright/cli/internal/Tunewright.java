package org.tunewright.cli.internal;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.compute.InputException;
import org.tunewright.design.ImpedanceText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The root command: it builds the others, and turns every failure into a message and an exit code. */
@Command(
        name = "tunewright",
        synopsisSubcommandLabel = "[COMMAND | FILE]",
        description = {
            "Matches antennas over a band. Without a command it opens the workbench, on a design or an impedance file if one is given.",
            ""
        },
        footer = {
            "",
            "Quantities take a prefix and a unit: 300MHz, 13.26nH, 4n7, 286.5:313.5MHz.",
            "Exit codes: 0 done, 1 a fault of the program, 2 bad input, 3 goal missed."
        })
final class Tunewright {
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int GOAL_MISSED = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    private boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    private boolean version;

    private Tunewright() {}

    static int execute(Terminal terminal, String... arguments) {
        try {
            CommandLine root = build(terminal, arguments.length == 0 ? "" : arguments[0]);
            root.setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(false);
            root.setParameterExceptionHandler((fault, given) -> misused(terminal, fault));
            root.setExecutionExceptionHandler((fault, command, parsed) -> failed(terminal, fault));
            return root.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            terminal.error(
                    "There is not enough memory for this input. Use fewer points, or raise the limit, as in JAVA_TOOL_OPTIONS=-Xmx2g.");
            return BAD_INPUT;
        } finally {
            terminal.flush();
        }
    }

    /** Reading a command's annotations takes time, so only the one that is asked for is built. */
    private static CommandLine build(Terminal terminal, String asked) {
        Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
        commands.put("recommend", () -> RecommendCommand.create(terminal));
        commands.put("match", () -> MatchCommand.create(terminal));
        commands.put("inspect", () -> new CommandLine(new InspectCommand(terminal)));
        commands.put("bound", () -> new CommandLine(new BoundCommand(terminal)));
        commands.put("limits", () -> new CommandLine(new LimitsCommand(terminal)));
        commands.put("analyze", () -> new CommandLine(new AnalyzeCommand(terminal)));
        commands.put("set", () -> new CommandLine(new SetCommand(terminal)));
        commands.put("optimise", () -> new CommandLine(new OptimiseCommand(terminal)));
        commands.put("tolerance", () -> new CommandLine(new ToleranceCommand(terminal)));
        commands.put("measure", () -> new CommandLine(new MeasureCommand(terminal)));
        commands.put("calibrate", () -> new CommandLine(new CalibrateCommand(terminal)));
        commands.put("retune", () -> new CommandLine(new RetuneCommand(terminal)));
        commands.put("orders", () -> new CommandLine(new OrdersCommand(terminal)));
        commands.put("export", () -> new CommandLine(new ExportCommand(terminal)));
        commands.put("antenna", () -> AntennaCommand.create(terminal));
        commands.put("bands", () -> new CommandLine(new BandsCommand(terminal)));
        commands.put("kits", () -> new CommandLine(new KitsCommand(terminal)));
        commands.put("catalog", () -> new CommandLine(new CatalogCommand(terminal)));
        commands.put("strategies", () -> new CommandLine(new StrategiesCommand(terminal)));
        commands.put("plugins", () -> new CommandLine(new PluginsCommand(terminal)));
        CommandLine root = new CommandLine(new Tunewright());
        root.getCommandSpec()
                .version("Tunewright "
                        + FrameworkUtil.getBundle(Tunewright.class).getVersion());
        commands.forEach((name, command) -> {
            if (name.equals(asked) || !commands.containsKey(asked)) {
                CommandLine built = command.get();
                built.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .abbreviateSynopsis(true)
                        .longOptionsMaxWidth(26)
                        .width(100);
                root.addSubcommand(name, built);
            }
        });
        return root;
    }

    private static int misused(Terminal terminal, CommandLine.ParameterException fault) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        // A typed impedance that begins with a minus sign looks like an option.
        Optional<String> negative = fault.getCommandLine().getUnmatchedArguments().stream()
                .filter(word -> word.startsWith("-") && ImpedanceText.isOne(word))
                .findFirst();
        if (negative.isPresent() && fault.getCommandLine().getCommandSpec().findOption("--band") != null) {
            terminal.error(ImpedanceText.refusalOf(negative.get()));
            return BAD_INPUT;
        }
        boolean unknownCommand = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && fault.getCommandLine().getParent() == null;
        terminal.error((unknownCommand
                        ? "\""
                                + ((CommandLine.UnmatchedArgumentException) fault)
                                        .getUnmatched()
                                        .getFirst() + "\" is neither a command nor a file"
                        : fault.getMessage())
                + ". See \"" + command + " --help\".");
        return BAD_INPUT;
    }

    private static int failed(Terminal terminal, Exception fault) {
        boolean input = fault instanceof InputException || fault instanceof InvalidPathException;
        terminal.error(
                input
                        ? fault.getMessage()
                        : "Tunewright failed: " + fault + " (at "
                                + Arrays.stream(fault.getStackTrace())
                                        .findFirst()
                                        .map(Object::toString)
                                        .orElse("an unknown place")
                                + "). Please report this with the command and its input.");
        return input ? BAD_INPUT : FAULT;
    }
}
