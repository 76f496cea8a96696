package org.tunewright.design.board;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.LineItem;
import org.tunewright.model.RunItem;
import org.tunewright.model.TrackItem;

/** What makes the boards of a design sound. Each refusal names the item and the cause. */
public final class BoardRules {
    private static final int MOST_ITEMS = 64;

    /** In metres: more than any feed line, and than any board. */
    private static final double LONGEST_CABLE = 2000;

    private static final double LONGEST_TRACK = 2;

    private BoardRules() {}

    /** Throws an {@link InputException} if the boards of a design, or its cross-section, are not sound. */
    public static void check(Design design) {
        Optional<Pcb> pcb = CrossSections.pcbOf(design);

        Boards.allOf(design, LineItem.class).forEach(line -> check(line, pcb));
        checkPaths(design);
    }

    /** The same for one track or cable. */
    public static void check(LineItem line, Optional<Pcb> pcb) {
        double longest = line instanceof TrackItem ? LONGEST_TRACK : LONGEST_CABLE;
        if (!(line.getLength() >= 0 && line.getLength() <= longest)) {
            throw new InputException("The length of a " + Boards.labelOf(line) + " must be from 0 to "
                    + Unit.METRE.format(longest) + ", not " + Unit.METRE.format(line.getLength()) + ".");
        }
        if (line instanceof TrackItem track) {
            pcb.orElseThrow(() -> new InputException("The board's track of " + Length.format(line.getLength())
                            + " needs a cross-section. Name the PCB (--pcb), such as 4-layer."))
                    .requireModelled(InputException.requireNotNegative("track's width", track.getWidth()), 0);
        }
    }

    /** The same for how the ways are made up. */
    public static void checkPaths(Design design) {
        Set<Integer> ports = new HashSet<>();
        for (BoardPath path : design.getBoard().getPaths()) {
            if (!ports.add(path.getPort())) {
                throw new InputException("A feed has two boards. Give one for each, as in 1=8mm,pi, or one for all.");
            }
            checkSites(path.getItems());
        }
    }

    /** The same for the items of one way. */
    public static void checkSites(List<BoardItem> items) {
        long runs = items.stream().filter(RunItem.class::isInstance).count();
        long footprints = items.stream().filter(FootprintItem.class::isInstance).count();
        long open = items.stream()
                .filter(item -> item instanceof FootprintItem site && !site.isDecided())
                .count();
        if (runs > 1 || runs == 1 && footprints > 0 || runs + footprints == 0) {
            throw new InputException("A board has either footprints, or \"any\" once in their place.");
        }
        if (open > Layout.MOST_FOOTPRINTS || items.size() > MOST_ITEMS) {
            throw new InputException("A board has at most " + Layout.MOST_FOOTPRINTS + " footprints to fill and "
                    + MOST_ITEMS + " items, not " + open + " and " + items.size() + ".");
        }
    }
}
