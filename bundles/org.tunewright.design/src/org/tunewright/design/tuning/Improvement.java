package org.tunewright.design.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.shape.JointOptimiser;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Pigtails;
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
        Design design = evaluation.design();
        evaluation.requireAssessment();
        Scenario scenario = evaluation.scenarioFor(Task.revaluing(design, designFile, warnings), progress.split(1));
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
            if (locked.size() == evaluation.parts().size()) {
                throw new InputException("There is nothing to optimise. Add a part, or unlock one.");
            }
            return new Improvement(
                    obeying(
                            scenario,
                            Optimiser.improve(scenario, evaluation.network(), locked, progress.split(9)),
                            locked),
                    Map.of());
        }
        if (!Posing.isPlain(design)) {
            throw new InputException(
                    "Dimensions are optimised for one state, one ladder and a resistive source alone. Lock them.");
        }
        JointOptimiser.Result result = new JointOptimiser(
                        scenario, Pigtails.of(design.getPortExtension())::removeFrom, locked)
                .improve(
                        Antennas.shapeOf(design.getAntenna()).orElseThrow(),
                        free,
                        evaluation.network().ladders().getFirst(),
                        progress.split(9));
        return new Improvement(
                obeying(scenario, Network.of(result.ladder()), locked),
                result.antenna().dimensions());
    }

    /** Changes the design that was evaluated, or an equal one. */
    public void applyTo(Design design) {
        Networks.setValues(design, network.valued());
        if (design.getAntenna() instanceof ShapeAntenna shape) {
            shape.getDimensions()
                    .forEach(dimension ->
                            dimension.setValue(dimensions.getOrDefault(dimension.getName(), dimension.getValue())));
        }
    }

    /** Other values cannot mend every breach: the form stays, and so does a vendor's part. */
    private static Network obeying(Scenario scenario, Network network, Set<Integer> locked) {
        Sites sites = scenario.sites()
                .alsoLocking(locked.stream().map(network.valued()::get).toList());
        Optional<String> breach =
                new Compliance(scenario.withAllowed(scenario.allowed().withSites(sites))).breach(network);
        if (breach.isPresent()) {
            throw new InputException(
                    "The network " + breach.get() + ". Change the rules, or look for another network.");
        }
        return network;
    }
}
