package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.stock.GenericKit;

/** Tells when a network that is best on paper would disappoint on the bench. */
public final class Buildability {
    /** Enough to tell a yield of 90 % from one of 85 %. */
    private static final int TRIALS = 500;

    private Buildability() {}

    /** Warnings for a network whose values no usual kit has, or that misses its goal in too many built units. */
    public static List<String> warnings(FullAssessment best, IProgressMonitor monitor) {
        if (best.bands().isEmpty()) {
            return List.of();
        }
        AllowedParts allowed = best.problem().allowed();
        GenericKit kit = GenericKit.usualFor(best.bands().getLast().high());
        List<String> warnings = new ArrayList<>();
        String lacking = best.network().valued().stream()
                .flatMap(part -> part.components().stream())
                .filter(part -> isReactor(part)
                        && !allowed.discrete()
                        && !familyOf(kit, part).range().contains(part.values().getFirst()))
                .map(part -> (part.nominal() instanceof Part.Inductor ? Unit.HENRY : Unit.FARAD)
                        .format(part.values().getFirst(), 3))
                .collect(Collectors.joining(", "));
        if (!lacking.isEmpty()) {
            warnings.add(
                    "The best network needs " + lacking + ", which cannot be bought among " + kit.description() + ".");
        }
        if (best.meetsGoal()
                && best.scenario().setting().stopBands().isEmpty()
                && best.problem().goal() instanceof Goal.Cover) {
            List<Double> tolerances = best.network().valued().stream()
                    .map(part -> isReactor(part)
                            ? familyOf(kit, part).toleranceOf(part.values().getFirst())
                            : kit.family(true).share())
                    .toList();
            Yield found = new Tolerances(best.scenario(), best.network(), tolerances).yieldOf(TRIALS, 1, monitor);
            if (found.high() < Kit.SHARE) {
                warnings.add("The best network is too touchy to build: with the tolerances of " + kit.description()
                        + ", about " + Figures.share(found) + " of units meet the goal.");
            }
        }
        return warnings.isEmpty()
                ? List.of()
                : List.of(String.join(" ", warnings)
                        + " The recommendation (\"tunewright recommend\") gives a network to solder.");
    }

    private static boolean isReactor(Part part) {
        return part.nominal() instanceof Part.Inductor || part.nominal() instanceof Part.Capacitor;
    }

    private static GenericKit.Family familyOf(GenericKit kit, Part part) {
        return kit.family(part.nominal() instanceof Part.Inductor);
    }
}
