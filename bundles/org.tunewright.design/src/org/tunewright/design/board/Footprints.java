package org.tunewright.design.board;

import java.util.List;
import org.tunewright.design.goal.Feeds;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;

/** The footprints of a design's boards, and the references from its parts to them. */
public final class Footprints {
    private Footprints() {}

    /** The number of an element's footprint, from 1 at the antenna; 0 if it names none. */
    public static int numberOf(Element element) {
        return element.getFootprint() != null && element.getFootprint().eContainer() instanceof BoardPath path
                ? 1
                        + path.getItems().stream()
                                .filter(FootprintItem.class::isInstance)
                                .toList()
                                .indexOf(element.getFootprint())
                : 0;
    }

    /** Puts an element of a feed on the footprint of a number. With 0, or one that the board lacks, it takes the first that suits it. */
    public static void put(Design design, int feed, Element element, int number) {
        List<FootprintItem> sites = Boards.footprintsOf(design, feed);
        element.setFootprint(number > 0 && number <= sites.size() ? sites.get(number - 1) : null);
    }

    /**
     * Makes the parts of a design and of its builds refer to its own boards. One that comes from another design, or from a
     * board that was replaced, takes the footprint of the same number.
     */
    public static void rebind(Design design) {
        design.eAllContents().forEachRemaining(each -> {
            if (each instanceof Element element && element.getFootprint() != null) {
                put(design, Feeds.feedOf(design, element), element, numberOf(element));
            }
        });
    }
}
