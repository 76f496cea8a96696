package org.tunewright.design.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** Finds the delay before a single build, for which there is no other build to compare with: only the design. */
public final class AsBuilt {
    private static final double REFERENCE = 50;
    /** The longest one-way delay that is looked for: ten metres of cable. */
    private static final double LONGEST_DELAY = 50e-9;

    private AsBuilt() {}

    /**
     * The one-way delay that turns a measured reflection most nearly into the designed one. Where the network reflects nearly all, the antenna hardly shows, so those points count most.
     */
    public static double delayOf(Sweep measured, Response designed) {
        double[] hertz = Arrays.stream(measured.frequencies())
                .filter(designed.antenna()::covers)
                .toArray();
        if (hertz.length < 2) {
            throw new InputException(
                    "The measurement and the design share too few frequencies to estimate a delay. Give it.");
        }
        List<Complex> products = Arrays.stream(hertz)
                .mapToObj(each -> {
                    Complex wanted = Reflection.of(designed.at(each).impedance(0), REFERENCE);
                    return Reflection.of(measured.at(each), REFERENCE)
                            .multiply(wanted.conjugate())
                            .multiply(Math.pow(wanted.abs(), 4));
                })
                .toList();
        UnivariateFunction likeness = delay -> IntStream.range(0, hertz.length)
                .mapToDouble(i -> products.get(i).getReal() * Math.cos(4 * Math.PI * hertz[i] * delay)
                        - products.get(i).getImaginary() * Math.sin(4 * Math.PI * hertz[i] * delay))
                .sum();
        // A sixteenth of a turn at the highest frequency, and no further than the points can tell turns apart.
        double step = 1 / (32 * hertz[hertz.length - 1]);
        double longest = Math.min(LONGEST_DELAY, (hertz.length - 1) / (4 * (hertz[hertz.length - 1] - hertz[0])));
        double rough = DoubleStream.iterate(0, delay -> delay <= longest, delay -> delay + step)
                .mapToObj(delay -> new double[] {delay, likeness.value(delay)})
                .max(Comparator.comparingDouble(tried -> tried[1]))
                .orElseThrow()[0];
        return new BrentOptimizer(1e-9, 1e-16)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(likeness),
                        GoalType.MAXIMIZE,
                        new SearchInterval(rough - step, rough + step))
                .getPoint();
    }
}
