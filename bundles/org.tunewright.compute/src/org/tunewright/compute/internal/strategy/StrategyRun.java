package org.tunewright.compute.internal.strategy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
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
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.ScenarioStrategy;
import org.tunewright.compute.strategy.Strategy;

/** One strategy at work on a thread of its own, which is left behind if it will not stop. */
final class StrategyRun {
    private static final Duration GRACE = Duration.ofSeconds(2);
    private static final int MOST_PROPOSALS = 2000;
    private static final int MOST_PARTS = 64;

    private final FullScenario scenario;
    private final Declaration strategy;
    private final Consumer<Candidate> found;
    private final IProgressMonitor monitor;
    private final BlockingQueue<Candidate> proposals = new LinkedBlockingQueue<>();
    private final AtomicInteger proposed = new AtomicInteger();
    private final Map<Network, Candidate> candidates = new LinkedHashMap<>();
    private final Set<String> refusals = Collections.synchronizedSet(new LinkedHashSet<>());
    private final IProgressMonitor watched;
    private final Admission admission;
    private final List<String> faults = new ArrayList<>();
    private final Map<String, String> brokenParts = new ConcurrentSkipListMap<>();
    private volatile boolean stopped;
    private volatile Throwable failure;

    StrategyRun(FullScenario scenario, Declaration strategy, Consumer<Candidate> found, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.strategy = strategy;
        this.found = found;
        this.monitor = monitor;
        watched = new ProgressMonitorWrapper(monitor) {
            @Override
            public boolean isCanceled() {
                return stopped || super.isCanceled();
            }
        };
        admission = new Admission(scenario, strategy, watched);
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
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            // A listener that throws must not leave the strategy running.
            stop(thread);
        }
        List.copyOf(proposals).forEach(this::admit);
        return outcome();
    }

    private void stop(Thread thread) {
        stopped = true;
        try {
            if (!thread.join(GRACE)) {
                thread.interrupt();
                faults.add(strategy + " ignores cancelling, and was left behind.");
            }
        } catch (InterruptedException interrupted) {
            thread.interrupt();
            Thread.currentThread().interrupt();
        }
    }

    private Outcome outcome() {
        faults.addAll(brokenParts.values());
        if (failure instanceof InputException refusal && !(refusal instanceof ImpossiblePartException)) {
            refusals.add(strategy + " stopped: " + refusal.getMessage());
        } else if (failure != null && !(failure instanceof OperationCanceledException)) {
            faults.add(strategy + " failed: " + failure);
        } else if (!candidates.isEmpty() || monitor.isCanceled()) {
            refusals.clear();
        } else if (admission.missedStopBand().isPresent()) {
            refusals.add(admission.missedStopBand().orElseThrow());
        } else if (refusals.isEmpty() && faults.isEmpty()) {
            refusals.add(new Compliance(scenario)
                    .obstacle()
                    .orElse(strategy + " found no network. Allow more parts, or widen the limits."));
        }
        return new Outcome(List.copyOf(candidates.values()), List.copyOf(refusals), faults);
    }

    private void propose(Arguments arguments) {
        try {
            Strategy created = strategy.create(Strategy.class);
            if (created instanceof ScenarioStrategy whole) {
                whole.propose(scenario, arguments, network -> queue(counted(network)), watched);
            } else if (scenario.setting().isSystem()) {
                refusals.add(strategy + " knows only one ladder on one port. Use the search for feeds and switches.");
            } else {
                created.propose(scenario.problemAtFirstSite(), arguments, this::refine, watched);
            }
        } catch (CoreException unloadable) {
            failure = unloadable;
        }
    }

    private void refine(Ladder ladder) {
        try {
            admission.refined(counted(Network.of(ladder)).ladders().getFirst()).forEach(this::queue);
        } catch (DeviceFault fault) {
            leaveOut(fault);
        }
    }

    /** A faulty part costs only the networks that hold it, and is named once. */
    private void leaveOut(DeviceFault fault) {
        brokenParts.putIfAbsent(
                fault.typeId(), strategy + " proposed a network that was left out. " + fault.getMessage());
    }

    private Network counted(Network network) {
        if (proposed.incrementAndGet() > MOST_PROPOSALS
                || network.ladders().stream().anyMatch(ladder -> ladder.parts().size() > MOST_PARTS)) {
            throw new IllegalStateException(
                    "A strategy may propose " + MOST_PROPOSALS + " networks of " + MOST_PARTS + " parts at most.");
        }
        return network;
    }

    /** On the strategy's thread, so that moving values onto a stock counts towards its time. */
    private void queue(Network proposal) {
        try {
            admission.admit(proposal).ifPresent(proposals::add);
        } catch (DeviceFault fault) {
            leaveOut(fault);
        } catch (InputException refused) {
            refusals.add(refused.getMessage());
        }
    }

    private void admit(Candidate candidate) {
        if (!candidates.containsKey(candidate.assessment().network())) {
            candidates.values().removeIf(candidate::supersedes);
            candidates.put(candidate.assessment().network(), candidate);
            found.accept(candidate);
        }
    }
}
