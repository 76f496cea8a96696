package org.tunewright.design.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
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
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.evaluation.Figures;

/** Finds the antenna behind a network from a sweep of the two together. */
public final class AsBuilt {
    private static final double REFERENCE = 50;
    /** The noise of a small analyser, as a deviation of the reflection. A sweep that looks smoother may still have as much error. */
    private static final double USUAL_NOISE = 0.002;
    /** An error of this much in the reflection of the retuned match is a VSWR of 2 against 2.2. */
    private static final double DOUBTFUL = 0.04;
    /** The longest one-way delay that is looked for: ten metres of cable. */
    private static final double LONGEST_DELAY = 50e-9;

    private AsBuilt() {}

    /** The antenna at each measured frequency at which the network lets it be seen: G = (M - S11) / (S21² + S22 (M - S11)). */
    public static Sweep antennaBehind(Ladder network, Sweep measured) {
        Sweep covered = network.covered(measured);
        DoubleFunction<Complex> reflection = hertz -> {
            Scattering s = network.scattering(hertz, REFERENCE);
            Complex rest = Reflection.of(covered.at(hertz), REFERENCE).subtract(s.s11());
            return rest.divide(s.s21().multiply(s.s21()).add(s.s22().multiply(rest)));
        };
        return Sweep.of(
                Arrays.stream(covered.frequencies())
                        .filter(hertz -> Double.isFinite(reflection.apply(hertz).abs()))
                        .toArray(),
                hertz -> Reflection.impedance(reflection.apply(hertz), REFERENCE));
    }

    /** A warning if so little of the analyser's power reaches the antenna that its noise, magnified by as much, makes the answer doubtful. */
    static Optional<String> doubt(Assessment built) {
        double seen = built.leastDelivered();
        return USUAL_NOISE / seen < DOUBTFUL
                ? Optional.empty()
                : Optional.of("The network hides the antenna: at worst " + Figures.percent(seen)
                        + " of the analyser's power reaches it, so noise makes the answer doubtful. "
                        + (built.heatLossDb() > built.mismatchLossDb()
                                ? "Measure the bare antenna if you can, or average."
                                : "Fit the new values, measure, and retune once more."));
    }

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
