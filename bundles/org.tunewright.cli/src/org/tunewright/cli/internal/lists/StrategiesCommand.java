package org.tunewright.cli.internal.lists;

import java.util.List;
import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.DeclaredOptions;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.internal.strategy.Strategies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Lists the strategies with their parameters.")
final class StrategiesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private JsonOption json = new JsonOption();

    StrategiesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Strategies strategies = Strategies.installed();
        strategies.faults().forEach(terminal::warning);
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "strategies",
                    strategies.all().stream()
                            .map(strategy -> Json.object(
                                    "id",
                                    strategy.id(),
                                    "name",
                                    strategy.name(),
                                    "bundle",
                                    strategy.bundle(),
                                    "description",
                                    strategy.description(),
                                    "parameters",
                                    strategy.parameters().stream()
                                            .map(parameter -> Json.object(
                                                    "id",
                                                    parameter.id(),
                                                    "name",
                                                    parameter.name(),
                                                    "default",
                                                    parameter.defaultValue()))
                                            .toList()))
                            .toList(),
                    "warnings",
                    strategies.faults()));
            return 0;
        }
        for (Declaration strategy : strategies.all()) {
            terminal.line(strategy.id() + ": " + strategy.name() + " (" + strategy.bundle() + ")\n  "
                    + strategy.description());
            terminal.table(strategy.parameters().stream()
                    .map(parameter -> List.of("--" + parameter.id(), DeclaredOptions.describe(parameter)))
                    .toList());
        }
        return 0;
    }
}
