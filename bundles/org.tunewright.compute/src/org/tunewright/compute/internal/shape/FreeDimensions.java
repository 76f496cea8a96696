package org.tunewright.compute.internal.shape;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Adjustable;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Parameter;

/**
 * Some dimensions of a shape, as variables. Each is the logarithm of a dimension over its present value.
 *
 * <p>The antenna may not outgrow the sphere that holds it at the start, since size alone buys bandwidth. The best
 * dimensions mostly lie on that sphere, and a descent knows only a bound for each variable. So the dimension that
 * matters most to the size is counted from where it would just fill the sphere, given the others.
 */
public final class FreeDimensions implements Adjustable {

    /** The step that tells how the size follows a dimension. */
    private static final double PROBE = 1e-4;

    /** As a share of the radius. */
    private static final double ROUNDING = 1e-9;

    /** Each round of the secant method gains several digits. */
    private static final int MOST_ROUNDS = 12;

    private final ShapedAntenna start;
    private final List<Parameter> free;
    private final Function<ShapedAntenna, FullScenario> posing;
    private final double radius;

    /** The variable that fills the sphere, and the slope of the size's logarithm to it; 0 if the size follows none. */
    private final int filling;

    private final double growth;

    /**
     * Frees those of some dimensions that are quantities above zero.
     *
     * @param posing gives the whole question with another antenna, or throws an {@link InputException}
     */
    public FreeDimensions(ShapedAntenna start, Collection<String> ids, Function<ShapedAntenna, FullScenario> posing) {
        this.start = start;
        this.posing = posing;
        free = start.shape().parameters().stream()
                .filter(each -> ids.contains(each.id())
                        && each.type() instanceof Parameter.Quantity
                        && start.dimensions().get(each.id()) > 0)
                .toList();
        radius = radiusOf(start);
        double[] slopes =
                IntStream.range(0, free.size()).mapToDouble(this::growthWith).toArray();
        filling = IntStream.range(0, free.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i])))
                .orElse(0);
        growth = free.isEmpty() || Math.abs(slopes[filling]) < ROUNDING ? 0 : slopes[filling];
    }

    /** Whether none is free. */
    public boolean isEmpty() {
        return free.isEmpty();
    }

    @Override
    public double[] least() {
        return bounds(range -> Math.max(0, range.minimum()), growth < 0);
    }

    @Override
    public double[] most() {
        return bounds(Parameter.Quantity::maximum, growth > 0);
    }

    @Override
    public Optional<FullScenario> posedAt(double[] variables) {
        try {
            return Optional.of(at(variables))
                    .filter(moved -> radiusOf(moved) <= radius * (1 + ROUNDING))
                    .map(posing);
        } catch (InputException impossible) {
            return Optional.empty();
        }
    }

    /** The antenna at some variables. */
    public ShapedAntenna at(double[] variables) {
        double[] logs = variables.clone();
        if (growth != 0) {
            logs[filling] += fillingLog(variables);
        }
        return scaled(logs);
    }

    private double[] bounds(ToDoubleFunction<Parameter.Quantity> end, boolean endsAtSphere) {
        return IntStream.range(0, free.size())
                .mapToDouble(i -> i == filling && endsAtSphere
                        ? 0
                        : Math.log(end.applyAsDouble(rangeOf(i))
                                / start.dimensions().get(free.get(i).id())))
                .toArray();
    }

    /** Where the filling dimension fills the sphere beside the others, by the secant method. */
    private double fillingLog(double[] variables) {
        double[] logs = variables.clone();
        logs[filling] = 0;
        double slope = growth;
        double size = sizeAt(logs);
        for (int round = 0; round < MOST_ROUNDS && Math.abs(size) > ROUNDING / 2 && slope * growth > 0; round++) {
            double step = -size / slope;
            logs[filling] += step;
            double next = sizeAt(logs);
            slope = (next - size) / step;
            size = next;
        }
        return logs[filling];
    }

    /** The larger slope of the two sides: where two pieces touch the sphere, only growing one shows. */
    private double growthWith(int index) {
        double slope = 0;
        for (double step : new double[] {PROBE, -PROBE}) {
            double[] logs = new double[free.size()];
            logs[index] = step;
            try {
                double found = sizeAt(logs) / step;
                slope = Math.abs(found) > Math.abs(slope) ? found : slope;
            } catch (InputException impossible) {
                // The other side tells it.
            }
        }
        return slope;
    }

    /** The logarithm of the radius over that of the sphere. */
    private double sizeAt(double[] logs) {
        return radius > 0 ? Math.log(radiusOf(scaled(logs)) / radius) : 0;
    }

    private ShapedAntenna scaled(double[] logs) {
        Map<String, Double> moved = new HashMap<>(start.dimensions());
        for (int i = 0; i < logs.length; i++) {
            double value = moved.get(free.get(i).id()) * Math.exp(logs[i]);
            moved.put(
                    free.get(i).id(),
                    Math.clamp(value, rangeOf(i).minimum(), rangeOf(i).maximum()));
        }
        return new ShapedAntenna(start.shape(), moved);
    }

    private Parameter.Quantity rangeOf(int index) {
        return (Parameter.Quantity) free.get(index).type();
    }

    private static double radiusOf(ShapedAntenna antenna) {
        return antenna.outline().map(Outline::radius).orElse(0.0);
    }
}
