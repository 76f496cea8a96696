package org.tunewright.compute.internal.optimise;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.Stocking;
import org.tunewright.compute.internal.search.ThrowChoice;

/**
 * Refines a ladder's values for the lowest worst case over a problem's bands: the VSWR for lossless parts, and the total
 * efficiency otherwise. It finds the optimum near the values that it is given, always the same one, and is safe to use
 * from several threads.
 *
 * <p>It works on a few frequencies, checks the result on all of them, and adds the peaks that it missed.
 */
public final class Refiner {
    private final Fitter fitter;

    /**
     * An optimiser for a problem whose goal is to cover bands; {@link Widening} serves the other goal.
     *
     * @param monitor only asked whether to stop, upon which an {@link OperationCanceledException} is thrown
     */
    public Refiner(Problem problem, IProgressMonitor monitor) {
        this(FullScenario.of(problem), monitor);
    }

    /** An optimiser for all the cases of a scenario. */
    public Refiner(FullScenario scenario, IProgressMonitor monitor) {
        this(new Fitter(scenario, monitor));
    }

    private Refiner(Fitter fitter) {
        this.fitter = fitter;
    }

    /** A network with the best throw for each band that a coarse scan finds, while its ladders stay as they are. */
    public Network withBestThrows(Network network) {
        fitter.requireNotCancelled();
        return ThrowChoice.best(fitter, network);
    }

    /** The same for a whole network on all the cases of a scenario, whose locked parts stay. */
    public static Network improve(FullScenario scenario, Network network, IProgressMonitor monitor) {
        Network free = withFreeValues(scenario, network, monitor);
        if (scenario.stock().toleranced() && scenario.problem().goal() instanceof Goal.Cover) {
            return new Stocking(new Fitter(scenario, monitor)).nearest(List.of(network, free));
        }
        Network result = StockChoice.nearest(scenario, free, monitor);
        // The given values compete with the losses that the result has, or being ideal would always win.
        Network rival = Fitter.dress(scenario, network);
        boolean stays = new Compliance(scenario).isStocked(rival)
                && FullAssessment.of(scenario, rival).cost()
                        < FullAssessment.of(scenario, result).cost();
        return stays ? rival : result;
    }

    /** The best values near the given ones, within the limits of the stock but between its items. */
    static Network withFreeValues(FullScenario scenario, Network network, IProgressMonitor monitor) {
        if (scenario.problem().goal() instanceof Goal.Widest) {
            Widening widening = new Widening(scenario, monitor);
            double reached = FullAssessment.of(scenario, network).fractionalBandwidth();
            return widening.widen(network, reached > 0 ? reached : widening.estimate(1));
        }
        Fitter fitter = new Fitter(scenario, monitor);
        // A rough fit first may leave a poor optimum, but it may leave a good one too.
        Fitted near = fitter.refine(fitter.variablesOf(network));
        return fitter.confirm(near.or(fitter.refine(fitter.screen(network, Double.MAX_VALUE))))
                .network();
    }

    /** A quick fit from rough values, on a few frequencies, to tell hopeful ladders from hopeless ones. */
    public Fit screen(Ladder ladder) {
        return screen(ladder, Double.MAX_VALUE);
    }

    /** A {@link #screen(Ladder)} that gives up once the fit is clearly worse than a VSWR that is to be beaten. */
    public Fit screen(Ladder ladder, double toBeat) {
        return Fit.of(fitter.screen(fitter.scenario().networkOf(ladder), toBeat));
    }

    /** The minimax fit over all frequencies, from values that are near it already. */
    public Fit refine(Ladder ladder) {
        return Fit.of(fitter.confirm(
                fitter.refine(fitter.variablesOf(fitter.scenario().networkOf(ladder)))));
    }
}
