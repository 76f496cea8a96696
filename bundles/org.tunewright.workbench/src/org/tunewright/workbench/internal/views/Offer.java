package org.tunewright.workbench.internal.views;

import java.util.List;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.network.Networks;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.Design;

/**
 * The row that the Recommendation view shows.
 *
 * @param text what is said of it
 * @param built the open design as it was, with the row applied
 * @param step what to do next
 */
record Offer(AnswerText text, Design built, String step) {
    /** Whether applying it would leave a design's parts and dimensions as they are. */
    boolean isIn(Design design) {
        return Networks.hasSameParts(design, built) && dimensionsOf(design).equals(dimensionsOf(built));
    }

    private static List<Double> dimensionsOf(Design design) {
        return Dimensions.of(design).stream().map(AntennaDimension::getValue).toList();
    }
}
