package org.tunewright.workbench.internal.views;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Recommender;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Work;

/**
 * Keeps the recommendation of the design in front up to date.
 *
 * <p>After an edit, a new search replaces the one that runs, and each answer shows as it improves. Live sweeps come faster
 * than answers, so there each search runs to its end while the last answer stays, and the next takes the newest sweep. To
 * keep up, it tries only small networks until the sweeps cease.
 */
final class RecommendationSearch {
    /** Each part more makes a search about twice as long. This many keep up with a hand that bends a wire. */
    private static final int LIVE_PARTS = 3;
    /** When no sweep has come for this long, all sizes are tried. Most analysers take less for a sweep. */
    private static final int REST_MILLIS = 2000;

    private final Map<DesignSession, Found> found = new WeakHashMap<>();
    private final Control owner;
    private final Supplier<Optional<DesignSession>> session;
    private final Runnable changed;
    private final Work work;

    /** The last is told when the answer or its text has changed. */
    RecommendationSearch(Control owner, Supplier<Optional<DesignSession>> session, Runnable changed) {
        this.owner = owner;
        this.session = session;
        this.changed = changed;
        work = new Work(owner, this::refuse);
        work.onCancel(
                () -> refuse("The search was stopped. A change to the goal, the kit or the board starts it again."));
    }

    /** The best so far for the design in front. */
    Optional<Recommendation> answer() {
        return results().answer;
    }

    /** What stands in place of an answer while there is none. */
    String headline() {
        return results().complete ? "No answer" : "Searching...";
    }

    /** How far the search has come, or why there is no answer. It may be empty. */
    String status() {
        return (results().message + (isInterim() ? " Still searching..." : "")).strip();
    }

    /** Whether the answer is only the best so far. */
    boolean isInterim() {
        Found results = results();
        return results.answer.isPresent() && !results.complete && !results.inherited;
    }

    /** Another design is in front. Only whole answers are kept for when theirs comes back. */
    void switched() {
        work.abandon();
        found.values().removeIf(results -> !results.complete || results.brief);
    }

    /** Searches if the design puts another question than the one that was answered, and it is the time for it. */
    void follow(DesignSession open) {
        if (open.isLive() || open.isCurrent()) {
            work.follow(open.isLive() && !results().rested, () -> {
                if (!Question.of(open).equals(results().question)) {
                    search(open, open.isLive() && answer().isPresent(), false);
                }
            });
        }
    }

    private Found results() {
        return session.get().map(found::get).orElseGet(() -> new Found(Question.UNASKED, false));
    }

    private void search(DesignSession open, boolean keepsAnswer, boolean rested) {
        Found results = new Found(Question.of(open), rested);
        if (keepsAnswer) {
            results.inherit(results());
        }
        found.put(open, results);
        work.abandon();
        Optional<Evaluation> subject =
                open.evaluation().filter(shown -> shown.scenario().isPresent());
        if (subject.isEmpty()) {
            refuse(open.summary());
            return;
        }
        Recommender recommender =
                new Recommender(subject.get(), open.file()).toOrder().overReachedBand();
        int liveParts = Math.max(LIVE_PARTS, results.partsNeeded);
        results.brief = keepsAnswer && !rested && liveParts < recommender.mostParts();
        if (results.brief) {
            recommender.withParts(liveParts);
        }
        work.start(
                open,
                "Finding what to solder",
                monitor -> {
                    Consumer<Runnable> reporter = work.reporter();
                    return recommender.run(
                            soFar -> {
                                if (!keepsAnswer) {
                                    reporter.accept(() -> take(results, soFar));
                                }
                            },
                            monitor);
                },
                answer -> finish(open, results, answer, liveParts));
        if (!keepsAnswer) {
            changed.run();
        }
    }

    private void finish(DesignSession open, Found results, Recommendation answer, int liveParts) {
        results.complete = true;
        if (results.brief) {
            results.message = "Live, up to " + Figures.parts(liveParts) + " are tried; pause for more.";
            owner.getDisplay().timerExec(REST_MILLIS, () -> {
                if (!owner.isDisposed() && results() == results) {
                    search(open, true, true);
                }
            });
        } else {
            results.message = "";
            results.partsNeeded = answer.recommended().size();
        }
        take(results, answer);
    }

    private void take(Found results, Recommendation answer) {
        results.answer = Optional.of(answer);
        results.inherited = false;
        changed.run();
    }

    private void refuse(String message) {
        Found results = results();
        results.message = message;
        results.complete = true;
        // An earlier sweep's answer must not pass for this one's.
        results.answer = results.answer.filter(answer -> !results.inherited);
        changed.run();
    }

    /** What has been found for one question so far. */
    private static final class Found {
        private final Question question;
        /** Whether the search began because the sweeps had ceased. It gives way if they go on. */
        private final boolean rested;

        private Optional<Recommendation> answer = Optional.empty();
        private String message = "";
        private boolean complete;
        /** Whether the answer is still that of an earlier sweep. */
        private boolean inherited;
        /** Whether only small networks are tried. */
        private boolean brief;
        /** The size that the last search over all sizes recommended. Live searches go at least that far. */
        private int partsNeeded;

        Found(Question question, boolean rested) {
            this.question = question;
            this.rested = rested;
        }

        void inherit(Found earlier) {
            answer = earlier.answer;
            message = earlier.message;
            partsNeeded = earlier.partsNeeded;
            inherited = true;
        }
    }
}
