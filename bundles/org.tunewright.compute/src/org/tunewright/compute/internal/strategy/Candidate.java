package org.tunewright.compute.internal.strategy;

import java.util.Comparator;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;

/**
 * A network that a strategy proposed, as the host evaluated it.
 *
 * @param strategy the id of the strategy
 * @param assessment the network and its figures
 * @param explanation what the strategy says of just this assessment, as one paragraph of plain text; it may be empty
 */
public record Candidate(String strategy, FullAssessment assessment, String explanation) {
    /** What one more part must gain, as a factor on the cost, to rank ahead. */
    private static final double PART_PRICE = 1.001;

    /** Best first, and last those that pass a rating; of two that are as good, the one with fewer parts. */
    public static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(
                    (Candidate candidate) -> !candidate.assessment.overloads().isEmpty())
            .thenComparing(candidate -> !candidate.isSufficient())
            .thenComparingDouble(candidate -> candidate.assessment.cost()
                    * Math.pow(PART_PRICE, candidate.ladder().parts().size()))
            .thenComparingDouble(candidate -> candidate.assessment.worstVswr());

    /** One that is not explained. */
    public Candidate(String strategy, FullAssessment assessment) {
        this(strategy, assessment, "");
    }

    /** The ladder or, with several feeds or a switch, the list of the network's parts. */
    public Ladder ladder() {
        return assessment.ladder();
    }

    /** Whether this one takes the place of an earlier one: it is of the same strategy and form, and no worse. */
    public boolean supersedes(Candidate earlier) {
        return strategy.equals(earlier.strategy)
                && assessment.network().hasFormOf(earlier.assessment.network())
                && assessment.cost() <= earlier.assessment.cost()
                && (assessment.overloads().isEmpty()
                        || !earlier.assessment.overloads().isEmpty());
    }

    /** Loss flatters the VSWR, so a lossy network has no precedence for meeting the limit. */
    private boolean isSufficient() {
        return assessment.meetsGoal()
                && (assessment.problem().goal() instanceof Goal.Widest || assessment.cost() <= 1 + 1e-6);
    }
}
