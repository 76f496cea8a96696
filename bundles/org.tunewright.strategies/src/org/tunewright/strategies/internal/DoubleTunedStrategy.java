package org.tunewright.strategies.internal;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Explainer;
import org.tunewright.compute.strategy.Strategy;

/** Wheeler's double tuning: a second resonator of the opposite kind brings the band edges together. */
public final class DoubleTunedStrategy implements Strategy, Explainer {
    @Override
    public String explain(Assessment candidate, Arguments arguments) {
        return (TuningWords.tuned(2, candidate) + TuningWords.coupled(candidate)).strip();
    }

    @Override
    public void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        new TunedSynthesis(2, monitor).propose(problem, proposals);
    }
}
