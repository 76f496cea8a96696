package org.tunewright.compute.strategy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.optimise.StockChoice;

/** One strategy at work on a thread of its own, which is left behind if it will not stop. */
final class StrategyRun {
    private static final Duration GRACE = Duration.ofSeconds(2);
    private static final int MOST_PROPOSALS = 2000;
    private static final int MOST_PARTS = 64;

    private final Scenario scenario;
    private final Declaration strategy;
    private final Consumer<Candidate> found;
    private final IProgressMonitor monitor;
    private final BlockingQueue<Ladder> proposals = new LinkedBlockingQueue<>();
    private final AtomicInteger proposed = new AtomicInteger();
    private final Map<Ladder, Candidate> candidates = new LinkedHashMap<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private final List<String> faults = new ArrayList<>();
    private volatile boolean stopped;
    private volatile Throwable failure;

    StrategyRun(Scenario scenario, Declaration strategy, Consumer<Candidate> found, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.strategy = strategy;
        this.found = found;
        this.monitor = monitor;
    }

    Outcome run(Arguments arguments, Duration limit) {
        Thread thread = Thread.ofPlatform()
                .daemon()
                .name("Strategy " + strategy.id())
                .uncaughtExceptionHandler((dead, cause) -> failure = cause)
                .start(() -> propose(arguments));
        long end = System.nanoTime() + limit.toNanos();
        try {
            while (thread.isAlive() && !monitor.isCanceled() && System.nanoTime() < end) {
                Optional.ofNullable(proposals.poll(2, TimeUnit.MILLISECONDS)).ifPresent(this::admit);
            }
            if (thread.isAlive() && !monitor.isCanceled()) {
                faults.add(strategy + " did not finish within " + Unit.SECOND.format(limit.toMillis() / 1e3)
                        + ", and was stopped.");
            }
            stopped = true;
            if (!thread.join(GRACE)) {
                thread.interrupt();
                faults.add(strategy + " ignores cancelling, and was left behind.");
            }
        } catch (InterruptedException interrupted) {
            stopped = true;
            Thread.currentThread().interrupt();
        }
        List.copyOf(proposals).forEach(this::admit);
        return outcome();
    }

    /** Whether a strategy has tried to build a part with a value that no part can have, which is its fault and not the user's. */
    static boolean isBadValue(RuntimeException thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .limit(3)
                .anyMatch(frame -> frame.getClassName().startsWith(Part.class.getPackageName())
                        && "<init>".equals(frame.getMethodName()));
    }

    private Outcome outcome() {
        if (failure instanceof InputException refusal && !isBadValue(refusal)) {
            refusals.add(strategy + " stopped: " + refusal.getMessage());
        } else if (failure != null && !(failure instanceof OperationCanceledException)) {
            faults.add(strategy + " failed: " + failure);
        } else if (!candidates.isEmpty() || monitor.isCanceled()) {
            refusals.clear();
        } else if (refusals.isEmpty() && faults.isEmpty()) {
            refusals.add(strategy + " found no network. Allow more parts, or widen the limits.");
        }
        return new Outcome(List.copyOf(candidates.values()), List.copyOf(refusals), faults);
    }

    private void propose(Arguments arguments) {
        IProgressMonitor watched = new ProgressMonitorWrapper(monitor) {
            @Override
            public boolean isCanceled() {
                return stopped || super.isCanceled();
            }
        };
        try {
            Strategy created = strategy.create(Strategy.class);
            if (created instanceof ScenarioStrategy whole) {
                whole.propose(scenario, arguments, this::receive, watched);
            } else {
                created.propose(scenario.problem(), arguments, this::receive, watched);
            }
        } catch (CoreException unloadable) {
            failure = unloadable;
        }
    }

    private void receive(Ladder ladder) {
        if (proposed.incrementAndGet() > MOST_PROPOSALS || ladder.parts().size() > MOST_PARTS) {
            throw new IllegalStateException(
                    "A strategy may propose " + MOST_PROPOSALS + " networks of " + MOST_PARTS + " parts at most.");
        }
        proposals.add(ladder);
    }

    private void admit(Ladder proposal) {
        AllowedParts allowed = scenario.allowed();
        if (!proposal.parts().stream().filter(allowed::isKept).toList().equals(allowed.kept())) {
            refusals.add(strategy + " cannot keep locked parts. The search can.");
            return;
        }
        try {
            Ladder ladder = StockChoice.nearest(scenario, allowed.dress(proposal, Set.of()), Set.of(), monitor);
            if (!allowed.permits(ladder, Set.of(), scenario.problem().goal().center())
                    || !allowed.suitsDirectCurrent(ladder)) {
                refusals.add(
                        strategy
                                + " found no network within the limits on values and direct current. Widen them, or try the search.");
            } else if (!candidates.containsKey(ladder)) {
                Candidate candidate = new Candidate(strategy.id(), Assessment.of(scenario, ladder));
                candidates.values().removeIf(candidate::supersedes);
                candidates.put(ladder, candidate);
                found.accept(candidate);
            }
        } catch (OperationCanceledException cancelled) {
            stopped = true;
        } catch (InputException unusable) {
            refusals.add(strategy + " proposed a network that cannot be evaluated: " + unusable.getMessage());
        }
    }
}
