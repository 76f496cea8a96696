package org.tunewright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Improvement;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.ShapeDimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Refines a design's unlocked parts and, for a shape, its unlocked dimensions.")
final class OptimiseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Subject subject = new Subject();

    @Option(
            names = "--vary",
            paramLabel = "DIMENSION",
            split = ",",
            description = "Unlocks these dimensions of the shape. It stays inside its enclosing sphere.")
    private List<String> varied = new ArrayList<>();

    @Mixin
    private PartOptions parts = new PartOptions();

    @Option(names = "--save", paramLabel = "FILE.tune", description = "Saves the result.")
    private Path save;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    OptimiseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional.ofNullable(save).ifPresent(Saving::requireDesignName);
        Evaluation opened = subject.open(terminal::note);
        DesignListing.warn(terminal, opened);
        Evaluation start = DesignListing.changed(opened, this::unlock);
        Improvement improvement = Improvement.of(
                start,
                parts.problem(start, AllowedParts.DEFAULT, terminal::warning).allowed(),
                new NullProgressMonitor());
        Evaluation result = DesignListing.changed(start, improvement::applyTo);
        if (save != null) {
            Saving.save(EcoreUtil.copy(result.design()), subject.file(), save, terminal);
        }
        DesignListing.show(terminal, result, json);
        return 0;
    }

    private void unlock(Design design) {
        List<ShapeDimension> dimensions =
                design.getAntenna() instanceof ShapeAntenna shape ? shape.getDimensions() : List.of();
        for (String id : varied) {
            dimensions.stream()
                    .filter(dimension -> dimension.getName().equals(id))
                    .findAny()
                    .orElseThrow(() -> new FileException(
                            subject.file(),
                            0,
                            "The antenna has no dimension \"" + id
                                    + "\". \"tunewright set DESIGN\" lists those that it has."))
                    .setLocked(false);
        }
    }
}
