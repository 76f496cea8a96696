package org.tunewright.design.tuning;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.JointSearch;
import org.tunewright.compute.internal.optimise.Retouch;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.solver.Solver;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.network.Networks;
import org.tunewright.design.posing.Task;
import org.tunewright.design.posing.Variation;
import org.tunewright.model.Design;

/**
 * Better values for a design's unlocked parts, and for the unlocked dimensions of its antenna.
 *
 * @param network of the same form as before
 * @param moved the same on the antenna with its new dimensions; none if none was free
 */
public record Improvement(Network network, Optional<FullAssessment> moved) {
    /** Optimises an evaluated design under its part rules. The warnings are about the catalogue. */
    public static Improvement of(
            Evaluation evaluation, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        evaluation.requireAssessment();
        FullScenario scenario =
                evaluation.scenarioFor(Task.revaluing(evaluation.design(), designFile, warnings), progress.split(1));
        Optional<Variation> free = Variation.of(evaluation.posed());
        // A solver with slopes is followed from where the antenna stands, and needs no model.
        free.filter(antenna -> antenna.pace() != Solver.Pace.PRECISE)
                .ifPresent(antenna -> antenna.survey(progress.split(6)));
        IProgressMonitor fitting = progress.setWorkRemaining(1).split(1);
        if (free.isPresent()) {
            FullAssessment best = new JointSearch(free.get(), scenario, fitting)
                    .improve(evaluation.network())
                    .assessment();
            return new Improvement(obeying(scenario, best.network()), Optional.of(best));
        }
        if (evaluation.parts().stream().allMatch(scenario.sites()::isLocked)) {
            throw new InputException("There is nothing to optimise. Add a part, or unlock one.");
        }
        Network found = Retouch.of(scenario, evaluation.network(), fitting);
        // A search sees only a lot's typical units, so all of them have the last word.
        boolean stays = evaluation.design().isLot()
                && !evaluation.bands().isEmpty()
                && scenario.stock().toleranced()
                && new Compliance(scenario).isStocked(Fitter.dress(scenario, evaluation.network()))
                && evaluation.production().losesBy(found, progress.split(0));
        return new Improvement(obeying(scenario, stays ? evaluation.network() : found), Optional.empty());
    }

    /** Changes the design that was evaluated, or an equal one. */
    public void applyTo(Design design) {
        Networks.setValues(design, network.valued());
        moved.ifPresent(result -> Dimensions.adopt(design, result));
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
