package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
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
        // The engine knows a locked part as that very object, and a caller may have put one object at two places.
        List<Part> parts = new ArrayList<>(Network.of(ladder).valued());
        List<Part> staying = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (locked.contains(i) && !problem.allowed().isKept(part)) {
                if (parts.stream().filter(other -> other == part).count() > 1) {
                    parts.set(i, part.withValue(0, part.values().getFirst()));
                }
                staying.add(parts.get(i));
            }
        }
        return improve(Scenario.of(problem).locking(staying), Network.of(ladder).withValued(parts), monitor)
                .parts();
    }

    /**
     * The same for a whole network on all the cases of a scenario, whose locked parts stay.
     *
     * @since 1.3
     */
    public static Network improve(Scenario scenario, Network network, IProgressMonitor monitor) {
        Network free = withFreeValues(scenario, network, monitor);
        if (scenario.stock().toleranced() && scenario.problem().goal() instanceof Goal.Cover) {
            return new Stocking(new Fitter(scenario, monitor)).nearest(List.of(network, free));
        }
        Network result = StockChoice.nearest(scenario, free, monitor);
        // The given values compete with the losses that the result has, or being ideal would always win.
        Network rival = Fitter.dress(scenario, network);
        boolean stays = new Compliance(scenario).isStocked(rival)
                && Assessment.of(scenario, rival).cost()
                        < Assessment.of(scenario, result).cost();
        return stays ? rival : result;
    }

    /** The best values near the given ones, within the limits of the stock but between its items. */
    static Network withFreeValues(Scenario scenario, Network network, IProgressMonitor monitor) {
        if (scenario.problem().goal() instanceof Goal.Widest) {
            Widening widening = new Widening(scenario, monitor);
            double reached = Assessment.of(scenario, network).fractionalBandwidth();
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
