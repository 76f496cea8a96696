package org.tunewright.strategies.internal;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Explainer;
import org.tunewright.compute.strategy.Strategy;

/** Wheeler's single-tuned edge-band match: mismatched at the centre to gain at the edges. */
public final class EdgeBandStrategy implements Strategy, Explainer {
    @Override
    public String explain(Assessment candidate, Arguments arguments) {
        return TuningWords.tuned(1, candidate);
    }

    @Override
    public void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        new TunedSynthesis(1, monitor).propose(problem, proposals);
    }
}
