package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Runs installed strategies on antennas that are made from circuits. */
final class Runs {
    static final Band BAND = new Band(286.5e6, 313.5e6);
    static final Problem DIPOLE = new Problem(
            Sweep.of(
                    new Band(250e6, 350e6),
                    401,
                    hertz -> new Complex(
                            6.2052, 2 * Math.PI * hertz * 50.523e-9 - 1 / (2 * Math.PI * hertz * 4.4455e-12))),
            Goal.cover(2, BAND),
            50);

    private Runs() {}

    static List<Candidate> run(Problem problem, String id, Map<String, String> texts) {
        Outcome outcome = new Matching(problem)
                .with(Strategies.installed().get(id), texts)
                .run(candidate -> {}, new NullProgressMonitor());
        assertEquals(List.of(), outcome.messages());
        return outcome.candidates();
    }

    static List<Candidate> search(Problem problem, int parts) {
        return run(problem, "search", Map.of("parts", String.valueOf(parts)));
    }

    static Sweep resonator(boolean series, double ohms, double q) {
        return Sweep.of(Band.around(3e8, 7 / q), 801, hertz -> {
            Complex detuned = new Complex(1, q * (hertz / 3e8 - 3e8 / hertz));
            return (series ? detuned : detuned.reciprocal()).multiply(ohms);
        });
    }
}
