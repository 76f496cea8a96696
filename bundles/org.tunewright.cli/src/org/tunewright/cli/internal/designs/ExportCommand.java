package org.tunewright.cli.internal.designs;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.cli.internal.options.DesignArgument;
import org.tunewright.cli.internal.output.DesignListing;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.goal.Feeds;
import org.tunewright.export.Export;
import org.tunewright.formats.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Writes a design for another tool.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DesignArgument argument = new DesignArgument();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description =
                    "By extension: .s1p matched antenna, .s2p network alone, .cir SPICE, .csv response, .svg schematic, .html report, .nec your deck, .kicad_pcb your layout.")
    private Path target;

    @Option(
            names = "--what",
            paramLabel = "WORD",
            description =
                    "For .csv: response, parts, order, or jlcpcb for that assembler's form. For .svg: schematic, smith, vswr, return-loss, impedance, efficiency, isolation or noise. For .cir: exact, for ngspice's AC analysis. For .s2p: system, for two feeds behind their networks.")
    private String what = "";

    @Option(names = "--spares", description = "Adds to an order the values that a second build will most likely need.")
    private boolean spares;

    @Option(names = "--state", paramLabel = "N", description = "For what shows one state alone (1).")
    private Integer state;

    @Option(names = "--feed", paramLabel = "PORT", description = "For what shows one feed alone (the first).")
    private Integer port;

    @Option(names = "--throw", paramLabel = "N", description = "For what shows one throw alone (1).")
    private int thrown = 1;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Export export = Export.of(target, what);
        Evaluation evaluation = DesignEvaluator.evaluate(argument.file(), new NullProgressMonitor());
        DesignListing.warn(terminal, evaluation);
        Place place = new Place(
                state == null ? evaluation.views().getFirst().place().state() : state - 1,
                port == null
                        ? 0
                        : Feeds.of(evaluation.design()).stream()
                                .map(Feed::port)
                                .toList()
                                .indexOf(port),
                thrown - 1);
        if (!evaluation.focusedOn(place).focus().place().equals(place)) {
            throw new FileException(
                    argument.file(),
                    0,
                    "The design has no such state, feed or throw. \"tunewright analyze\" lists those that it has.");
        }
        if (spares) {
            export.writeWithSpares(evaluation, argument.file(), target, new NullProgressMonitor());
        } else {
            export.write(evaluation.focusedOn(place), argument.file(), target, new NullProgressMonitor());
        }
        export.cautionFor(evaluation).ifPresent(terminal::warning);
        terminal.note("Wrote " + target + ".");
        return 0;
    }
}
