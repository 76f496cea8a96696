package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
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
    /** A shunt arm with less than this share of the source's admittance cannot be seen, and a T with it has no finite arms. */
    private static final double NO_SHUNT = 1e-6;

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
        return (part.nominal() instanceof Device ? throughTee(part, before) : throughRung(part, before))
                .stream()
                        .map(ohms -> Reflection.of(
                                ohms.add(new Complex(
                                        0,
                                        surroundings.source(point.frequency(0)).getImaginary())),
                                source))
                        .toList();
    }

    private List<Complex> throughRung(Part part, Complex before) {
        boolean line = part.nominal() instanceof Part.Line;
        if (!line && !(part.nominal() instanceof Part.Transformer)) {
            return along(part.connection(), before, Ladder.of(part).inputImpedance(point.frequency(0), before));
        }
        double value = part.values().getFirst();
        return shares().mapToObj(share -> Ladder.of(
                                part.withValue(0, line ? value * Math.max(share, 1e-9) : Math.pow(value, share)))
                        .inputImpedance(point.frequency(0), before))
                .toList();
    }

    /**
     * No value makes a two-port vanish, so it is taken as its equivalent T: (D - 1) / C in series, C in shunt, and then what
     * is left in series. For coupled coils those are the textbook's L2 - M, M and L1 - M.
     */
    private List<Complex> throughTee(Part part, Complex before) {
        Device device = Device.in(part).orElseThrow().drivenBy(surroundings);
        Complex after = ladder.upTo(index + 1).respond(point, surroundings).impedance(0);
        ChainMatrix matrix = device.at(point.frequency(0));
        if (matrix.c().abs() * source < NO_SHUNT) {
            return along(Connection.SERIES, before, after);
        }
        Complex first = before.add(matrix.d().subtract(1).divide(matrix.c()));
        Complex second = Reflection.inverse(Reflection.inverse(first).add(matrix.c()));
        return Stream.of(
                        along(Connection.SERIES, before, first),
                        along(Connection.SHUNT, first, second),
                        along(Connection.SERIES, second, after))
                .flatMap(List::stream)
                .toList();
    }

    /** The impedances on the way that a part in series or in shunt takes between two. */
    private List<Complex> along(Connection connection, Complex before, Complex after) {
        UnaryOperator<Complex> plane = connection == Connection.SERIES ? ohms -> ohms : Reflection::inverse;
        Complex from = plane.apply(before);
        Complex to = plane.apply(after);
        double level = Math.abs(from.getReal()) + (connection == Connection.SERIES ? source : 1 / source);
        return shares().mapToObj(share -> {
                    // Equal steps of the angle are equal steps along the chart's circle.
                    double angle = (1 - share) * Math.atan(from.getImaginary() / level)
                            + share * Math.atan(to.getImaginary() / level);
                    return plane.apply(new Complex(
                            from.getReal() + share * (to.getReal() - from.getReal()), level * Math.tan(angle)));
                })
                .toList();
    }

    private static DoubleStream shares() {
        return IntStream.rangeClosed(0, ARC_STEPS).mapToDouble(step -> (double) step / ARC_STEPS);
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
