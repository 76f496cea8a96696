package org.tunewright.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.design.DesignEvaluator;
import org.tunewright.design.Evaluation;
import org.tunewright.export.Export;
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
                    "By extension: .s1p matched antenna, .s2p network alone, .cir SPICE, .csv response, .svg schematic, .html report.")
    private Path target;

    @Option(
            names = "--what",
            paramLabel = "WORD",
            description =
                    "For .csv: response or parts. For .svg: schematic, smith, vswr, return-loss, impedance or efficiency.")
    private String what = "";

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Export export = Export.of(target, what);
        Evaluation evaluation = DesignEvaluator.evaluate(argument.file(), new NullProgressMonitor());
        DesignListing.warn(terminal, evaluation);
        export.write(evaluation, argument.file(), target, new NullProgressMonitor());
        terminal.note("Wrote " + target + ".");
        return 0;
    }
}
