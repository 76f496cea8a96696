package org.tunewright.design.advice;

import java.util.List;
import java.util.Optional;
import org.tunewright.design.evaluation.Figures;

/**
 * What to solder.
 *
 * @param kit the name of the kit
 * @param choices one for each number of parts that gains anything, from the bare antenna on
 * @param recommended one of the {@link #rows()}
 * @param reason why, in a few sentences
 * @param warnings what to beware of
 * @param rework the same seen from a build or a drawn board, if there is one
 * @param beyondRatings whether the recommended one misses the goal because the kit's parts do not bear the power
 * @param drawn how many parts of each choice the layout keeps
 */
public record Recommendation(
        String kit,
        List<Choice> choices,
        Choice recommended,
        String reason,
        List<String> warnings,
        Optional<Rework> rework,
        boolean beyondRatings,
        int drawn) {

    /** What to choose from, in the order in which it is shown. */
    public List<Choice> rows() {
        return rework.map(Rework::rows).orElse(choices);
    }

    /** The title of the column that tells the rows apart. */
    public String rowTitle() {
        return isAfterBuild() ? "Changes" : "Parts";
    }

    /** What that column says of a row. */
    public String labelOf(Choice row) {
        return rework.filter(found -> row == found.present())
                .map(found -> found.standing().label())
                .orElseGet(() -> String.valueOf(
                        isAfterBuild() ? rework.orElseThrow().swapsFor(row).size() : row.size()));
    }

    /** The verdict on a row and what to do, in a few words. */
    public String headlineOf(Choice row) {
        if (beyondRatings && row == recommended) {
            return "Goal missed: this kit has no network for that power. The best within the kit's ratings has VSWR "
                    + Figures.vswr(row.assessment().worstVswr());
        }
        return rework.map(found -> found.headlineOf(row)).orElseGet(() -> row.headline(drawn));
    }

    /** The same for the recommended one. */
    public String headline() {
        return headlineOf(recommended);
    }

    /** The reason or, for another of the rows, its own figures. */
    public String reasonFor(Choice choice) {
        return choice == recommended
                ? reason
                : rework.map(found -> found.wordsFor(choice, choice) + " ").orElse("")
                        + new Reason(choices, choice).figures();
    }

    private boolean isAfterBuild() {
        return rework.filter(found -> found.standing().soldered()).isPresent();
    }
}
