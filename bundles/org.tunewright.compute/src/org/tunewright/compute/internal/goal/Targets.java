package org.tunewright.compute.internal.goal;

import java.util.List;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.problem.PassBand;

/** Between a goal's targets and the pass bands of a setting, which lies in a layer below the goal. */
public final class Targets {
    private Targets() {}

    /** The target of a pass band. */
    public static Goal.Target of(PassBand pass) {
        return new Goal.Target(pass.band(), pass.vswrLimit());
    }

    /** The pass band of a target. */
    public static PassBand passBand(Goal.Target target) {
        return new PassBand(target.band(), target.vswrLimit());
    }

    /** The pass bands of a goal, from the lowest. */
    public static List<PassBand> passBands(Goal.Cover goal) {
        return goal.targets().stream().map(Targets::passBand).toList();
    }
}
