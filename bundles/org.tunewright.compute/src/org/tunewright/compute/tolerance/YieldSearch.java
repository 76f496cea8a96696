package org.tunewright.compute.tolerance;

import java.util.Arrays;
import java.util.List;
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
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.optimise.Evaluator;

/** Looks for the nominal values that pass the most of a fixed set of samples. Pass and fail are blurred, to give the search a slope. */
final class YieldSearch {
    /** Enough to tell the yield within about 2 %, and few enough to judge at each step. */
    static final int SAMPLES = 400;

    /** A wide blur gives a slope even where no unit passes; the narrow one is near the true count. */
    private static final double[] BLURS = {0.15, 0.03};

    /** The logarithm of the largest move. A simplex on a plateau would otherwise run away. */
    private static final double FARTHEST = 2;

    private static final int STEPS_PER_VALUE = 40;

    private final Evaluator evaluator;
    private final List<double[]> samples;
    private final int[] free;
    private final List<ValueRange> limits;

    /** Each of the {@code free} values has limits on the factor by which it may move. */
    YieldSearch(Evaluator evaluator, List<double[]> samples, int[] free, List<ValueRange> limits) {
        this.limits = limits;
        this.evaluator = evaluator;
        this.samples = samples;
        this.free = free;
    }

    /** The factor for each value. */
    double[] best(double tolerance, IProgressMonitor monitor) {
        double[] logs = limits.stream()
                .mapToDouble(limit -> Math.log(Math.clamp(1.0, limit.least(), limit.most())))
                .toArray();
        SubMonitor progress = SubMonitor.convert(monitor, 2 * BLURS.length * STEPS_PER_VALUE * free.length);
        for (double blur : free.length == 0 || tolerance == 0 ? new double[0] : BLURS) {
            MultivariateFunction passing = point -> {
                progress.split(1);
                return Math.log(passing(factorsAt(point), blur));
            };
            logs = new SimplexOptimizer(new SimpleValueChecker(0, 1e-5, STEPS_PER_VALUE * free.length))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(passing),
                            GoalType.MAXIMIZE,
                            new InitialGuess(logs),
                            new NelderMeadSimplex(free.length, tolerance))
                    .getPoint();
        }
        return factorsAt(logs);
    }

    private double passing(double[] shift, double blur) {
        double[] factors = new double[shift.length];
        double sum = Double.MIN_NORMAL;
        for (double[] sample : samples) {
            Arrays.setAll(factors, value -> sample[value] * shift[value]);
            sum += 1 / (1 + Math.pow(evaluator.evaluate(factors), 1 / blur));
        }
        return sum;
    }

    private double[] factorsAt(double[] logs) {
        double[] factors = new double[evaluator.values()];
        Arrays.fill(factors, 1);
        for (int i = 0; i < free.length; i++) {
            factors[free[i]] = Math.clamp(
                    Math.exp(Math.clamp(logs[i], -FARTHEST, FARTHEST)),
                    limits.get(i).least(),
                    limits.get(i).most());
        }
        return factors;
    }
}
