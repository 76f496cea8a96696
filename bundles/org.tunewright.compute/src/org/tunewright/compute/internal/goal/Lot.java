package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.problem.Setting;

/** The cases of all the states. They are made once, when first asked for, and serve every copy of a scenario. */
final class Lot {
    private final Setting setting;
    private FullScenario all;
    private Map<Integer, List<Case>> byState;

    Lot(Setting setting) {
        this.setting = setting;
    }

    synchronized FullScenario all(Problem problem) {
        if (all == null) {
            all = FullScenario.of(
                    problem,
                    setting,
                    IntStream.range(0, setting.states().size()).boxed().toList(),
                    this);
            byState = all.cases().stream()
                    .collect(Collectors.groupingBy(each -> each.place().state()));
        }
        return all;
    }

    synchronized List<Case> casesOf(Problem problem, int state) {
        all(problem);
        return byState.get(state);
    }
}
