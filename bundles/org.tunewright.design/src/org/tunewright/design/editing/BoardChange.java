package org.tunewright.design.editing;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Placement;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.RunItem;
import org.tunewright.model.UnusedItem;

/** Replaces the boards of a design, and moves its parts onto the new ones. */
public final class BoardChange {
    private BoardChange() {}

    /**
     * The parts that the old boards decided go with them.
     *
     * @param fitted the parts that some of the new footprints bring; those on decided ones are locked
     */
    public static void replace(Design design, List<BoardPath> paths, Map<FootprintItem, Element> fitted) {

        design.getElements()
                .removeAll(design.getElements().stream()
                        .filter(element -> Boards.isDecided(element) && element.getSite() == null)
                        .toList());
        List<List<Connection>> before = connectionsOf(design);
        design.getBoard().getPaths().clear();
        List<BoardItem> only = paths.size() == 1 && paths.getFirst().getPort() == 0
                ? paths.getFirst().getItems()
                : List.of();
        // Room for any ladder is what a design without a board has.
        if (!design.getBoard().getSites().isEmpty() || only.size() != 1 || !(only.getFirst() instanceof RunItem)) {
            design.getBoard().getPaths().addAll(paths);
        }
        if (!connectionsOf(design).equals(before)) {
            design.getElements().forEach(element -> element.setFootprint(null));
        }
        Footprints.rebind(design);
        IntStream.range(0, Feeds.of(design).size()).forEach(feed -> fit(design, feed, fitted));
        Placement.name(design);
    }

    /**
     * Gives a way with no footprint room for any ladder at its source's end.
     *
     * @throws InputException if it has too many items
     */
    public static BoardPath complete(BoardPath path) {
        if (path.getItems().stream().noneMatch(item -> item instanceof FootprintItem || item instanceof RunItem)) {
            path.getItems().add(DesignFactory.eINSTANCE.createRunItem());
        }
        BoardRules.checkSites(path.getItems());
        return path;
    }

    /** Puts a decided part in series at the antenna's end of a design's one board. */
    static void prepend(Design design, Element part) {
        FootprintItem first = DesignFactory.eINSTANCE.createFootprintItem();
        first.setDecided(true);
        BoardPath path = DesignFactory.eINSTANCE.createBoardPath();
        path.getItems().add(first);
        Map<FootprintItem, Element> fitted = new HashMap<>(Map.of(first, part));
        for (BoardItem item : Boards.itemsOf(design, 0)) {
            path.getItems().add(EcoreUtil.copy(item));
            design.getElements().stream()
                    .filter(element -> element.getFootprint() == item && Boards.isDecided(element))
                    .forEach(element ->
                            fitted.put((FootprintItem) path.getItems().getLast(), EcoreUtil.copy(element)));
        }
        replace(design, List.of(complete(path)), fitted);
    }

    /** A footprint that stays without a part. */
    public static UnusedItem unused(boolean shunt, String name) {
        UnusedItem item = DesignFactory.eINSTANCE.createUnusedItem();
        item.setShunt(shunt);
        item.setName(name);
        return item;
    }

    /** Each goes behind the parts that fit before its footprint. */
    private static void fit(Design design, int feed, Map<FootprintItem, Element> fitted) {
        List<FootprintItem> sites = Boards.footprintsOf(design, feed);
        Iterator<Element> others = Wiring.ladderElements(design, feed).iterator();
        Optional<Element> waiting = Optional.empty();
        Optional<Element> last = Optional.empty();
        for (int place = 0; place < sites.size(); place++) {
            FootprintItem site = sites.get(place);
            waiting = waiting.or(() -> others.hasNext() ? Optional.of(others.next()) : Optional.empty());
            int number = place + 1;
            if (fitted.containsKey(site)) {
                // One board may serve several feeds, and each needs a part of its own.
                Element element = feed == 0 ? fitted.get(site) : EcoreUtil.copy(fitted.get(site));
                element.setName(Elements.freeName(element, design.getElements()));
                element.setLocked(element.isLocked() || site.isDecided());
                Sheet.putInLadder(design, List.of(element), feed, last, number);
                last = Optional.of(element);
            } else if (waiting.filter(next -> Footprints.numberOf(next) <= number
                            && Elements.toPart(next).connection() == Boards.connectionOf(site))
                    .isPresent()) {
                last = waiting;
                waiting = Optional.empty();
            }
        }
    }

    private static List<List<Connection>> connectionsOf(Design design) {
        return IntStream.range(0, Feeds.of(design).size())
                .mapToObj(feed -> Boards.footprintsOf(design, feed).stream()
                        .map(Boards::connectionOf)
                        .toList())
                .toList();
    }
}
