package org.tunewright.compute.strategy;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Problem;

/** A way to design matching networks. It needs a public constructor without parameters, and is made anew for each run. To say why a network is as it is, implement {@link Explainer} too. */
public interface Strategy {
    /**
     * Proposes networks for a problem. It is never called on the UI thread, and should give the same networks each time.
     *
     * @param arguments a checked value for each parameter that the extension declares
     * @param proposals takes each network as soon as it is known, in any order
     * @param monitor for progress; when it is cancelled, return or throw {@link OperationCanceledException} soon
     * @throws InputException if the strategy cannot serve this problem; the user sees the message
     */
    void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor);
}
