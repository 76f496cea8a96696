package org.tunewright.cli.internal.designs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.cli.internal.options.DeclaredOptions;
import org.tunewright.cli.internal.options.Origin;
import org.tunewright.cli.internal.options.Saving;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.files.Designs;
import org.tunewright.export.Export;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command of one shape; its dimensions are its options. */
@Command(abbreviateSynopsis = true, sortOptions = false, usageHelpWidth = 100)
final class AntennaCommand implements Callable<Integer> {
    private static final int ROWS = 11;

    private final Terminal terminal;
    private final Declaration shape;
    private final DeclaredOptions declared = new DeclaredOptions();

    @Option(
            names = "--sweep",
            required = true,
            paramLabel = "LOW:HIGH:POINTS",
            description = "The frequencies, such as 250MHz:350MHz:201.")
    private String sweep;

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "A .s1p file, or a .tune design that keeps the dimensions. Without it, a table is shown.")
    private Path target;

    private AntennaCommand(Terminal terminal, Declaration shape) {
        this.terminal = terminal;
        this.shape = shape;
    }

    static CommandLine create(Terminal terminal) {
        CommandLine.Model.CommandSpec group = CommandLine.Model.CommandSpec.create();
        group.usageMessage()
                .description("Computes the impedance of an antenna shape.")
                .synopsisSubcommandLabel("SHAPE")
                .commandListHeading("Shapes:%n");
        CommandLine shapes = new CommandLine(group);
        for (Declaration shape : ShapedAntenna.installed()) {
            AntennaCommand antenna = new AntennaCommand(terminal, shape);
            CommandLine command = new CommandLine(antenna);
            command.getCommandSpec()
                    .usageMessage()
                    .description(shape.description().replace("%", "%%"));
            antenna.declared.addTo(command.getCommandSpec(), List.of(shape));
            shapes.addSubcommand(shape.id(), command);
        }
        return shapes;
    }

    @Override
    public Integer call() {
        int colon = sweep.lastIndexOf(':');
        if (colon <= sweep.indexOf(':')) {
            throw new InputException("\"" + sweep + "\" is not a sweep. Write it like 250MHz:350MHz:201.");
        }
        if (target != null
                && !Designs.isDesign(target)
                && !target.toString().toLowerCase(Locale.ROOT).endsWith(".s1p")) {
            throw new FileException(target, 0, "An antenna is written to a .s1p or a .tune file.");
        }
        Band band = Band.parse(sweep.substring(0, colon));
        ShapedAntenna shaped = Antennas.shapeOf(shape, declared.given());
        int points =
                new Parameter.Count(2, Antennas.MOST_POINTS).parse("The number of points", sweep.substring(colon + 1));
        Design design =
                Designs.create(shape.name(), Antennas.of(shaped, band, points), new Goal.Widest(band.center(), 2), 50);
        if (target != null && Designs.isDesign(target)) {
            Saving.save(design, Origin.of(target), target, terminal);
            return 0;
        }
        Evaluation evaluation = new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
        if (target != null) {
            Export.MATCHED.write(
                    evaluation, target.resolveSibling(shape.id() + ".tune"), target, new NullProgressMonitor());
            terminal.note("Wrote " + target + ".");
        }
        Sweep found = evaluation.antenna();
        terminal.table(Figures.table(
                List.of("Frequency", "Impedance"),
                IntStream.range(0, ROWS)
                        .map(row -> row * (points - 1) / (ROWS - 1))
                        .distinct()
                        .mapToObj(i -> List.of(
                                Unit.HERTZ.format(found.frequency(i), 6),
                                Figures.complex(found.impedance(i), Unit.OHM)))));
        evaluation
                .outlook()
                .ifPresent(outlook -> terminal.paragraph("\nAt " + Unit.HERTZ.format(outlook.frequency()) + " Q is "
                        + Unit.NONE.format(outlook.q(), 3) + ". "
                        + shaped.outline()
                                .map(outline -> Figures.size(outline.ka(outlook.frequency()), outlook.q()))
                                .orElse("")));
        return 0;
    }
}
