package org.tunewright.design.goal;

import java.util.List;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.sweep.Band;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.TargetBand;

/** Translates between what a design specifies and the engine's goal and stop bands. */
public final class Goals {
    private Goals() {}

    /** The goal: its bands, joined where those of feeds or throws overlap, or, without any, the widest band around its centre. */
    public static Goal goalOf(Design design) {
        InputException.requireVswrLimit(design.getGoal().getVswrLimit());
        return design.getGoal().getBands().isEmpty()
                ? new Goal.Widest(design.getGoal().getCenter(), design.getGoal().getVswrLimit())
                : GoalText.join(
                        design.getGoal().getBands().stream()
                                .map(band -> targetOf(band, design))
                                .toList(),
                        false);
    }

    /** A stored band with its limit, which is the design's unless it has its own. */
    public static Goal.Target targetOf(TargetBand band, Design design) {
        return new Goal.Target(
                new Band(band.getLow(), band.getHigh()),
                band.getVswrLimit() == 0 ? design.getGoal().getVswrLimit() : band.getVswrLimit());
    }

    /** The reverse of {@link #targetOf}. */
    public static TargetBand bandOf(Goal.Target target, Design design) {
        TargetBand band = DesignFactory.eINSTANCE.createTargetBand();
        band.setLow(target.band().low());
        band.setHigh(target.band().high());
        band.setVswrLimit(target.vswrLimit() == design.getGoal().getVswrLimit() ? 0 : target.vswrLimit());
        return band;
    }

    /** Replaces the goal. */
    public static void setGoal(Design design, Goal goal) {
        List<Goal.Target> targets = goal instanceof Goal.Cover cover ? cover.targets() : List.of();
        if (targets.stream()
                .noneMatch(target -> target.vswrLimit() == design.getGoal().getVswrLimit())) {
            design.getGoal().setVswrLimit(goal.vswrLimit());
        }
        design.getGoal().setCenter(goal instanceof Goal.Widest ? goal.center() : 0);
        design.getGoal().getBands().clear();
        targets.forEach(target -> design.getGoal().getBands().add(bandOf(target, design)));
    }

    /** The stop bands. */
    public static List<StopBand> stopBandsOf(Design design) {
        return design.getGoal().getStopBands().stream()
                .map(stop -> new StopBand(new Band(stop.getLow(), stop.getHigh()), stop.getRejection()))
                .toList();
    }

    /** Replaces the stop bands. */
    public static void setStopBands(Design design, List<StopBand> stopBands) {
        design.getGoal().getStopBands().clear();
        for (StopBand stop : stopBands) {
            RejectedBand stored = DesignFactory.eINSTANCE.createRejectedBand();
            stored.setLow(stop.band().low());
            stored.setHigh(stop.band().high());
            stored.setRejection(stop.rejectionDb());
            design.getGoal().getStopBands().add(stored);
        }
    }
}
