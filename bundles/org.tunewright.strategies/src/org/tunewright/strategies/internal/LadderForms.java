package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.search.IdleParts;

/** The forms of ladders of inductors, capacitors and a transformer: what stays the same when only values change. */
final class LadderForms {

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

    /** The ladder less every part without which it still passes a test. */
    static Ladder lean(Problem problem, Ladder ladder, Predicate<Ladder> stillGood) {
        return IdleParts.without(
                        FullScenario.of(problem),
                        Network.of(ladder),
                        smaller ->
                                Optional.of(tidy(smaller.ladders().getFirst())).filter(stillGood))
                .map(smaller -> lean(problem, smaller, stillGood))
                .orElse(ladder);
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
