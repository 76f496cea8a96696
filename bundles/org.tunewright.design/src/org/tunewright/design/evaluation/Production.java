package org.tunewright.design.evaluation;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.internal.tolerance.FirstBuild;
import org.tunewright.compute.internal.tolerance.FirstBuilds;
import org.tunewright.compute.internal.tolerance.Spares;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.posing.Task;
import org.tunewright.model.Design;
import org.tunewright.model.ToleranceStudy;

/**
 * A design as it is built many times, with its tolerances, trials and seed. Every command and view has the figures of built units from here.
 *
 * @param evaluation of the design
 */
public record Production(Evaluation evaluation) {

    /** Whether the design says anything of its parts' tolerances, so that figures for built units mean something. */
    public boolean scatters() {
        boolean stated = evaluation.design().isLot()
                || evaluation.design().getKit() != null
                || Dimensions.of(evaluation.design()).stream().anyMatch(dimension -> dimension.getTolerance() > 0)
                || evaluation.elements().stream().anyMatch(element -> element.getTolerance() > 0);
        return stated && !evaluation.bands().isEmpty();
    }

    /** The network with its tolerances, where a part without one has the given percentage. */
    public Tolerances tolerances(double usualPercent) {
        return tolerances(evaluation.requireAssessment().scenario(), usualPercent);
    }

    /** The yield and the kept efficiency. */
    public BuiltUnits builtUnits(IProgressMonitor monitor) {
        ToleranceStudy study = evaluation.design().getStudy();
        return tolerances(Elements.USUAL_TOLERANCE).build(study.getTrials(), study.getSeed(), monitor);
    }

    /** Whether other values for its parts would keep less, and pass no more often. */
    public boolean losesBy(Network other, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        ToleranceStudy study = evaluation.design().getStudy();
        BuiltUnits own = builtUnits(progress.split(1));
        BuiltUnits changed = new Tolerances(
                        overBands(evaluation.requireAssessment().scenario()), other, sharesOf(Elements.USUAL_TOLERANCE))
                .build(study.getTrials(), study.getSeed(), progress.split(1));
        return changed.keptMeritDb() < own.keptMeritDb()
                && changed.yield().share() <= own.yield().share();
    }

    /** The same for the balance alone, which is quick. */
    public OptionalDouble keptBalanceDb() {
        return Balance.keptDb(
                overBands(evaluation.requireAssessment().scenario()),
                evaluation.network(),
                sharesOf(Elements.USUAL_TOLERANCE),
                evaluation.design().getStudy().getSeed());
    }

    /** Whether its parts come from a kit, so that the odds of a first build mean something. */
    public boolean hasOdds() {
        return evaluation.design().getKit() != null
                && scatters()
                && evaluation.assessment().isPresent();
    }

    /** What its first board, or after builds its next one, may turn out to be. */
    public FirstBuilds firstBuilds() {
        return firstBuildsIn(evaluation.requireAssessment().scenario());
    }

    private FirstBuilds firstBuildsIn(FullScenario scenario) {
        ToleranceStudy study = evaluation.design().getStudy();
        FullScenario banded = overBands(scenario);
        return new FirstBuilds(
                banded,
                evaluation.network(),
                sharesOf(Elements.USUAL_TOLERANCE),
                study.getTrials(),
                study.getSeed(),
                evaluation.posed().rivalsOf(banded.setting()));
    }

    /** The odds of that board, and the figures that it stays within. */
    public FirstBuild firstBuild(IProgressMonitor monitor) {
        return firstBuilds().figures(monitor);
    }

    /**
     * The values of its kit that a second build will most likely need.
     *
     * @throws InputException if it has no odds
     */
    public List<Spares.Spare> spares(Path designFile, IProgressMonitor monitor) {
        if (!hasOdds()) {
            throw new InputException(
                    "Spares come from a kit, for a goal with a band. Take a design that was recommended.");
        }
        FullScenario stocked =
                evaluation.scenarioFor(Task.revaluing(evaluation.design(), designFile, warning -> {}), monitor);
        return Spares.of(firstBuildsIn(stocked), monitor);
    }

    /** Moves the unlocked values for a higher yield, under the design's part rules or on its kit. */
    public Tolerances.Centring centre(
            double usualPercent, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        Design design = evaluation.design();
        return tolerances(
                        evaluation.scenarioFor(
                                Task.revaluing(evaluation.design(), designFile, warnings), progress.split(1)),
                        usualPercent)
                .centre(design.getStudy().getTrials(), design.getStudy().getSeed(), progress.split(9));
    }

    /** A scenario with bands. Built units have no one widest band, so that goal is held over the band that exact values reach. */
    public FullScenario overBands(FullScenario scenario) {
        if (evaluation.goal() instanceof Goal.Widest goal && !evaluation.bands().isEmpty()) {
            return scenario.withGoal(
                    Goal.cover(goal.vswrLimit(), evaluation.bands().getFirst()));
        }
        return scenario;
    }

    private Tolerances tolerances(FullScenario scenario, double usualPercent) {
        return new Tolerances(overBands(scenario), evaluation.network(), sharesOf(usualPercent));
    }

    private List<Double> sharesOf(double usualPercent) {
        return evaluation.elements().stream()
                .map(element -> (element.getTolerance() > 0 ? element.getTolerance() : usualPercent) / 100)
                .toList();
    }
}
