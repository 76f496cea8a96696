package org.tunewright.compute.optimise;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Requirement;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * Refines a ladder's values for the lowest worst case over a problem's bands: the VSWR for lossless parts, and the total
 * efficiency otherwise. It finds the optimum near the values that it is given, always the same one, and is safe to use
 * from several threads.
 *
 * <p>It works on a few frequencies, checks the result on all of them, and adds the peaks that it missed.
 */
public final class Optimiser {

    private static final int MOST_EXCHANGES = 12;
    private static final int[] ROUGH = {1, 3, 5, 7};
    private static final int[] BOUNDING = {3, 6, 9};
    private static final int[] FINE = {7, 9, 11, 13};

    private final Scenario scenario;
    private final Problem problem;
    private final IProgressMonitor monitor;
    private final List<Sweep> bands;
    private final Grid all;
    private final Map<Integer, Grid> startingGrids;
    private final Map<Integer, BitSet> startingPoints;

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
        if (scenario.cases().isEmpty()) {
            throw new IllegalArgumentException("The optimiser needs a goal with bands.");
        }
        this.monitor = monitor;
        problem = scenario.problem();
        bands = scenario.cases().stream().map(Case::points).toList();
        all = Grid.of(scenario, bands);
        this.scenario = scenario;
        startingGrids = new ConcurrentHashMap<>();
        startingPoints = new ConcurrentHashMap<>();
    }

    private Optimiser(Optimiser other, Scenario wired) {
        scenario = wired;
        problem = wired.problem();
        monitor = other.monitor;
        bands = other.bands;
        all = other.all;
        startingGrids = other.startingGrids;
        startingPoints = other.startingPoints;
    }

    /**
     * This optimiser for the {@link Network#parts() parts} of networks of one form. It shares the rows, and so costs nothing.
     *
     * @since 1.1
     */
    public Optimiser wiredAs(Network form) {
        return new Optimiser(this, scenario.wiredAs(form));
    }

    /**
     * A network with the best throw for each band that a coarse scan finds, while its ladders stay as they are.
     *
     * @since 1.1
     */
    public Network withBestThrows(Network network) {
        requireNotCancelled();
        return network.settings().isEmpty() ? network : new ThrowScan(scenario, startingGrid(1)).best(network);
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
        Problem problem = scenario.problem();
        Ladder result;
        if (problem.goal() instanceof Goal.Widest) {
            Widening widening = new Widening(problem, monitor);
            double reached = Assessment.of(problem, ladder).fractionalBandwidth();
            result = widening.widen(ladder, locked, reached > 0 ? reached : widening.estimate(1));
        } else {
            Optimiser optimiser = new Optimiser(scenario, monitor);
            result = Stream.of(ladder, optimiser.screen(ladder, locked).ladder())
                    .map(start -> optimiser.refine(start, locked))
                    .min(Comparator.comparingDouble(Fit::vswr))
                    .orElseThrow()
                    .ladder();
        }
        if (problem.goal() instanceof Goal.Cover && problem.allowed().kit().isPresent()) {
            return new KitChoice(scenario, monitor).best(List.of(ladder, result), locked);
        }
        result = StockChoice.nearest(scenario, result, locked, monitor);
        // The given values compete with the losses that the result has, or being ideal would always win.
        Ladder given = problem.allowed().dress(ladder, locked);
        boolean rivals = problem.allowed().permits(given, locked, problem.goal().center());
        return rivals
                        && Assessment.of(scenario, given).cost()
                                < Assessment.of(scenario, result).cost()
                ? given
                : result;
    }

    /** A quick fit from rough values, on a few frequencies, to tell hopeful ladders from hopeless ones. */
    public Fit screen(Ladder ladder) {
        return screen(ladder, Set.of());
    }

    /** The minimax fit over all frequencies, from values that are near it already. */
    public Fit refine(Ladder ladder) {
        return refine(ladder, Set.of());
    }

    Fit screen(Ladder ladder, Set<Integer> locked) {
        Variables variables = variablesOf(ladder, locked);
        double[] logs = variables.start.clone();
        double worst = descend(variables, logs, startingGrid(logs.length), ROUGH, 3e-4, 25);
        return Fit.ofLossRatio(variables.ladderAt(logs), worst);
    }

    Fit refine(Ladder ladder, Set<Integer> locked) {
        return refine(variablesOf(ladder, locked));
    }

    Fit refine(Variables variables) {
        Kernel check = new Kernel(variables, all, false);
        BitSet points = (BitSet) startingPoints(variables.start.length).clone();
        double[] logs = variables.start.clone();
        double[] best = logs.clone();
        double least = check.evaluate(logs);
        addPeaks(check, least * 0.9, points, logs.length + 2);
        for (int round = 0; round < MOST_EXCHANGES; round++) {
            double seen = descend(variables, logs, all.select(points), FINE, 1e-6, 60);
            double worst = check.evaluate(logs);
            if (!(worst >= least)) {
                least = worst;
                best = logs.clone();
            }
            if (!(worst > seen * (1 + 3e-4))) {
                break;
            }
            addPeaks(check, seen, points, logs.length + 2);
        }
        return Fit.ofLossRatio(variables.ladderAt(best), least);
    }

    /**
     * A rougher and quicker {@link #screen}: it gives up once the fit is clearly worse than a VSWR that is to be beaten.
     */
    public Fit screen(Ladder ladder, double toBeat) {
        Variables variables = variablesOf(ladder, Set.of());
        double[] logs = variables.start.clone();
        // Nine steps in ten are spent on the first norm, where most starts end. It has no ripples to resolve, so fewer
        // rows do.
        Kernel kernel = new Kernel(variables, startingGrid(logs.length / 2), true);
        Descent descent = new Descent(kernel, variables);
        for (int doublings : ROUGH) {
            requireNotCancelled();
            if (doublings == ROUGH[1]) {
                kernel = new Kernel(variables, startingGrid(logs.length), true);
                descent = new Descent(kernel, variables);
            }
            // Only the last norm's optimum is kept. The others lead to it, and need not be found as finely.
            double tolerance = doublings == ROUGH[ROUGH.length - 1] ? 5e-4 : 6e-3;
            // No values can bring the worst case below the mean that the fit has just minimised.
            double mean = descent.minimise(logs, doublings, tolerance, 25)
                    / Math.pow(
                            kernel.passing()
                                    * Math.pow(1 + kernel.loss.length - kernel.passing(), Requirement.Reject.PENALTY),
                            1.0 / (1 << doublings));
            if (mean > Reflection.lossRatio(toBeat)) {
                kernel = doublings == ROUGH[0] ? new Kernel(variables, startingGrid(logs.length), false) : kernel;
                break;
            }
        }
        return Fit.ofLossRatio(variables.ladderAt(logs), kernel.evaluate(logs));
    }

    /** The worst case of a ladder as it is, over all frequencies. */
    Fit measure(Ladder ladder) {
        Variables variables = new Variables(ladder, slot -> true, scenario);
        return Fit.ofLossRatio(ladder, new Kernel(variables, all, false).evaluate(variables.start));
    }

    /** The minimax fit on a few frequencies, which no fit on all of them can beat. */
    Fit bound(Variables variables) {
        double[] logs = variables.start.clone();
        Grid grid = startingGrid(2 * logs.length);
        double worst = variables.isFixed()
                ? new Kernel(variables, grid, false).evaluate(logs)
                : descend(variables, logs, grid, BOUNDING, 2e-4, 25);
        return Fit.ofLossRatio(variables.ladderAt(logs), worst);
    }

    /** All the rows. */
    Grid rows() {
        return all;
    }

    /** The few rows that decide a ladder's worst case, and that of ladders near it: its peaks and some that are spread out. */
    Grid rowsFor(Variables variables) {
        Kernel check = new Kernel(variables, all, false);
        BitSet points = (BitSet) startingPoints(variables.start.length).clone();
        addPeaks(check, check.evaluate(variables.start) * 0.7, points, 3);
        return all.select(points);
    }

    void requireNotCancelled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    private Variables variablesOf(Ladder ladder, Set<Integer> locked) {
        Ladder dressed = problem.allowed().dress(ladder, locked);
        return new Variables(dressed, Variables.slotsOf(dressed, locked, problem)::get, scenario);
    }

    private Grid startingGrid(int slots) {
        return startingGrids.computeIfAbsent(slots, key -> all.select(startingPoints(slots)));
    }

    private double descend(Variables variables, double[] logs, Grid grid, int[] schedule, double tolerance, int steps) {
        Kernel kernel = new Kernel(variables, grid, true);
        Descent descent = new Descent(kernel, variables);
        for (int doublings : schedule) {
            requireNotCancelled();
            descent.minimise(logs, doublings, tolerance, steps);
        }
        return kernel.evaluate(logs);
    }

    /** Chebyshev's spacing, since the ripples of an optimum crowd towards the edges of a band. */
    private BitSet startingPoints(int slots) {
        return startingPoints.computeIfAbsent(slots, key -> {
            int steps = Math.max(4, 2 * (slots + 2) / (int) Math.ceil(Math.sqrt(bands.size())));
            BitSet points = new BitSet();
            int offset = 0;
            for (Sweep band : bands) {
                for (int k = 0; k <= steps; k++) {
                    double hertz = band.low() + (band.high() - band.low()) * (1 - Math.cos(Math.PI * k / steps)) / 2;
                    points.set(offset + Math.min(band.ceilingIndex(hertz), band.size() - 1));
                }
                offset += band.size();
            }
            return points;
        });
    }

    /** Adds the highest local peaks above a level. With stop bands the level holds their penalty, so each kind of row goes by its own worst. */
    private static void addPeaks(Kernel check, double level, BitSet points, int most) {
        int passing = check.passing();
        int size = check.loss.length;
        addPeaks(
                check.loss,
                0,
                passing,
                passing == size ? level : Math.min(level, 0.9 * check.largest(0, passing)),
                points,
                most);
        addPeaks(check.loss, passing, size, 0.8 * Math.max(1, check.largest(passing, size)), points, most);
    }

    private static void addPeaks(double[] loss, int from, int to, double level, BitSet points, int most) {
        IntStream.range(from, to)
                .filter(k -> loss[k] > level && !points.get(k))
                .filter(k -> loss[k] >= loss[Math.max(from, k - 1)] && loss[k] >= loss[Math.min(to - 1, k + 1)])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -loss[k]))
                .limit(2L * most)
                .forEach(points::set);
    }
}
