package org.tunewright.strategies.internal;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Explainer;
import org.tunewright.compute.strategy.Strategy;

/** Fano's optimum for the number of tuned circuits that the user chooses. */
public final class MultipleTunedStrategy implements Strategy, Explainer {
    @Override
    public String explain(Assessment candidate, Arguments arguments) {
        return TuningWords.tuned(arguments.count("order"), candidate);
    }

    @Override
    public void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        TunedSynthesis synthesis = new TunedSynthesis(arguments.count("order"), monitor);
        if (arguments.flag("beyond-fano")) {
            synthesis.proposeRefined(problem, proposals);
        } else {
            synthesis.propose(problem, proposals);
        }
    }
}
