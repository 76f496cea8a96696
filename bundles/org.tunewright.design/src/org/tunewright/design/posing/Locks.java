package org.tunewright.design.posing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.stock.Stock;
import org.tunewright.design.board.Boards;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.KitChoice;
import org.tunewright.model.WoundKit;

/** Where a search may put parts, and which of a design's own stay in their places. */
public final class Locks {
    private Locks() {}

    /**
     * The footprints of a design's board, with some of its elements in their places.
     *
     * @throws InputException if those do not fit, or a layout has no free footprint
     */
    public static Sites onFootprints(Posed posed, Predicate<Element> stays) {
        return keeping(posed, true, stays);
    }

    static Sites sitesOf(Posed posed, Task task) {
        Sites sites = keeping(posed, task.freedom() != Task.Freedom.ANY_NETWORK, task.stays());
        if (task.freedom() == Task.Freedom.FREE_FOOTPRINTS) {
            return sites;
        }
        // The number of parts includes those that the user has locked, but not the board's own.
        return sites.counting(IntStream.range(0, sites.layouts().size())
                .map(feed -> sites.layouts().get(feed).locked().partCount()
                        - decidedOn(posed.design(), sites.layouts().get(feed), feed))
                .max()
                .orElseThrow());
    }

    private static int decidedOn(Design design, Layout layout, int feed) {
        List<Element> elements =
                layout.isOfPorts() ? PortSites.elementsOf(design) : Wiring.ladderElements(design, feed);
        return (int) elements.stream()
                .filter(element -> Boards.isDecided(element) && !element.isBypassed())
                .count();
    }

    private static Sites keeping(Posed posed, boolean onFootprints, Predicate<Element> stays) {
        Design design = posed.design();
        Optional.ofNullable(design.getBoard().getLayout())
                .flatMap(Roles::refusal)
                .ifPresent(refusal -> {
                    throw new InputException(refusal);
                });
        Setting setting = posed.requireScenario().setting();
        // Plain footprints are no part of the circuit, so the setting does not know them.
        List<Layout> boards = onFootprints && !Boards.isCircuit(design)
                ? IntStream.range(0, setting.feeds().size())
                        .mapToObj(feed -> Boards.outlineOf(design, feed))
                        .toList()
                : setting.layouts();
        List<Element> elements = Networks.activeElements(design);
        List<Integer> locked = IntStream.range(0, elements.size())
                .filter(index -> stays.test(elements.get(index)))
                .boxed()
                .toList();
        return Sites.keeping(
                boards,
                posed.network(),
                locked.stream().map(posed.network().valued()::get).toList(),
                locked.stream()
                        .map(index -> Elements.toleranceOf(elements.get(index)) / 100)
                        .toList());
    }

    /** Whether a design has locked parts that the strategies' networks replace, since its rules do not keep them. */
    public static boolean areReplaced(Design design) {
        return !design.getRules().isKeepLocked()
                && Networks.activeElements(design).stream()
                        .anyMatch(part -> part.isLocked() && !Boards.isDecided(part));
    }

    /** The parts of a design's network that stay. */
    public static List<Part> partsOf(Posed posed, Predicate<Element> stays) {
        List<Element> elements = Networks.activeElements(posed.design());
        return IntStream.range(0, elements.size())
                .filter(index -> stays.test(elements.get(index)))
                .mapToObj(posed.network().valued()::get)
                .toList();
    }

    /** A scenario in which a design's own values may move. A part that its kit cannot supply stays, as a locked one does. */
    static FullScenario forValues(FullScenario stocked, Posed posed, Task task) {
        FullScenario locked = stocked.locking(partsOf(posed, task.stays()));
        List<Element> elements = Networks.activeElements(posed.design());
        List<Part> foreign = new ArrayList<>();
        boolean catalog = posed.design().getRules().getCatalog() != null;
        for (int i = 0; i < elements.size() && (task.kit().isPresent() || catalog); i++) {
            Part part = posed.network().valued().get(i);
            boolean supplied =
                    task.kit().map(kit -> supplies(kit, stocked.stock(), part)).orElse(!hasWinding(part));
            if (!supplied && !locked.sites().isLocked(part)) {
                foreign.add(part);
                String stock = task.kit().isPresent() ? "kit" : "catalogue";
                task.warnings()
                        .accept("The design's " + stock + " has no part like "
                                + elements.get(i).getName() + ", so that stays as it is. Clear the " + stock
                                + " to let it move.");
            }
        }
        return locked.locking(foreign);
    }

    /** Coils that share a field are wound, and never bought one by one. */
    private static boolean supplies(KitChoice kit, Stock stock, Part part) {
        boolean winds = kit instanceof WoundKit || Kits.namedBy(kit).orElse(null) == GenericKit.WOUND;
        return !(part.nominal() instanceof Part.Trap)
                && (winds || !hasWinding(part))
                && !(stock.lines().exist()
                        && part.components().stream()
                                .anyMatch(piece -> stock.shelfOf(piece).isPresent()));
    }

    private static boolean hasWinding(Part part) {
        return Device.in(part).stream()
                .flatMap(device -> device.type().values().stream())
                .anyMatch(value -> value.kind() == DeviceValue.Kind.WINDING);
    }
}
