package org.tunewright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.Unit;
import org.tunewright.compute.tolerance.Tolerances;
import org.tunewright.compute.tolerance.Yield;
import org.tunewright.design.Designs;
import org.tunewright.design.Evaluation;
import org.tunewright.design.ToleranceTables;
import org.tunewright.export.PartsList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Finds a design's yield, worst corners and touchiest parts.")
final class ToleranceCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DESIGN", description = "A .tune file.")
    private Path file;

    @Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            description = "For the parts that have none of their own (5%%).")
    private String tolerance = "5";

    @Option(names = "--trials", paramLabel = "N", description = "The number of built units (10000).")
    private int trials = 10_000;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random values (1).")
    private long seed = 1;

    @Option(names = "--centre", description = "Moves the unlocked values to raise the yield.")
    private boolean centre;

    @Option(
            names = "--save",
            paramLabel = "FILE.tune",
            description = "Saves the design with these tolerances and any moved values.")
    private Path save;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    ToleranceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Evaluation given = DesignListing.open(file);
        DesignListing.warn(terminal, given);
        double percent = Unit.PERCENT.parse(tolerance);
        Optional<Tolerances.Centring> centring = centre
                ? Optional.of(given.tolerances(percent)
                        .centre(Designs.lockedOf(given.design()), trials, seed, new NullProgressMonitor()))
                : Optional.empty();
        Evaluation evaluation = DesignListing.changed(given, design -> {
            centring.ifPresent(moved -> Designs.setValues(design, moved.ladder()));
            design.getElements().stream()
                    .filter(element -> element.getTolerance() == 0)
                    .forEach(element -> element.setTolerance(percent));
        });
        Tolerances tolerances = evaluation.tolerances(percent);
        Yield found = centring.map(Tolerances.Centring::after)
                .orElseGet(() -> tolerances.yieldOf(trials, seed, new NullProgressMonitor()));
        if (save != null) {
            Saving.save(EcoreUtil.copy(evaluation.design()), file, save, terminal);
        }
        if (json) {
            JsonObject result = Json.object(
                    "yield",
                    Json.yieldOf(found),
                    "corners",
                    tolerances.corners(3).stream()
                            .map(corner -> Json.object("factors", corner.factors(), "worstVswr", corner.worstVswr()))
                            .toList(),
                    "sensitivities",
                    tolerances.sensitivities().stream()
                            .map(each -> Json.object(
                                    "name",
                                    evaluation.elements().get(each.part()).getName(),
                                    "vswrRise",
                                    each.vswrRise()))
                            .toList());
            centring.ifPresent(moved -> result.add("yieldBefore", Json.yieldOf(moved.before())));
            terminal.json(Json.merged(result, Json.evaluation(evaluation)));
            return 0;
        }
        centring.ifPresent(moved -> terminal.line("Before centring: " + moved.before()));
        terminal.line("Yield of " + trials + " units: " + found);
        for (List<List<String>> table : List.of(
                PartsList.filledRows(evaluation),
                ToleranceTables.sensitivities(tolerances, evaluation.elements()),
                ToleranceTables.corners(tolerances, evaluation.elements()))) {
            terminal.line("");
            terminal.table(table);
        }
        return 0;
    }
}
