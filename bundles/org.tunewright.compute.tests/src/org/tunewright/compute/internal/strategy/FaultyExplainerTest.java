package org.tunewright.compute.internal.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Conformance;
import org.tunewright.compute.strategy.Explainer;

/** Whatever an explainer does, its candidate arrives. */
class FaultyExplainerTest {
    private static final Candidate BARE = new Candidate(
            "mine", FullAssessment.of(Conformance.problems().firstEntry().getValue(), Ladder.EMPTY));

    private static Explanations of(Explainer explainer, Duration patience) {
        return new Explanations("Mine", () -> explainer, Arguments.of(Map.of()), patience);
    }

    private static String said(String text) {
        return of((candidate, arguments) -> text, Explanations.USUAL_PATIENCE)
                .of(BARE)
                .explanation();
    }

    @Test
    void aTextBecomesOneShortParagraph() {
        assertEquals("a [31m <b> c", said(" a\u001b[31m\r\n<b>\ud800c\n"));
        assertEquals("📡".repeat(Explainer.MOST_LETTERS - 1) + "…", said("📡".repeat(5000)));
    }

    @Test
    void oneThatThrowsIsNamed() {
        Explanations explanations = of(
                (candidate, arguments) -> {
                    throw new StackOverflowError("deep");
                },
                Explanations.USUAL_PATIENCE);
        assertEquals(BARE, explanations.of(BARE));
        assertSame(explanations.of(BARE), explanations.of(BARE));
        assertTrue(explanations.fault().orElseThrow().matches("Mine failed to explain.*deep"));
    }

    @Test
    void oneThatHangsIsNamed() {
        Explanations explanations = of(
                (candidate, arguments) -> {
                    while (!Thread.interrupted()) {
                        LockSupport.park();
                    }
                    return "late";
                },
                Duration.ofMillis(20));
        assertEquals(BARE, explanations.of(BARE));
        assertEquals(
                "Mine did not explain a network in time.", explanations.fault().orElseThrow());
    }
}
