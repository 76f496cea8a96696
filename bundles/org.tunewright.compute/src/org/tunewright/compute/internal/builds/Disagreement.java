package org.tunewright.compute.internal.builds;

import java.util.List;

/**
 * Builds that cannot all be as they were stated. No verdict that rests on them is sure.
 *
 * @param suspects the names of the builds to check
 * @param explanation what is wrong and what would fit, in a few sentences
 */
public record Disagreement(List<String> suspects, String explanation) {
    /** What stands in the place of a verdict. */
    public String headline() {
        return "In doubt: the builds disagree. Check " + String.join(" and ", suspects);
    }
}
