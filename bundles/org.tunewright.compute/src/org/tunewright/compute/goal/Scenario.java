package org.tunewright.compute.goal;

import java.util.List;

/**
 * Everything that one network must do, as a list of {@link Case cases}, and what it may be built from. Immutable.
 *
 * @since 1.1
 */
public final class Scenario {
    private final Problem problem;
    private final List<Case> cases;

    private Scenario(Problem problem, List<Case> cases) {
        this.problem = problem;
        this.cases = cases;
    }

    /** The scenario of a problem: one case for each band. The goal of the widest band has none, since its band is not known yet. */
    public static Scenario of(Problem problem) {
        return new Scenario(
                problem,
                problem.goal() instanceof Goal.Cover cover
                        ? cover.targets().stream()
                                .map(target -> Case.of(problem, target))
                                .toList()
                        : List.of());
    }

    /** The view of it that has one antenna, one goal and one resistance. */
    public Problem problem() {
        return problem;
    }

    /** What is required. */
    public List<Case> cases() {
        return cases;
    }

    /** What the network may be built from. */
    public AllowedParts allowed() {
        return problem.allowed();
    }

    /** The same cases with other parts allowed. */
    public Scenario withAllowed(AllowedParts other) {
        return new Scenario(problem.withAllowed(other), cases);
    }
}
