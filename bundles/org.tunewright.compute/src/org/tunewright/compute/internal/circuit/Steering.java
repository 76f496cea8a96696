package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Surroundings;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** How one part of a ladder moves an antenna's point on the Smith chart, at one frequency. */
public final class Steering {
    private static final int ARC_STEPS = 120;
    private static final double FIRST_STEP = 0.002;
    private static final double WIDEST_MOVE = 1;

    private final Ladder ladder;
    private final int index;
    private final Sweep point;
    private final Surroundings surroundings;
    private final double source;

    /** For the part at an index, and the antenna at a frequency that its sweep covers. */
    public Steering(Response response, int index, double hertz) {
        this.index = index;
        ladder = response.ladder();
        point = response.at(hertz).antenna();
        surroundings = response.surroundings();
        source = surroundings.source(hertz).getReal();
    }

    /** The reflections from before the part to after it, as its effect grows from nothing. */
    public List<Complex> arc() {
        Complex before = ladder.upTo(index).inputImpedance(point.frequency(0), point.impedance(0));
        Part part = ladder.parts().get(index);
        Complex after = Ladder.of(part).inputImpedance(point.frequency(0), before);
        UnaryOperator<Complex> plane = part.connection() == Connection.SERIES ? ohms -> ohms : Reflection::inverse;
        Complex from = plane.apply(before);
        Complex to = plane.apply(after);
        double level = Math.abs(from.getReal()) + (part.connection() == Connection.SERIES ? source : 1 / source);
        return IntStream.rangeClosed(0, ARC_STEPS)
                .mapToObj(step -> {
                    double share = (double) step / ARC_STEPS;
                    double value = part.values().getFirst();
                    if (part.nominal() instanceof Part.Line || part.nominal() instanceof Part.Transformer) {
                        return Ladder.of(part.withValue(
                                        0,
                                        part.nominal() instanceof Part.Line
                                                ? value * Math.max(share, 1e-9)
                                                : Math.pow(value, share)))
                                .inputImpedance(point.frequency(0), before);
                    }
                    // Equal steps of the angle are equal steps along the chart's circle.
                    double angle = (1 - share) * Math.atan(from.getImaginary() / level)
                            + share * Math.atan(to.getImaginary() / level);
                    return plane.apply(new Complex(
                            from.getReal() + share * (to.getReal() - from.getReal()), level * Math.tan(angle)));
                })
                .map(ohms -> Reflection.of(
                        ohms.add(new Complex(
                                0, surroundings.source(point.frequency(0)).getImaginary())),
                        source))
                .toList();
    }

    /** The part's first value that brings the source's reflection nearest to a wanted one, going downhill from where it is. */
    public double valueNearest(Complex wanted) {
        Part part = ladder.parts().get(index);
        double value = part.values().getFirst();
        DoubleUnaryOperator miss = log -> ladder.replacing(index, part.withValue(0, value * Math.exp(log)))
                .respond(point, surroundings)
                .reflection(0)
                .subtract(wanted)
                .abs();
        double step = miss.applyAsDouble(1e-6) < miss.applyAsDouble(0) ? FIRST_STEP : -FIRST_STEP;
        double reached = 0;
        while (Math.abs(reached) < WIDEST_MOVE && miss.applyAsDouble(reached + step) < miss.applyAsDouble(reached)) {
            reached += step;
        }
        return value
                * Math.exp(new BrentOptimizer(1e-6, 1e-7)
                        .optimize(
                                MaxEval.unlimited(),
                                new UnivariateObjectiveFunction(miss::applyAsDouble),
                                GoalType.MINIMIZE,
                                new SearchInterval(reached - FIRST_STEP, reached + FIRST_STEP))
                        .getPoint());
    }
}
