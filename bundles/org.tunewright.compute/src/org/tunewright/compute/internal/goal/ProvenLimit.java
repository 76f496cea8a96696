package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.bound.LoadBound;
import org.tunewright.compute.internal.bound.WidestBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;

/**
 * The bound for a problem's goal, and a network's share of it. Both are empty where the method does not apply.
 *
 * @param overBands for a goal with bands
 * @param widest for the goal of the widest band
 */
record ProvenLimit(Optional<LoadBound> overBands, Optional<WidestBand> widest) {
    /** A bound nearer to 1 than this is lost in the method's own error, and its logarithm would be a guess. */
    private static final double LEAST_VSWR = 1.0001;

    /** No network serves all states better than it could serve one, so the worst of their bounds is a bound. A system's load depends on its network, and has none. */
    static ProvenLimit of(Problem problem, Setting setting) {
        if (setting.isSystem()) {
            return new ProvenLimit(Optional.empty(), Optional.empty());
        }
        try {
            return switch (problem.goal()) {
                case Goal.Cover cover ->
                    new ProvenLimit(
                            Optional.of(LoadBound.ofAll(setting.statesAtFirstSite(), Targets.passBands(cover))),
                            Optional.empty());
                case Goal.Widest goal ->
                    new ProvenLimit(
                            Optional.empty(),
                            Optional.of(WidestBand.of(
                                    setting.statesAtFirstSite().getFirst().impedance(),
                                    goal.center(),
                                    goal.vswrLimit())));
            };
        } catch (InputException doesNotApply) {
            return new ProvenLimit(Optional.empty(), Optional.empty());
        }
    }

    static boolean constrains(LoadBound bound) {
        return bound.vswr() > LEAST_VSWR;
    }

    List<String> warnings() {
        return overBands
                .map(LoadBound::warnings)
                .or(() -> widest.filter(found -> !found.endsWithData()).map(WidestBand::warnings))
                .orElse(List.of());
    }

    OptionalDouble shareOf(FullAssessment assessment) {
        if (overBands.filter(ProvenLimit::constrains).isPresent()) {
            // ln((V+1)/(V-1)) is the logarithm of one over the reflection, whose square is the share of the power that
            // is lost.
            double lost = 1 - assessment.leastDelivered();
            return lost > 0 && lost < 1
                    ? OptionalDouble.of(Math.log(lost)
                            / (2 * Math.log(Reflection.magnitude(overBands.get().vswr()))))
                    : OptionalDouble.empty();
        }
        // Loss can widen a band without end, so the widest lossless one is no measure for it.
        if (widest.filter(found -> !found.endsWithData()).isEmpty()
                || assessment.bands().isEmpty()
                || !assessment
                        .scenario()
                        .setting()
                        .netlistOf(assessment.network())
                        .lossless()) {
            return OptionalDouble.empty();
        }
        double center = assessment.problem().goal().center();
        Band reached = assessment.bands().getFirst();
        double ratio = Math.min(reached.high() / center, center / reached.low());
        return OptionalDouble.of((ratio - 1 / ratio) / widest.get().band().fractionalBandwidth());
    }
}
