package org.tunewright.cli.internal.matching;

import java.util.Map;
import java.util.function.Supplier;
import org.tunewright.cli.internal.output.Terminal;
import picocli.CommandLine;

/** The commands of this package. */
public final class MatchingCommands {
    private MatchingCommands() {}

    /** Adds a way to build each, under its name. */
    public static void addTo(Map<String, Supplier<CommandLine>> commands, Terminal terminal) {
        commands.put("recommend", () -> RecommendCommand.create(terminal));
        commands.put("match", () -> MatchCommand.create(terminal));
        commands.put("bound", () -> new CommandLine(new BoundCommand(terminal)));
        commands.put("limits", () -> new CommandLine(new LimitsCommand(terminal)));
        commands.put("orders", () -> new CommandLine(new OrdersCommand(terminal)));
    }
}
