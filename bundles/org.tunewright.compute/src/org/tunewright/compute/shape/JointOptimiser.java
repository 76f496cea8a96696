package org.tunewright.compute.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.sweep.Sweep;

/**
 * Varies an antenna's dimensions together with the values of its network. The antenna may not outgrow the sphere that
 * holds it at the start, since size alone buys bandwidth. Each set of dimensions is solved, and given its best values.
 */
public final class JointOptimiser {
    private static final int POINTS = 101;
    private static final int STEPS_PER_DIMENSION = 22;
    private static final double FIRST_STEP = 0.06;

    private final Scenario scenario;
    private final Problem problem;
    private final UnaryOperator<Sweep> feed;
    private final Set<Integer> locked;
    private Result best;
    private double least = Double.POSITIVE_INFINITY;

    /**
     * An optimiser for one run.
     *
     * @param feed makes the problem's antenna from a shape's sweep, as by removing a feed line
     * @param locked the indices of the parts that keep their values
     */
    public JointOptimiser(Problem problem, UnaryOperator<Sweep> feed, Set<Integer> locked) {
        this(Scenario.of(problem), feed, locked);
    }

    /**
     * The same for a scenario of one state and one feed, which may have a board.
     *
     * @since 1.1
     */
    public JointOptimiser(Scenario scenario, UnaryOperator<Sweep> feed, Set<Integer> locked) {
        this.scenario = scenario;
        problem = scenario.problem();
        this.feed = feed;
        this.locked = Set.copyOf(locked);
    }

    /** The best dimensions and values near the given ones; only the dimensions with these ids change. */
    public Result improve(ShapedAntenna antenna, List<String> free, Ladder ladder, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2 * STEPS_PER_DIMENSION * free.size() + 1);
        double radius = antenna.outline().map(Outline::radius).orElse(0.0);
        best = new Result(antenna, ladder);
        MultivariateFunction cost = logs -> {
            progress.split(1);
            try {
                ShapedAntenna moved = antenna;
                for (int i = 0; i < free.size(); i++) {
                    moved = moved.with(free.get(i), antenna.dimensions().get(free.get(i)) * Math.exp(logs[i]));
                }
                return moved.outline().map(Outline::radius).orElse(0.0) > radius * (1 + 1e-9)
                        ? Double.MAX_VALUE
                        : costOf(moved, ladder, progress.slice(0));
            } catch (InputException impossible) {
                return Double.MAX_VALUE;
            }
        };
        costOf(antenna, ladder, progress.slice(0));
        if (!free.isEmpty()) {
            new SimplexOptimizer(new SimpleValueChecker(2e-5, 0, STEPS_PER_DIMENSION * free.size()))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(cost),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[free.size()]),
                            new NelderMeadSimplex(free.size(), -FIRST_STEP));
        }
        return best;
    }

    private double costOf(ShapedAntenna antenna, Ladder start, IProgressMonitor monitor) {
        Scenario shaped = scenario.withProblem(new Problem(
                feed.apply(antenna.sweep(problem.usableBand(), POINTS, monitor)),
                problem.goal(),
                problem.sourceResistance(),
                problem.allowed()));
        Assessment fitted = Stream.of(start, best.ladder)
                .distinct()
                .map(ladder -> Assessment.of(shaped, Optimiser.improve(shaped, Network.of(ladder), locked, monitor)))
                .min(Comparator.comparingDouble(Assessment::cost))
                .orElseThrow();
        // Where no band is held yet, the VSWR at the centre still shows the way.
        double cost = Double.isFinite(fitted.cost()) ? fitted.cost() : 1e9 * Math.min(1e9, fitted.worstVswr());
        if (cost < least) {
            least = cost;
            best = new Result(antenna, fitted.network().ladders().getFirst());
        }
        return cost;
    }

    /**
     * An antenna with its network.
     *
     * @param antenna the dimensions
     * @param ladder the values
     */
    public record Result(ShapedAntenna antenna, Ladder ladder) {}
}
