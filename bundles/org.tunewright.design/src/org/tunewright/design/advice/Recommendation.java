package org.tunewright.design.advice;

import java.util.List;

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
    /** The verdict and what to do, in a few words. */
    public String headline() {
        return recommended.headline();
    }

    /** The reason or, for another of the choices, its own figures. */
    public String reasonFor(Choice choice) {
        return choice == recommended ? reason : new Reason(choices, choice).figures();
    }
}
