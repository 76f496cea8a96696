package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.List;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.strategy.Candidate;

/** Groups candidates whose results a user could not tell apart on an analyser. */
public final class Lookalikes {
    /** The share by which the VSWR and the bandwidth may differ. */
    private static final double NEAR = 0.02;

    private static final double NEAR_DB = 0.05;

    private Lookalikes() {}

    /** Each group begins with the earliest of its candidates. They have one strategy and one number of parts. */
    public static List<List<Candidate>> group(List<Candidate> candidates) {
        List<List<Candidate>> groups = new ArrayList<>();
        for (Candidate next : candidates) {
            groups.stream()
                    .filter(group -> areAlike(group.getFirst(), next))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(next), () -> groups.add(new ArrayList<>(List.of(next))));
        }
        return groups;
    }

    private static boolean areAlike(Candidate first, Candidate second) {
        FullAssessment one = first.assessment();
        FullAssessment other = second.assessment();
        return first.strategy().equals(second.strategy())
                && first.ladder().partCount() == second.ladder().partCount()
                && one.meetsGoal() == other.meetsGoal()
                && Math.abs(one.worstVswr() / other.worstVswr() - 1) <= NEAR
                && Math.abs(one.fractionalBandwidth() - other.fractionalBandwidth()) <= NEAR * one.fractionalBandwidth()
                && Math.abs(one.worstEfficiencyDb() - other.worstEfficiencyDb()) <= NEAR_DB;
    }
}
