package org.tunewright.design.advice;

import java.util.List;
import org.tunewright.design.evaluation.Figures;

/**
 * What to solder.
 *
 * @param kit the name of the kit
 * @param choices one for each number of parts that gains anything, from the bare antenna on
 * @param recommended one of them
 * @param reason why, in a few sentences
 * @param warnings what to beware of
 */
public record Recommendation(
        String kit, List<Choice> choices, Choice recommended, String reason, List<String> warnings) {
    /** What to do, in a few words. */
    public String headline() {
        return recommended.isBare() ? "No network is needed" : "Fit " + Figures.parts(recommended.size());
    }
}
