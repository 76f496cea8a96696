package org.tunewright.design.network;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.goal.Feeds;
import org.tunewright.model.BoardItem;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.Reactor;
import org.tunewright.model.RunItem;
import org.tunewright.model.SwitchElement;

/** A design's network in rows, as a schematic shows it: one for each feed and each site, and one for the throws of a switch. */
public final class Sheet {
    private Sheet() {}

    /** The rows from the top down. */
    public static List<Row> rowsOf(Design design) {
        List<Feed> feeds = Feeds.of(design);
        List<Row> rows = new ArrayList<>();
        for (int feed = 0; feed < feeds.size(); feed++) {
            rows.add(new Row(
                    feed,
                    feeds.get(feed).port(),
                    Stream.concat(Stream.of(new Cell.Driver(feed)), ladderOf(design, feed).reversed().stream())
                            .toList()));
        }
        design.getBoard()
                .getSites()
                .forEach(site -> rows.add(new Row(
                        Row.SITE, site.getPort(), List.of(new Cell.Site(site, PortSites.elementOf(design, site))))));
        List<Element> apertures =
                design.getElements().stream().filter(Wiring::isAperture).toList();
        List<Cell> thrown = Stream.<Stream<Cell>>of(
                        Wiring.strays(design).stream()
                                .map(stray -> new Cell.Throw(stray.getThrowNumber(), Optional.of(stray))),
                        IntStream.rangeClosed(1, Wiring.throwCount(design))
                                .mapToObj(number -> new Cell.Throw(number, Wiring.throwOf(design, number))),
                        apertures.stream().map(Cell.Fitted::new),
                        Wiring.switchOf(design).filter(found -> !Wiring.isAperture(found)).stream()
                                .map(found -> new Cell.Terminals(found.getName())))
                .flatMap(cells -> cells)
                .toList();
        if (!thrown.isEmpty()) {
            rows.add(new Row(
                    Row.THROWS,
                    apertures.isEmpty() ? 0 : ((SwitchElement) apertures.getFirst()).getAperturePort(),
                    thrown));
        }
        return rows;
    }

    /** A feed's places from the antenna on. Without a board, or if the ladder does not fit it, they are the elements alone. */
    public static List<Cell> ladderOf(Design design, int feed) {
        List<Element> elements = Wiring.ladderElements(design, feed);
        Optional<List<Entry>> entries = Placement.entriesOf(design, feed);
        if (entries.isEmpty()) {
            return elements.stream().<Cell>map(Cell.Fitted::new).toList();
        }
        Iterator<BoardItem> blocks = Boards.itemsOf(design, feed).stream()
                .filter(item -> !(item instanceof FootprintItem || item instanceof RunItem))
                .iterator();
        List<Cell> cells = new ArrayList<>();
        int footprints = 0;
        for (Entry entry : entries.get()) {
            footprints += entry.slot() instanceof Slot.Footprint ? 1 : 0;
            if (entry.isFitted()) {
                cells.add(new Cell.Fitted(elements.get(entry.index())));
            } else if (entry.slot() instanceof Slot.Footprint site) {
                cells.add(new Cell.Unused(feed, footprints, site.connection()));
            } else {
                cells.add(new Cell.Fixed(feed, blocks.next()));
            }
        }
        return cells;
    }

    /** Whether a design has footprints, and each of its ladders fits them. */
    public static boolean fitsBoard(Design design) {
        return IntStream.range(0, Feeds.of(design).size())
                        .anyMatch(feed -> !Boards.footprintsOf(design, feed).isEmpty())
                && Placement.misfit(design).isEmpty();
    }

    /**
     * Puts elements, new or not, into a feed's ladder.
     *
     * @param antennaSide the element that they come after, counted from the antenna; none for the antenna itself
     * @param footprint that the first of them is to take, from 1; 0 for the first that suits it
     */
    public static void putInLadder(
            Design design, List<Element> moved, int feed, Optional<Element> antennaSide, int footprint) {
        List<Feed> feeds = Feeds.of(design);
        List<Element> order = new ArrayList<>(design.getElements());
        order.removeAll(moved);
        order.addAll(antennaSide.map(order::indexOf).orElse(-1) + 1, moved);
        for (Element element : moved) {
            element.setPort(feeds.size() > 1 ? feeds.get(feed).port() : 0);
            element.setThrowNumber(0);
            element.setSite(null);
            Footprints.put(
                    design, feed, element, element == moved.getFirst() && Boards.isCircuit(design) ? footprint : 0);
        }
        ECollections.setEList(design.getElements(), order);
        Placement.name(design);
    }

    /** Puts an inductor or a capacitor, new or not, at a throw. The part that was there is taken out or, if the new one comes from a throw, goes to that. */
    public static void putAtThrow(Design design, Reactor part, int number) {
        Wiring.throwOf(design, number).filter(old -> old != part).ifPresent(old -> {
            if (part.getThrowNumber() > 0) {
                old.setThrowNumber(part.getThrowNumber());
            } else {
                design.getElements().remove(old);
            }
        });
        part.setThrowNumber(number);
        part.setPort(0);
        part.setSite(null);
        part.setFootprint(null);
        part.setShunt(false);
        part.setPadCapacitance(0);
        if (!design.getElements().contains(part)) {
            design.getElements().add(part);
        }
    }

    /** Takes elements out. The throws go with the last switch. */
    public static void remove(Design design, List<Element> elements) {
        design.getElements().removeAll(elements);
        if (design.getElements().stream().noneMatch(SwitchElement.class::isInstance)) {
            design.getElements().removeIf(element -> element.getThrowNumber() > 0);
        }
    }

    /**
     * One row.
     *
     * @param feed counted from 0, {@link #THROWS} or {@link #SITE}
     * @param port the antenna's port at its end, from 1; 0 for the antenna's one impedance, and for the throws of a switch in the ladder
     * @param cells from the left, where the source is
     */
    public record Row(int feed, int port, List<Cell> cells) {
        /** In place of a feed, for the row of the throws. */
        public static final int THROWS = -1;

        /** The same for the row of a site. */
        public static final int SITE = -2;
    }
}
