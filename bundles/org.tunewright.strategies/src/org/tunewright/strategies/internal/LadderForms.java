package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.parts.Form;

/** The forms of ladders of inductors, capacitors and a transformer: what stays the same when only values change. */
final class LadderForms {
    /** A part earns its place if the VSWR is higher by this factor without it. */
    static final double PART_PRICE = 1.0015;

    private LadderForms() {}

    /** The same circuit with the inductors of each arm merged, then its capacitors, and any transformer last. */
    static Ladder tidy(Ladder ladder) {
        List<Part> parts = new ArrayList<>();
        Connection arm = Connection.SERIES;
        double inductive = 0;
        double capacitive = 0;
        for (Part part : ladder.parts()) {
            if (part.connection() != arm) {
                addArm(parts, arm, inductive, capacitive);
                arm = part.connection();
                inductive = 0;
                capacitive = 0;
            }
            if (part instanceof Part.Inductor inductor) {
                inductive += additive(arm, inductor.henries());
            } else if (part instanceof Part.Capacitor capacitor) {
                capacitive += additive(arm.opposite(), capacitor.farads());
            }
        }
        addArm(parts, arm, inductive, capacitive);
        ladder.parts().stream().filter(Part.Transformer.class::isInstance).forEach(parts::add);
        return new Ladder(parts);
    }

    /** The ladders with one part fewer. */
    static List<Ladder> smaller(Ladder ladder) {
        return IntStream.range(0, ladder.parts().size())
                .mapToObj(i -> tidy(ladder.without(i)))
                .toList();
    }

    /** The ladder less every part without which it still passes a test. */
    static Ladder lean(Ladder ladder, Predicate<Ladder> stillGood) {
        return smaller(ladder).stream()
                .filter(stillGood)
                .findFirst()
                .map(smaller -> lean(smaller, stillGood))
                .orElse(ladder);
    }

    /** Whether every inductor and capacitor has a value that the problem allows. */
    static boolean isAllowed(Ladder ladder, Problem problem) {
        return problem.allowed().withinLimits(ladder, problem.goal().center());
    }

    /** The ladders with one more part, which is weak enough to leave the match nearly as it is. */
    static List<Ladder> larger(Ladder ladder, double hertz, Complex antenna) {
        Map<Form, Ladder> found = new LinkedHashMap<>();
        List<Complex> nodes = ladder.nodeImpedances(hertz, antenna);
        for (int node = 0; node < nodes.size(); node++) {
            for (Connection connection : Connection.values()) {
                double weak = 0.3
                        * Math.abs(Arms.immittance(connection, nodes.get(node)).getReal());
                for (int sign = -1; sign <= 1 && Double.isFinite(weak); sign += 2) {
                    Ladder grown = tidy(ladder.with(node, Arms.single(connection, sign * weak, hertz)));
                    if (grown.partCount() > ladder.partCount()) {
                        found.putIfAbsent(grown.form(part -> false), grown);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Inductances add in series and their inverses in shunt; for capacitances it is the other way round. */
    private static double additive(Connection connection, double value) {
        return connection == Connection.SERIES ? value : 1 / value;
    }

    private static void addArm(List<Part> parts, Connection arm, double inductive, double capacitive) {
        if (inductive > 0) {
            parts.add(new Part.Inductor(arm, additive(arm, inductive)));
        }
        if (capacitive > 0) {
            parts.add(new Part.Capacitor(arm, additive(arm.opposite(), capacitive)));
        }
    }
}
