package org.tunewright.compute.internal.strategy;

import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Explainer;

/** Asks one strategy to explain its finished candidates. One that throws or hangs is not asked again, and keeps its candidates. */
final class Explanations {
    /** Far more than a few sentences take, even on a busy machine. */
    static final Duration USUAL_PATIENCE = Duration.ofSeconds(5);

    private final String title;
    private final Callable<?> strategy;
    private final Arguments arguments;
    private final Duration patience;
    private final Map<Candidate, Candidate> explained = new IdentityHashMap<>();
    private Optional<String> fault = Optional.empty();
    private volatile boolean silent;

    /** The title names the strategy as the start of a sentence. */
    Explanations(String title, Callable<?> strategy, Arguments arguments, Duration patience) {
        this.title = title;
        this.strategy = strategy;
        this.arguments = arguments;
        this.patience = patience;
    }

    /** The candidate with its explanation, and the same object each time. */
    Candidate of(Candidate candidate) {
        return explained.computeIfAbsent(
                candidate,
                bare -> silent || fault.isPresent()
                        ? bare
                        : new Candidate(bare.strategy(), bare.assessment(), plain(ask(bare))));
    }

    /** A sentence for the user, if the strategy has failed to explain. */
    Optional<String> fault() {
        return fault;
    }

    private String ask(Candidate candidate) {
        FutureTask<String> answer = new FutureTask<>(() -> {
            if (strategy.call() instanceof Explainer explainer) {
                return Objects.requireNonNull(explainer.explain(candidate.assessment(), arguments), "It gave null.");
            }
            silent = true;
            return "";
        });
        Thread.ofPlatform().daemon().name("Explanation").start(answer);
        try {
            return answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException thrown) {
            fault = Optional.of(title + " failed to explain a network: " + thrown.getCause());
        } catch (TimeoutException late) {
            fault = Optional.of(title + " did not explain a network in time.");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        answer.cancel(true);
        return "";
    }

    /** One paragraph, without what a terminal would obey or a design file could not hold. */
    private static String plain(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]+", " ")
                .strip();
        return line.codePointCount(0, line.length()) <= Explainer.MOST_LETTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, Explainer.MOST_LETTERS - 1)) + "…";
    }
}
