package org.tunewright.compute.optimise;

import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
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
public final class Optimiser {
    private final Fitter fitter;

    /**
     * An optimiser for a problem whose goal is to cover bands; {@link Widening} serves the other goal.
     *
     * @param monitor only asked whether to stop, upon which an {@link OperationCanceledException} is thrown
     */
    public Optimiser(Problem problem, IProgressMonitor monitor) {
        this(Scenario.of(problem), monitor);
    }

    /**
     * An optimiser for all the cases of a scenario.
     *
     * @since 1.1
     */
    public Optimiser(Scenario scenario, IProgressMonitor monitor) {
        this(new Fitter(scenario, monitor));
    }

    private Optimiser(Fitter fitter) {
        this.fitter = fitter;
    }

    /**
     * A network with the best throw for each band that a coarse scan finds, while its ladders stay as they are.
     *
     * @since 1.1
     */
    public Network withBestThrows(Network network) {
        fitter.requireNotCancelled();
        return ThrowChoice.best(fitter, network);
    }

    /**
     * The best values near the given ones, for either goal. They come from the stock and keep the limits of the problem, and are never worse than given ones that do.
     *
     * @param locked the indices of the parts that keep their values
     */
    public static Ladder improve(Problem problem, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return improve(Scenario.of(problem), ladder, locked, monitor);
    }

    /**
     * The same for all the cases of a scenario.
     *
     * @since 1.1
     */
    public static Ladder improve(Scenario scenario, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return improve(scenario, scenario.networkOf(ladder), locked, monitor).parts();
    }

    /**
     * The same for a whole network, whose {@link Network#valued()} parts the indices count.
     *
     * @since 1.2
     */
    public static Network improve(Scenario scenario, Network network, Set<Integer> locked, IProgressMonitor monitor) {
        Locked given = Locked.of(scenario, network, locked);
        Scenario ruled = given.scenario();
        Network free;
        if (ruled.problem().goal() instanceof Goal.Widest) {
            Widening widening = new Widening(ruled, monitor);
            double reached = Assessment.of(ruled, network).fractionalBandwidth();
            free = widening.widen(given.network(), reached > 0 ? reached : widening.estimate(1));
        } else {
            Fitter fitter = new Fitter(ruled, monitor);
            // A rough fit first may leave a poor optimum, but it may leave a good one too.
            Fitted near = fitter.refine(fitter.variablesOf(given.network()));
            free = fitter.confirm(near.or(fitter.refine(fitter.screen(given.network(), Double.MAX_VALUE))))
                    .network();
            if (ruled.stock().toleranced()) {
                return new Stocking(fitter).nearest(List.of(given.network(), free));
            }
        }
        Network result = StockChoice.nearest(ruled, free, Set.of(), monitor);
        // The given values compete with the losses that the result has, or being ideal would always win.
        Network rival = Fitter.dress(ruled, given.network());
        boolean stays = new Compliance(ruled).isStocked(rival)
                && Assessment.of(ruled, rival).cost()
                        < Assessment.of(ruled, result).cost();
        return stays ? rival : result;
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
