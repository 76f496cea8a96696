package org.tunewright.design;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Problem;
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
    /** Optimises an evaluated design. */
    public static Improvement of(Evaluation evaluation, AllowedParts allowed, IProgressMonitor monitor) {
        Design design = evaluation.design();
        Problem problem = evaluation.problem(allowed.withKept(List.of()));
        Set<Integer> locked = Designs.lockedOf(design);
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
            return new Improvement(Optimiser.improve(problem, evaluation.ladder(), locked, monitor), Map.of());
        }
        JointOptimiser.Result result = new JointOptimiser(problem, Designs.feedLineOf(design)::removeFrom, locked)
                .improve(Antennas.shapeOf(design.getAntenna()).orElseThrow(), free, evaluation.ladder(), monitor);
        return new Improvement(result.ladder(), result.antenna().dimensions());
    }

    /** Changes the design that was evaluated, or an equal one. */
    public void applyTo(Design design) {
        Designs.setValues(design, ladder);
        if (design.getAntenna() instanceof ShapeAntenna shape) {
            shape.getDimensions()
                    .forEach(dimension ->
                            dimension.setValue(dimensions.getOrDefault(dimension.getName(), dimension.getValue())));
        }
    }
}
