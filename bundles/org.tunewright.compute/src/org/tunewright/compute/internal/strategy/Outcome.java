package org.tunewright.compute.internal.strategy;

import java.util.List;
import java.util.stream.Stream;

/**
 * What came of running strategies.
 *
 * @param candidates best first
 * @param refusals a sentence for each strategy that had nothing to offer for this problem
 * @param faults a sentence for each strategy that failed; what it proposed before is among the candidates
 */
public record Outcome(List<Candidate> candidates, List<String> refusals, List<String> faults) {
    /** Sorts the candidates. */
    public Outcome {
        candidates = candidates.stream().sorted(Candidate.BEST_FIRST).toList();
        refusals = List.copyOf(refusals);
        faults = List.copyOf(faults);
    }

    /** The refusals, then the faults. */
    public List<String> messages() {
        return Stream.concat(refusals.stream(), faults.stream()).toList();
    }
}
