package org.tunewright.workbench.internal.views;

import java.util.List;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.design.Evaluation;
import org.tunewright.design.GenericKit;
import org.tunewright.model.Design;
import org.tunewright.ui.DesignSession;

/** All that a recommendation depends on. The design's own network is no part of it. */
record Question(List<Object> facts) {
    static final Question UNASKED = new Question(List.of());

    static Question of(DesignSession open) {
        Design design = open.design();
        return new Question(open.evaluation()
                .flatMap(Evaluation::assessment)
                .map(Assessment::scenario)
                .map(scenario -> List.<Object>of(
                        open.evaluation().orElseThrow().setting(),
                        design.getKit().isEmpty() && scenario.problem().goal() instanceof Goal.Cover cover
                                ? GenericKit.usualFor(cover.span().high()).id()
                                : design.getKit(),
                        design.getBoard(),
                        design.getRules().isDcBlock(),
                        design.getRules().isDcGround(),
                        design.getStudy().getTrials(),
                        design.getStudy().getSeed()))
                .orElseGet(() -> List.of(open.summary())));
    }
}
