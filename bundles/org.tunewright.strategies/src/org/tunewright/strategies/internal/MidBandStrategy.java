package org.tunewright.strategies.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.Form;
import org.tunewright.compute.internal.search.Arms;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Explainer;
import org.tunewright.compute.strategy.Strategy;
import org.tunewright.compute.sweep.Sweep;

/**
 * Wheeler's single-tuned mid-band match: no reflection at the centre. That condition fixes every value, so the closed
 * forms are the answer: each L-section, or one part and a transformer. With several bands it matches the middle one.
 */
public final class MidBandStrategy implements Strategy, Explainer {
    /** A part earns nothing if the centre stays below this VSWR without it. */
    private static final double MATCHED = 1.002;

    @Override
    public String explain(Assessment candidate, Arguments arguments) {
        return TuningWords.midBand(frequencyOf(candidate.problem()), candidate);
    }

    @Override
    public void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        double hertz = frequencyOf(problem);
        Sweep center = Sweep.of(new double[] {hertz}, problem.antenna()::at);
        Map<Form, Ladder> forms = new LinkedHashMap<>();
        for (Connection first : Connection.values()) {
            for (Ladder ladder : closedForms(problem, first, Arms.immittance(first, center.impedance(0)), hertz)) {
                Ladder lean = LadderForms.lean(
                        problem,
                        ladder,
                        smaller -> smaller.respond(center, problem.sourceResistance())
                                        .vswr(0)
                                < MATCHED);
                if (problem.allowed().withinLimits(lean, problem.goal().center())) {
                    forms.putIfAbsent(Form.of(lean, part -> false), lean);
                }
            }
        }
        if (forms.isEmpty()) {
            throw new InputException(
                    "A mid-band match at " + Unit.HERTZ.format(hertz)
                            + " needs a value outside the limits. Try the edge-band strategy, widen the limits, or allow a transformer.");
        }
        forms.values().forEach(proposals);
    }

    private static double frequencyOf(Problem problem) {
        return problem.goal() instanceof Goal.Cover cover
                ? cover.bands().get(cover.bands().size() / 2).center()
                : problem.goal().center();
    }

    private static List<Ladder> closedForms(Problem problem, Connection first, Complex antenna, double hertz) {
        if (problem.allowed().transformer()) {
            double ratio = Math.sqrt(problem.sourceResistance() / Arms.level(first, antenna.getReal()));
            return List.of(Ladder.of(Arms.single(first, -antenna.getImaginary(), hertz), new Part.Transformer(ratio)));
        }
        double source = Arms.level(first, problem.sourceResistance());
        double spare = antenna.getReal() * (source - antenna.getReal());
        if (spare < -1e-9 * source * source) {
            return List.of();
        }
        return DoubleStream.of(1, -1)
                .map(sign -> sign * Math.sqrt(Math.max(0, spare)))
                .mapToObj(left -> Ladder.of(
                        Arms.single(first, left - antenna.getImaginary(), hertz),
                        Arms.single(first.opposite(), left / (antenna.getReal() * source), hertz)))
                .toList();
    }
}
