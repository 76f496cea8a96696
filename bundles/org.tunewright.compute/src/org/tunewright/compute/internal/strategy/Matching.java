package org.tunewright.compute.internal.strategy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Varied;
import org.tunewright.compute.strategy.Arguments;

/**
 * Runs strategies on a problem, and evaluates what they propose. Proposals get the problem's losses and values from its
 * stock here, so those work with every strategy. A strategy that throws or hangs costs only its own results.
 */
public final class Matching {
    /** How long a strategy may run unless the user says otherwise. */
    public static final Duration USUAL_TIME_LIMIT = Duration.ofMinutes(2);

    private final FullScenario scenario;
    private final List<Entry> entries = new ArrayList<>();
    private Duration timeLimit = USUAL_TIME_LIMIT;
    private Optional<? extends Varied> antenna = Optional.empty();

    /** A run with no strategy yet. */
    public Matching(Problem problem) {
        this(FullScenario.of(problem));
    }

    /** A run on all the cases of a scenario. */
    public Matching(FullScenario scenario) {
        this.scenario = scenario;
    }

    /**
     * Adds a strategy.
     *
     * @param texts values for its parameters by id; the others keep their defaults
     * @throws InputException if a value is not valid
     */
    public Matching with(Declaration strategy, Map<String, String> texts) {
        entries.add(new Entry(strategy, Map.copyOf(texts), Arguments.parse(strategy.parameters(), texts)));
        return this;
    }

    /** Lets the dimensions of the antenna be chosen too, if any are free. Each candidate then has its own, in its scenario. */
    public Matching varying(Optional<? extends Varied> free) {
        antenna = free;
        return this;
    }

    /** Sets how long each strategy may run. */
    public Matching within(Duration limit) {
        timeLimit = limit;
        return this;
    }

    /**
     * Runs the strategies one after the other. Cancelling keeps what was found so far.
     *
     * @param found receives each candidate as it arrives, on the calling thread
     */
    public Outcome run(Consumer<Candidate> found, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, entries.size() * (antenna.isPresent() ? 2 : 1));
        try {
            antenna.ifPresent(free -> free.survey(progress.newChild(entries.size())));
        } catch (OperationCanceledException cancelled) {
            return new Outcome(List.of(), List.of(), List.of());
        }
        Optional<VariedRun> varied = antenna.map(free -> new VariedRun(free, scenario, timeLimit, progress.slice(0)));
        List<Candidate> candidates = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Entry entry : entries) {
            if (progress.isCanceled()) {
                break;
            }
            progress.subTask(entry.strategy.name());
            IProgressMonitor share = progress.newChild(1);
            Explanations explanations = new Explanations(
                    entry.strategy.toString(),
                    () -> entry.strategy.create(Object.class),
                    entry.arguments,
                    Explanations.USUAL_PATIENCE);
            Consumer<Candidate> shown = candidate -> found.accept(explanations.of(candidate));
            Outcome outcome = varied.map(run -> run.run(entry.strategy, entry.texts, shown))
                    .orElseGet(() ->
                            new StrategyRun(scenario, entry.strategy, shown, share).run(entry.arguments, timeLimit));
            outcome.candidates().forEach(candidate -> candidates.add(explanations.of(candidate)));
            refusals.addAll(outcome.refusals());
            faults.addAll(outcome.faults());
            explanations.fault().ifPresent(faults::add);
        }
        return new Outcome(candidates, refusals, faults);
    }

    private record Entry(Declaration strategy, Map<String, String> texts, Arguments arguments) {}
}
