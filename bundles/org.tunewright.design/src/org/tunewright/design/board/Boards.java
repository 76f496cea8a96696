package org.tunewright.design.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.stock.Cables;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.NamedKit;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.CableItem;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.LineItem;
import org.tunewright.model.RunItem;
import org.tunewright.model.TrackItem;
import org.tunewright.model.TwoPortItem;
import org.tunewright.model.UnusedItem;

/** The boards of a design. Plain footprints are only a rule on the form of a network. Anything more is part of the circuit. */
public final class Boards {
    private Boards() {}

    /** Whether the board is part of the circuit. */
    public static boolean isCircuit(Design design) {
        return design.getBoard().getPcb() != null
                || !design.getBoard().getPaths().stream().allMatch(Boards::isPlain)
                || !design.getBoard().getSites().isEmpty();
    }

    /** What lies between the antenna and a feed's source. Feeds count from 0. */
    public static List<BoardItem> itemsOf(Design design, int feed) {
        int port = Feeds.of(design).get(feed).port();
        return design.getBoard().getPaths().stream()
                .filter(path -> path.getPort() == port || path.getPort() == 0)
                .max(Comparator.comparingInt(BoardPath::getPort))
                .<List<BoardItem>>map(BoardPath::getItems)
                .orElseGet(() -> unstated(design));
    }

    /** Whether a way is no more than footprints, the same for every feed. */
    private static boolean isPlain(BoardPath path) {
        return path.getPort() == 0
                && path.getItems().stream()
                        .allMatch(item -> item instanceof FootprintItem site
                                && !site.isDecided()
                                && site.getName().isEmpty());
    }

    /** Any ladder or, where the parts go at sites, none. */
    private static List<BoardItem> unstated(Design design) {
        return design.getBoard().getSites().isEmpty() ? List.of(DesignFactory.eINSTANCE.createRunItem()) : List.of();
    }

    /** A feed's footprints. */
    public static List<FootprintItem> footprintsOf(Design design, int feed) {
        return itemsOf(design, feed).stream()
                .filter(FootprintItem.class::isInstance)
                .map(FootprintItem.class::cast)
                .toList();
    }

    /** The items of a kind, on all the boards. */
    public static <T extends BoardItem> List<T> allOf(Design design, Class<T> kind) {
        return design.getBoard().getPaths().stream()
                .flatMap(path -> path.getItems().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Whether an element is a part that the board has decided. */
    public static boolean isDecided(Element element) {
        boolean decided = element.getSite() != null
                ? element.getSite().isDecided()
                : element.getFootprint() != null && element.getFootprint().isDecided();
        return decided && element.isLocked();
    }

    /** A feed's board without its physics: one slot for each item. It is enough to tell where each part goes. */
    public static Layout outlineOf(Design design, int feed) {
        return new Layout(itemsOf(design, feed).stream()
                .<Slot>map(item -> switch (item) {
                    case FootprintItem site -> new Slot.Footprint(connectionOf(site), 0, 0);
                    case RunItem run -> Slot.Run.PLAIN;
                    default -> new Slot.Fixed(Block.VACANT);
                })
                .toList());
    }

    /** A feed's board as the circuit has it, on the design's cross-section or on an equal one. */
    public static Layout layoutOf(Design design, int feed, Optional<Pcb> pcb) {
        return isCircuit(design) ? layoutOf(design, itemsOf(design, feed), pcb) : Layout.FREE;
    }

    /** Some items with the strays that the design's kit has on a cross-section. */
    public static Layout layoutOf(Design design, List<BoardItem> items, Optional<Pcb> pcb) {
        NamedKit kit = Kits.nearest(design);
        // Lines and stubs join each other with no pad and no pitch.
        Optional<Pcb> mounting =
                pcb.filter(any -> !Kits.isOfLines(design) || items.stream().anyMatch(FootprintItem.class::isInstance));
        double pad = mounting.map(given -> given.pad(kit.size())).orElse(0.0);
        double via = pcb.map(Pcb::via).orElse(0.0);
        double link = pcb.map(given -> given.link(Kits.linkOf(design))).orElse(0.0);
        // A layout has all its tracks, so footprints with none between them touch.
        Block pitch = mounting.filter(given -> design.getBoard().getLayout() == null && given.pitch(kit.size()) > 0)
                .map(given -> new Block(new LineSection.Track(given, given.pitch(kit.size()), 0)))
                .orElse(Block.VACANT);
        List<Slot> slots = new ArrayList<>();
        boolean behindPads = false;
        for (BoardItem item : items) {
            boolean pads = hasPads(item);
            if (pads && behindPads && pitch != Block.VACANT) {
                slots.add(new Slot.Fixed(pitch));
            }
            behindPads = pads;
            slots.add(
                    switch (item) {
                        case FootprintItem site ->
                            new Slot.Footprint(connectionOf(site), pad, site.isShunt() ? via : link);
                        case UnusedItem site ->
                            new Slot.Fixed(new Slot.Footprint(
                                            site.isShunt() ? Connection.SHUNT : Connection.SERIES,
                                            pad,
                                            site.isShunt() ? via : link)
                                    .unused());
                        case RunItem run -> new Slot.Run(pad, via, pitch);
                        default -> new Slot.Fixed(blockOf(item, pcb, design));
                    });
        }
        // A decided part has its own footprint, even where no stray tells one from another.
        return new Layout(slots, true).with(new Slot.Pins(pad, via));
    }

    /** The metres between neighbouring footprints, if the design has such and leaves their spacing to the size of its parts. */
    public static OptionalDouble assumedPitchOf(Design design) {
        if (design.getBoard().getPcb() == null
                || design.getBoard().getPcb().isSetPitch()
                || design.getBoard().getLayout() != null
                || Kits.isOfLines(design)) {
            return OptionalDouble.empty();
        }
        boolean neighbours = IntStream.range(0, Feeds.of(design).size())
                .mapToObj(feed -> itemsOf(design, feed))
                .anyMatch(items -> IntStream.range(0, items.size())
                        .anyMatch(i -> items.get(i) instanceof RunItem
                                || i > 0 && hasPads(items.get(i - 1)) && hasPads(items.get(i))));
        return neighbours ? OptionalDouble.of(Kits.nearest(design).size().pitch()) : OptionalDouble.empty();
    }

    private static boolean hasPads(BoardItem item) {
        return item instanceof FootprintItem || item instanceof UnusedItem;
    }

    /** A track, a cable, a two-port or a footprint that stays unused, in a few words. */
    public static String labelOf(BoardItem item) {
        return switch (item) {
            case TrackItem track -> "track";
            case CableItem cable -> cable.getCable().getLiteral();
            case UnusedItem site -> (site.getName() + (site.isShunt() ? " open" : " link")).strip();
            case TwoPortItem twoPort -> Ports.labelOf(twoPort);
            default -> throw new IllegalArgumentException(item.eClass().getName());
        };
    }

    /** What a track or a cable is called among a design's: "track2" for the second of its kind from the antenna. */
    public static String nameOf(LineItem line, List<LineItem> all) {
        return (line instanceof TrackItem ? "track" : "cable")
                + (1
                        + all.stream()
                                .filter(other -> other.eClass() == line.eClass())
                                .toList()
                                .indexOf(line));
    }

    /** How a footprint is wired. */
    public static Connection connectionOf(FootprintItem footprint) {
        return footprint.isShunt() ? Connection.SHUNT : Connection.SERIES;
    }

    private static Block blockOf(BoardItem item, Optional<Pcb> pcb, Design design) {
        if (item instanceof LineItem line && line.getLength() == 0) {
            return Block.VACANT;
        }
        return new Block(
                switch (item) {
                    case TrackItem track ->
                        new LineSection.Track(pcb.orElseThrow(), track.getLength(), track.getWidth());
                    case CableItem cable ->
                        new LineSection.Lead(Cables.typeOf(cable.getCable()), cable.getLength(), Legs.of(design));
                    case TwoPortItem balun when Ports.isBalun(balun) -> Ports.balunOf(balun, design);
                    default -> Ports.twoPortOf((TwoPortItem) item);
                });
    }
}
