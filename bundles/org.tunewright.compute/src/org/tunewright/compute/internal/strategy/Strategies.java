package org.tunewright.compute.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;

/** The installed strategies. */
public final class Strategies {
    /** The extension point through which every strategy is contributed. */
    public static final String EXTENSION_POINT = "org.tunewright.compute.strategies";

    /** The ids of single, double and triple tuning, which are shown when the user chooses none. */
    public static final List<String> SIDE_BY_SIDE = List.of("single-tuned-edgeband", "double-tuned", "n-tuned");

    private final List<String> faults = new ArrayList<>();
    private final List<Declaration> all = Declaration.allOf(EXTENSION_POINT, faults::add);

    private Strategies() {}

    /** What the extension registry holds now. */
    public static Strategies installed() {
        return new Strategies();
    }

    /**
     * Whether the strategies {@link #SIDE_BY_SIDE} are the usual ones for a scenario; otherwise the search is. They are if
     * nothing that it has beyond its problem would change their networks. Where that depends on a stop band they are run
     * to see, which takes a moment.
     */
    public boolean tuningServes(FullScenario scenario, IProgressMonitor monitor) {
        if (!scenario.passesAsItsProblem() || !scenario.allowed().required().isEmpty()) {
            return false;
        }
        if (scenario.setting().stopBands().isEmpty()) {
            return true;
        }
        Matching tuning = new Matching(scenario.problem());
        SIDE_BY_SIDE.forEach(id -> tuning.with(get(id), Map.of()));
        return tuning.run(candidate -> {}, monitor).candidates().stream()
                .findFirst()
                .filter(best -> FullAssessment.of(scenario, best.ladder()).holdsStopBands())
                .isPresent();
    }

    /** Every usable strategy, Tunewright's own first. */
    public List<Declaration> all() {
        return all;
    }

    /** A sentence for each strategy that is declared wrongly and was left out. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /**
     * The strategy with an id.
     *
     * @throws InputException if there is none
     */
    public Declaration get(String id) {
        return all.stream()
                .filter(strategy -> strategy.id().equals(id))
                .findAny()
                .orElseThrow(() -> new InputException("Unknown strategy \"" + id + "\". Choose one of: "
                        + all.stream().map(Declaration::id).collect(Collectors.joining(", ")) + "."));
    }
}
