package org.tunewright.cli.internal.lists;

import java.nio.file.Path;
import java.util.List;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.plugins.InstalledPlugin;
import org.tunewright.plugins.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Installs, lists and removes plug-ins.")
final class PluginsCommand {
    private final Terminal terminal;

    PluginsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(description = "Installs a plug-in into your folder, or replaces an older one.")
    void install(@Parameters(paramLabel = "PATH", description = "Its jar.") Path jar) {
        terminal.note(PluginFolder.CAUTION);
        InstalledPlugin plugin = PluginFolder.ofUser().install(jar);
        terminal.line("Installed " + plugin.name() + " " + plugin.version() + ".");
        Strategies.installed().faults().forEach(terminal::warning);
    }

    @Command(description = "Lists your plug-ins.")
    void list(@Mixin JsonOption json) {
        List<InstalledPlugin> plugins = PluginFolder.ofUser().list();
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "plugins",
                    plugins.stream()
                            .map(plugin -> Json.object(
                                    "bundle", plugin.name(), "version", plugin.version(), "working", plugin.working()))
                            .toList()));
        } else if (plugins.isEmpty()) {
            terminal.line("No plug-in is installed.");
        } else {
            terminal.table(plugins.stream()
                    .map(plugin -> List.of(plugin.name(), plugin.version(), plugin.state()))
                    .toList());
        }
    }

    @Command(description = "Removes a plug-in.")
    void remove(@Parameters(paramLabel = "BUNDLE", description = "Its symbolic name.") String name) {
        PluginFolder.ofUser().remove(name);
        terminal.line("Removed " + name + ".");
    }
}
