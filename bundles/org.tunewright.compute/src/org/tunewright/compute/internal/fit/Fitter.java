package org.tunewright.compute.internal.fit;

import java.util.BitSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Objective;
import org.tunewright.compute.internal.rows.Thinning;
import org.tunewright.compute.internal.stage.Grid;

/**
 * Fits the values of a network for the lowest worst loss over a scenario's rows. It finds the optimum near the values that it is given, always the same one, and is safe to use from several threads.
 *
 * <p>Near the optimum several peaks are equally high, and the maximum has a corner there. So each fit lowers p-norms, which round the corner, and raises p in stages that keep each near the last one's minimum. The schedules give p as a power of two.
 */
public final class Fitter {
    private static final int MOST_EXCHANGES = 12;

    private static final int[] BOUNDING = {3, 6, 9};
    private static final int[] FINE = {7, 9, 11, 13};

    private final FullScenario scenario;
    private final IProgressMonitor monitor;
    private final Rows rows;

    /** For a scenario with bands. The monitor is only asked whether to stop, upon which an {@link OperationCanceledException} is thrown. */
    public Fitter(FullScenario scenario, IProgressMonitor monitor) {
        this(scenario, monitor, new Rows(scenario, each -> Thinning.of(each.points())));
    }

    private Fitter(FullScenario scenario, IProgressMonitor monitor, Rows rows) {
        if (scenario.cases().isEmpty()) {
            throw new IllegalArgumentException("The optimiser needs a goal with bands.");
        }
        this.scenario = scenario;
        this.monitor = monitor;
        this.rows = rows;
    }

    /** For the same cases with other parts allowed or locked. It shares the rows, and so costs nothing. */
    public Fitter with(FullScenario other) {
        return new Fitter(other, monitor, rows);
    }

    /** What it fits to. */
    public FullScenario scenario() {
        return scenario;
    }

    /** Where it looks. */
    public Rows rows() {
        return rows;
    }

    /** Throws an {@link OperationCanceledException} if the work is to stop. */
    public void requireNotCancelled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    /** A network whose unlocked parts have the losses and the strays of the stock. */
    public static Network dress(FullScenario scenario, Network network) {
        if (scenario.allowed().lossless()) {
            return network;
        }
        return network.map(part ->
                scenario.sites().isLocked(part) ? part : scenario.stock().dress(part));
    }

    /** The free values of a network, dressed. */
    public Variables variablesOf(Network network) {
        return new Variables(scenario, dress(scenario, network), slot -> false);
    }

    /** One {@link Screening quick fit}. */
    public Fitted screen(Network network, double toBeat) {
        return new Screening(this).fit(network, toBeat);
    }

    /** A rough fit made to the end. */
    public Fitted refine(Fitted rough) {
        return rough.fine() ? rough : refine(variablesOf(rough.network()));
    }

    /** The minimax fit from values that are near it already. As in Remez's exchange, it works on a few rows, checks the result on all, and adds the peaks that it missed. */
    public Fitted refine(Variables variables) {
        return refine(variables, variables.start.clone());
    }

    /** The same, which also leaves the best logarithms in an array that holds those of the start. */
    public Fitted refine(Variables variables, double[] best) {
        Kernel check = new Kernel(variables, rows.all, false);
        double[] logs = best.clone();
        double least = check.evaluate(logs);
        BitSet points = (BitSet) rows.startingPoints(logs.length).clone();
        double level = least * 0.9;
        for (int round = 0; round < MOST_EXCHANGES && !variables.isFixed(); round++) {
            Rows.addPeaks(check, level, points, logs.length + 2);
            level = descend(variables, logs, rows.all.select(points), FINE, 1e-6, 60);
            double worst = check.evaluate(logs);
            if (!(worst >= least)) {
                least = worst;
                System.arraycopy(logs, 0, best, 0, logs.length);
            }
            if (!(worst > level * (1 + 3e-4))) {
                break;
            }
        }
        return new Fitted(variables.networkAt(best), Objective.vswrOf(least), true);
    }

    /** A fine fit, confirmed on every point of a dense sweep: it is fitted again at the points that are worst for it. */
    public Fitted confirm(Fitted fine) {
        if (scenario.cases().stream().noneMatch(each -> Thinning.thins(each.points()))) {
            return fine;
        }
        return new Fitter(scenario, monitor, new Rows(scenario, each -> Rows.decisive(each, fine.network())))
                .refine(variablesOf(fine.network()));
    }

    /** The minimax fit on a few rows, which no fit on all of them can beat. */
    public Fitted bound(Variables variables) {
        double[] logs = variables.start.clone();
        Grid grid = rows.starting(2 * logs.length);
        double worst = variables.isFixed()
                ? new Kernel(variables, grid, false).evaluate(logs)
                : descend(variables, logs, grid, BOUNDING, 2e-4, 25);
        return new Fitted(variables.networkAt(logs), Objective.vswrOf(worst), false);
    }

    private double descend(Variables variables, double[] logs, Grid grid, int[] schedule, double tolerance, int steps) {
        Descent descent = new Descent(variables, grid);
        for (int doublings : schedule) {
            requireNotCancelled();
            descent.minimise(logs, doublings, tolerance, steps);
        }
        return descent.worst(logs);
    }
}
