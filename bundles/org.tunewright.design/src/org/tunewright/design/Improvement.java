package org.tunewright.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.shape.JointOptimiser;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.ShapeDimension;

/**
 * Better values for a design's unlocked parts and, if its antenna is a shape, for its unlocked dimensions.
 *
 * @param ladder the network, of the same form as before
 * @param dimensions the shape's, by id; empty if none was free
 */
public record Improvement(Ladder ladder, Map<String, Double> dimensions) {
    /** Optimises an evaluated design under its part rules. The warnings are about the catalogue. */
    public static Improvement of(
            Evaluation evaluation, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        Design design = evaluation.design();
        Scenario scenario = Rules.forValues(evaluation, designFile, warnings, progress.split(1));
        Set<Integer> locked = Networks.lockedOf(design);
        List<String> free = design.getAntenna() instanceof ShapeAntenna shape
                ? shape.getDimensions().stream()
                        .filter(dimension -> !dimension.isLocked()
                                && Antennas.parameterOf(dimension)
                                        .filter(parameter -> parameter.type() instanceof Parameter.Quantity)
                                        .isPresent())
                        .map(ShapeDimension::getName)
                        .toList()
                : List.of();
        if (free.isEmpty()) {
            if (locked.size() == evaluation.ladder().parts().size()) {
                throw new InputException("There is nothing to optimise. Add a part, or unlock one.");
            }
            return new Improvement(
                    Optimiser.improve(scenario, evaluation.ladder(), locked, progress.split(9)), Map.of());
        }
        if (!Settings.isPlain(design)) {
            throw new InputException(
                    "Dimensions are optimised for one state, one ladder and a resistive source alone. Lock them.");
        }
        JointOptimiser.Result result = new JointOptimiser(
                        scenario.problem(), Designs.feedLineOf(design)::removeFrom, locked)
                .improve(
                        Antennas.shapeOf(design.getAntenna()).orElseThrow(),
                        free,
                        evaluation.ladder(),
                        progress.split(9));
        return new Improvement(result.ladder(), result.antenna().dimensions());
    }

    /** Changes the design that was evaluated, or an equal one. */
    public void applyTo(Design design) {
        Networks.setValues(design, ladder);
        if (design.getAntenna() instanceof ShapeAntenna shape) {
            shape.getDimensions()
                    .forEach(dimension ->
                            dimension.setValue(dimensions.getOrDefault(dimension.getName(), dimension.getValue())));
        }
    }
}
