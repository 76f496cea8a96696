package org.tunewright.cli.internal;

import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.cli.internal.bench.BenchCommands;
import org.tunewright.cli.internal.designs.DesignCommands;
import org.tunewright.cli.internal.lists.ListCommands;
import org.tunewright.cli.internal.matching.MatchingCommands;
import org.tunewright.cli.internal.output.Exit;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.formats.FileException;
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
            return Exit.BAD_INPUT;
        } finally {
            if (List.of(arguments).contains("--json")) {
                terminal.errorAsJson();
            }
            terminal.flush();
        }
    }

    /** Whether there is a command of this name that can answer in JSON. */
    static boolean speaksJson(Terminal terminal, String name) {
        CommandLine command = build(terminal, name).getSubcommands().get(name);
        return command != null && command.getCommandSpec().findOption("--json") != null;
    }

    /** Reading a command's annotations takes time, so only the one that is asked for is built. */
    private static CommandLine build(Terminal terminal, String asked) {
        Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
        MatchingCommands.addTo(commands, terminal);
        DesignCommands.addTo(commands, terminal);
        BenchCommands.addTo(commands, terminal);
        ListCommands.addTo(commands, terminal);
        commands.put(
                "batch",
                () -> new CommandLine(
                        new BatchCommand(terminal, new InputStreamReader(System.in, StandardCharsets.UTF_8))));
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
            return Exit.BAD_INPUT;
        }
        boolean unknownCommand = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && fault.getCommandLine().getParent() == null;
        terminal.error((unknownCommand
                        ? refusalOf(((CommandLine.UnmatchedArgumentException) fault)
                                .getUnmatched()
                                .getFirst())
                        : fault.getMessage())
                + ". See \"" + command + " --help\".");
        return Exit.BAD_INPUT;
    }

    private static String refusalOf(String word) {
        return "\"" + word
                + (new File(word).exists()
                        ? "\" is a file. Without a command the workbench opens one file alone, and a command comes before its files"
                        : "\" is neither a command nor a file");
    }

    private static int failed(Terminal terminal, Exception fault) {
        if (fault instanceof FileException placed) {
            terminal.error(placed);
            return Exit.BAD_INPUT;
        }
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
        return input ? Exit.BAD_INPUT : Exit.FAULT;
    }
}
