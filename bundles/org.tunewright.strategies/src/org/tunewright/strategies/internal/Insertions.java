package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.parts.Form;
import org.tunewright.compute.sweep.Band;

/** The ways to grow a ladder: which parts may be put where, and with what first values. */
final class Insertions {
    /** A new part first moves the match by about this much, relative to the resistance at its place. */
    private static final double WEAK = 0.3;

    /** A random reactance lies within e to this power of the impedance at its place. Narrower ranges miss optima with tight coupling. */
    private static final double SCATTER = 3.8;

    private final Problem problem;
    private final AllowedParts allowed;
    private final double hertz;
    private final Complex antenna;

    Insertions(Problem problem) {
        this.problem = problem;
        allowed = problem.allowed();
        List<Band> bands = ((Goal.Cover) problem.goal()).bands();
        hertz = bands.get(bands.size() / 2).center();
        antenna = problem.antenna().at(hertz);
    }

    Form formOf(Ladder ladder) {
        return ladder.form(allowed::isKept);
    }

    /** Whether the ladder holds only inductors and capacitors besides the kept parts. */
    boolean isPlain(Ladder ladder) {
        return ladder.parts().stream()
                .allMatch(part ->
                        part instanceof Part.Inductor || part instanceof Part.Capacitor || allowed.isKept(part));
    }

    /** The ladders with one more part, which is weak enough to leave the match nearly as it is. */
    List<Ladder> withOne(Ladder ladder) {
        return grown(ladder, (connection, level) -> {
            List<List<Part>> parts = new ArrayList<>(List.of(
                    List.of(Arms.single(connection, WEAK * level, hertz)),
                    List.of(Arms.single(connection, -WEAK * level, hertz))));
            if (allowed.lines() && connection == Connection.SERIES) {
                DoubleStream.of(0.04, 0.15, 0.3, 0.45)
                        .forEach(turns -> parts.add(List.of(new Part.Line(cable(turns)))));
            } else if (allowed.lines()) {
                DoubleStream.of(0.03, 0.5)
                        .forEach(turns -> parts.add(List.of(new Part.Stub(connection, false, cable(turns)))));
                DoubleStream.of(0.25, 0.75)
                        .forEach(turns -> parts.add(List.of(new Part.Stub(connection, true, cable(turns)))));
            }
            return parts;
        });
    }

    /** The ladders with two more parts: a resonator that does nothing at mid-band, or a trap that resonates outside the bands. */
    List<Ladder> withTwo(Ladder ladder) {
        Goal.Cover goal = (Goal.Cover) problem.goal();
        double slope = WEAK / Math.min(1, goal.span().fractionalBandwidth());
        return grown(ladder, (connection, level) -> {
            List<List<Part>> parts = new ArrayList<>(List.of(List.of(
                    Arms.single(connection, slope * level, hertz), Arms.single(connection, -slope * level, hertz))));
            if (allowed.traps()) {
                double margin = 1 + Math.min(0.5, goal.span().fractionalBandwidth());
                DoubleStream gaps = IntStream.range(1, goal.bands().size())
                        .mapToDouble(i -> Math.sqrt(goal.bands().get(i - 1).high()
                                * goal.bands().get(i).low()));
                DoubleStream.concat(
                                gaps,
                                DoubleStream.of(
                                        goal.span().low() / margin, goal.span().high() * margin))
                        .forEach(resonance -> parts.add(List.of(trap(connection, level, resonance))));
            }
            return parts;
        });
    }

    /** The ladder with a transformer at the source, if one is allowed and it has none. Elsewhere it would do the same. */
    Optional<Ladder> withTransformer(Ladder ladder) {
        return allowed.transformer()
                        && ladder.parts().stream().noneMatch(part -> part.nominal() instanceof Part.Transformer)
                ? Optional.of(ladder.with(new Part.Transformer(Math.sqrt(problem.sourceResistance()
                        / Math.clamp(ladder.inputImpedance(hertz, antenna).abs(), 1e-3, 1e6)))))
                : Optional.empty();
    }

    /** The ladder with random values, each of a size that matters at its place. */
    Ladder shaken(Ladder ladder, RandomGenerator random) {
        List<Part> parts = new ArrayList<>();
        Complex seen = antenna;
        for (Part part : ladder.parts()) {
            Part drawn = part;
            if (!allowed.isKept(part) && (part instanceof Part.Inductor || part instanceof Part.Capacitor)) {
                double ohms = Math.clamp(seen.abs(), 1, 1e4) * Math.exp(random.nextDouble(-SCATTER, SCATTER));
                drawn = Part.withReactance(part.connection(), part instanceof Part.Inductor ? ohms : -ohms, hertz);
                // The narrowest optima have parts that nearly resonate what is behind them.
                Complex behind = Arms.immittance(part.connection(), seen);
                double resonating = -behind.getImaginary() + behind.getReal() * random.nextGaussian() * 2;
                if (random.nextBoolean()
                        && Double.isFinite(resonating)
                        && Arms.single(part.connection(), resonating, hertz).getClass() == part.getClass()) {
                    drawn = Arms.single(part.connection(), resonating, hertz);
                }
            } else if (!allowed.isKept(part) && (part instanceof Part.Line || part instanceof Part.Stub)) {
                drawn = part.withValue(0, cable(random.nextDouble(0.01, 0.5)).length());
            }
            parts.add(drawn);
            seen = Ladder.of(drawn).inputImpedance(hertz, seen);
        }
        return new Ladder(parts);
    }

    private List<Ladder> grown(Ladder ladder, BiFunction<Connection, Double, List<List<Part>>> additions) {
        List<Ladder> found = new ArrayList<>();
        Complex seen = antenna;
        for (int node = 0; node <= ladder.parts().size(); node++) {
            for (Connection connection : Connection.values()) {
                double level =
                        Math.clamp(Math.abs(Arms.immittance(connection, seen).getReal()), 1e-9, 1e9);
                for (List<Part> parts :
                        Double.isNaN(level) ? List.<List<Part>>of() : additions.apply(connection, level)) {
                    List<Part> larger = new ArrayList<>(ladder.parts());
                    larger.addAll(node, parts);
                    found.add(new Ladder(larger));
                }
            }
            if (node == ladder.parts().size()
                    || ladder.parts().get(node) instanceof Part.Transformer
                            && !allowed.isKept(ladder.parts().get(node))) {
                break;
            }
            seen = Ladder.of(ladder.parts().get(node)).inputImpedance(hertz, seen);
        }
        return found;
    }

    private Part trap(Connection connection, double level, double resonance) {
        double omega = 2 * Math.PI * resonance;
        double weak = WEAK * level * Math.max(0.01, Math.abs(hertz / resonance - resonance / hertz));
        double ohms = connection == Connection.SERIES ? weak : 1 / weak;
        return new Part.Trap(connection, ohms / omega, 1 / (ohms * omega));
    }

    /** Lossless line of the source's impedance, so many wavelengths long in air. */
    private Cable cable(double turns) {
        return new Cable(problem.sourceResistance(), turns * Cable.LIGHT_SPEED / hertz, 1, 0, hertz);
    }
}
