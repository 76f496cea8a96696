package org.tunewright.design.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.JointFit;
import org.tunewright.compute.internal.optimise.Retouch;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.shape.FreeDimensions;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.network.Networks;
import org.tunewright.design.posing.Posing;
import org.tunewright.design.posing.Task;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.ShapeDimension;

/**
 * Better values for a design's unlocked parts and, if its antenna is a shape, for its unlocked dimensions.
 *
 * @param network of the same form as before
 * @param dimensions the shape's, by id; empty if none was free
 */
public record Improvement(Network network, Map<String, Double> dimensions) {
    /** Optimises an evaluated design under its part rules. The warnings are about the catalogue. */
    public static Improvement of(
            Evaluation evaluation, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        evaluation.requireAssessment();
        FullScenario scenario =
                evaluation.scenarioFor(Task.revaluing(evaluation.design(), designFile, warnings), progress.split(1));
        IProgressMonitor fitting = progress.split(9);
        Optional<FreeDimensions> free = freeDimensionsOf(evaluation.design(), fitting);
        if (free.isPresent()) {
            JointFit.Result best = new JointFit(free.get(), fitting).improve(scenario, evaluation.network());
            return new Improvement(
                    obeying(scenario, best.assessment().network()),
                    free.get().at(best.variables()).dimensions());
        }
        if (evaluation.parts().stream().allMatch(scenario.sites()::isLocked)) {
            throw new InputException("There is nothing to optimise. Add a part, or unlock one.");
        }
        return new Improvement(obeying(scenario, Retouch.of(scenario, evaluation.network(), fitting)), Map.of());
    }

    /** Changes the design that was evaluated, or an equal one. */
    public void applyTo(Design design) {
        Networks.setValues(design, network.valued());
        setDimensions(design, dimensions);
    }

    private static Optional<FreeDimensions> freeDimensionsOf(Design design, IProgressMonitor monitor) {
        if (!(design.getAntenna() instanceof ShapeAntenna shape)) {
            return Optional.empty();
        }
        List<String> unlocked = shape.getDimensions().stream()
                .filter(dimension -> !dimension.isLocked())
                .map(ShapeDimension::getName)
                .toList();
        return Antennas.shapeOf(shape)
                .map(start ->
                        new FreeDimensions(start, unlocked, moved -> posedWith(design, moved.dimensions(), monitor)))
                .filter(free -> !free.isEmpty());
    }

    /** Other dimensions are posed as the design itself is, with its legs, its feed line, its states and its board. */
    private static FullScenario posedWith(Design design, Map<String, Double> dimensions, IProgressMonitor monitor) {
        Design copy = EcoreUtil.copy(design);
        setDimensions(copy, dimensions);
        return new Posing().pose(copy, Task.JUDGING, monitor.slice(0)).requireScenario();
    }

    private static void setDimensions(Design design, Map<String, Double> dimensions) {
        if (design.getAntenna() instanceof ShapeAntenna shape) {
            shape.getDimensions()
                    .forEach(dimension ->
                            dimension.setValue(dimensions.getOrDefault(dimension.getName(), dimension.getValue())));
        }
    }

    /** Other values cannot mend every breach: the form stays, and so does a vendor's part. */
    private static Network obeying(FullScenario scenario, Network network) {
        Optional<String> breach = new Compliance(scenario).breach(network);
        if (breach.isPresent()) {
            throw new InputException(
                    "The network " + breach.get() + ". Change the rules, or look for another network.");
        }
        return network;
    }
}
