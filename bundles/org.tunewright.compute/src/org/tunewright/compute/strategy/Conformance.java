package org.tunewright.compute.strategy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.strategy.DeviceChecks;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * Checks a strategy or a part against its contract, in a plain unit test without OSGi:
 *
 * <pre>
 * assertEquals(List.of(), Conformance.check(MyStrategy::new, Arguments.of(Map.of("order", 2))));
 * assertEquals(List.of(), Conformance.check(Devices.get("my-part")));
 * </pre>
 */
public final class Conformance {
    private static final Duration TO_FINISH = Duration.ofSeconds(30);
    private static final Duration TO_CANCEL = Duration.ofSeconds(2);
    private static final Band SWEEP = new Band(200e6, 400e6);

    private final Supplier<Strategy> strategy;
    private final Arguments arguments;
    private final List<String> violations = new ArrayList<>();
    private boolean improves;

    private Conformance(Supplier<Strategy> strategy, Arguments arguments) {
        this.strategy = strategy;
        this.arguments = arguments;
    }

    /** A sentence for each breach of the contract on the {@link #problems()}; none if the strategy conforms. */
    public static List<String> check(Supplier<Strategy> strategy, Arguments arguments) {
        Conformance conformance = new Conformance(strategy, arguments);
        problems().forEach(conformance::check);
        if (!conformance.improves) {
            conformance.violations.add("It never proposes a network that is better than none.");
        }
        return List.copyOf(conformance.violations);
    }

    /**
     * A sentence for each breach of the contract of {@link DeviceModel}; none if the part conforms. Over the ranges of its values, and
     * from 100 kHz to 10 GHz, its matrix must be finite, passive and the same each time, and lossless if it says so. The heat of its
     * pieces and its circuit for SPICE must agree with that matrix. Its symbol must keep to its frame and reach its terminals.
     */
    public static List<String> check(DeviceType part) {
        try {
            return within(TO_FINISH, () -> DeviceChecks.of(part));
        } catch (ExecutionException thrown) {
            return List.of("It throws " + thrown.getCause() + ".");
        } catch (TimeoutException late) {
            return List.of("It does not answer in time.");
        }
    }

    /** Problems of each kind that a strategy meets, by name. */
    public static SequencedMap<String, Problem> problems() {
        DoubleFunction<Complex> detuned = hertz -> new Complex(1, 8 * (hertz / 300e6 - 300e6 / hertz));
        Sweep series = Sweep.of(SWEEP, 201, hertz -> detuned.apply(hertz).multiply(15));
        Goal band = Goal.cover(2, new Band(285e6, 315e6));
        SequencedMap<String, Problem> problems = new LinkedHashMap<>();
        problems.put("a series resonance", new Problem(series, band, 50));
        problems.put(
                "a parallel resonance and 75 ohms",
                new Problem(
                        Sweep.of(
                                SWEEP,
                                201,
                                hertz -> detuned.apply(hertz).reciprocal().multiply(300)),
                        band,
                        75));
        problems.put("no resonance", new Problem(Sweep.of(SWEEP, 11, hertz -> new Complex(10, hertz / 5e6)), band, 50));
        problems.put("a matched load", new Problem(Sweep.of(SWEEP, 2, hertz -> new Complex(50)), band, 50));
        problems.put(
                "two bands", new Problem(series, Goal.cover(3, new Band(260e6, 270e6), new Band(330e6, 340e6)), 50));
        problems.put("the widest band", new Problem(series, new Goal.Widest(300e6, 2), 50));
        return problems;
    }

    private void check(String name, Problem problem) {
        try {
            List<Ladder> first = run(problem, new NullProgressMonitor(), TO_FINISH);
            if (!first.equals(run(problem, new NullProgressMonitor(), TO_FINISH))) {
                violations.add("With " + name + ", two runs differ.");
            }
            double bare = Assessment.of(problem, Ladder.EMPTY).cost();
            List<Assessment> found = within(
                    TO_FINISH,
                    () -> first.stream()
                            .map(ladder -> Assessment.of(problem, ladder))
                            .toList());
            improves |= found.stream().anyMatch(each -> each.cost() < bare);
            checkExplanations(name, problem, found);
            IProgressMonitor cancelled = new NullProgressMonitor();
            cancelled.setCanceled(true);
            run(problem, cancelled, TO_CANCEL);
        } catch (ExecutionException thrown) {
            violations.add("With " + name + ", it throws " + thrown.getCause() + ".");
        } catch (TimeoutException late) {
            violations.add("With " + name + ", it does not end in time, or ignores cancelling.");
        }
    }

    /** Tunewright may take a part out that earns nothing, so an explainer also meets a network that it did not propose. */
    private void checkExplanations(String name, Problem problem, List<Assessment> found)
            throws ExecutionException, TimeoutException {
        Callable<List<String>> explaining = () -> strategy.get() instanceof Explainer explainer
                ? Stream.concat(
                                found.stream(),
                                found.stream().limit(1).map(any -> Assessment.of(problem, Ladder.EMPTY)))
                        .map(each ->
                                Objects.requireNonNull(explainer.explain(each, arguments), "An explanation is null."))
                        .toList()
                : List.of();
        List<String> texts = within(TO_FINISH, explaining);
        if (!texts.equals(within(TO_FINISH, explaining))) {
            violations.add("With " + name + ", two explanations of one network differ.");
        }
        if (texts.stream().anyMatch(text -> text.codePoints().count() > Explainer.MOST_LETTERS)) {
            violations.add("With " + name + ", an explanation is longer than " + Explainer.MOST_LETTERS + " letters.");
        }
    }

    /** A refusal is allowed, but not one that comes from building a part with a value that is NaN or negative, or from a faulty part. */
    private List<Ladder> run(Problem problem, IProgressMonitor monitor, Duration limit)
            throws ExecutionException, TimeoutException {
        List<Ladder> proposals = Collections.synchronizedList(new ArrayList<>());
        return within(limit, () -> {
            try {
                strategy.get()
                        .propose(problem, arguments, ladder -> proposals.add(Objects.requireNonNull(ladder)), monitor);
            } catch (InputException | OperationCanceledException stopped) {
                if (stopped instanceof ImpossiblePartException || stopped instanceof DeviceFault) {
                    throw stopped;
                }
            }
            return List.copyOf(proposals);
        });
    }

    private static <T> T within(Duration limit, Callable<T> work) throws ExecutionException, TimeoutException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread.ofPlatform().daemon().start(task);
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new OperationCanceledException();
        }
    }
}
