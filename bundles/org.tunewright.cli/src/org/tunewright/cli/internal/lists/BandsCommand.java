package org.tunewright.cli.internal.lists;

import java.util.List;
import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.goal.NamedBand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the named bands. */
@Command(description = "Lists the names that work as a band, with their sources.")
final class BandsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private JsonOption json = new JsonOption();

    BandsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "bands",
                    NamedBand.ALL.stream()
                            .map(named -> Json.object(
                                    "name",
                                    named.name(),
                                    "bands",
                                    named.bands().stream().map(Json::band).toList(),
                                    "description",
                                    named.description(),
                                    "source",
                                    named.source()))
                            .toList()));
        } else {
            terminal.table(Figures.table(
                    List.of("Name", "Edges", "Service", "Source"),
                    NamedBand.ALL.stream()
                            .map(named -> List.of(
                                    named.name(),
                                    named.edges(),
                                    named.description(),
                                    named.source().replaceFirst(":.*", "")))));
        }
        return 0;
    }
}
