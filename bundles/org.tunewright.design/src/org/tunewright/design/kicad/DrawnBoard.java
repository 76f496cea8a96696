package org.tunewright.design.kicad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.board.Boards;
import org.tunewright.design.editing.BoardChange;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.Reels;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.Reactor;
import org.tunewright.model.UnusedItem;

/** Makes a design's board from the way that its layout holds, by the {@link Roles} of the footprints. */
public final class DrawnBoard {
    private DrawnBoard() {}

    /** Whether the design's source is the radio's pin. One that is no plain resistance can be nothing else. */
    public static boolean isAtPin(Design design, LayoutFile layout) {
        return layout.isSourceIsPin() || !Sources.sourceOf(design).isResistance();
    }

    /** After a change of the source, takes the radio's own network into the circuit or out of it. */
    public static void followSource(Design design) {
        LayoutFile layout = design.getBoard().getLayout();
        if (layout != null
                && !Roles.with(Role.RADIO, layout).isEmpty()
                && footprintsInCircuit(design, layout).size()
                        != placesOf(design).size()
                && (!isAtPin(design, layout)
                        || Roles.with(Role.RADIO, layout).stream()
                                .allMatch(each -> faultOf(each).isEmpty()))) {
            install(design, true);
        }
    }

    /** The parts that are drawn on the footprints of the design's circuit, if one of them was freed and all can be read. */
    public static Optional<List<Element>> asDrawn(Design design) {
        LayoutFile layout = design.getBoard().getLayout();
        return layout != null && Roles.with(Role.FREE, layout).stream().anyMatch(Roles::hasPart)
                ? drawnElements(design)
                : Optional.empty();
    }

    /** The same whether or not any was freed. */
    public static Optional<List<Element>> drawnElements(Design design) {
        List<DrawnFootprint> drawn = Roles.footprintsOf(design.getBoard().getLayout());
        List<BoardItem> places = placesOf(design);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < Math.min(places.size(), drawn.size()); i++) {
            if (drawn.get(i).getKind() == DrawnKind.UNKNOWN) {
                return Optional.empty();
            }
            if (places.get(i) instanceof FootprintItem site && Roles.hasPart(drawn.get(i))) {
                Element element = elementOf(design, drawn.get(i));
                element.setFootprint(site);
                element.setLocked(site.isDecided());
                elements.add(element);
            }
        }
        return Optional.of(elements).filter(any -> !drawn.isEmpty());
    }

    /** The footprint of the design's layout that has a reference, if it has a layout. */
    public static Optional<DrawnFootprint> footprintOf(Design design, String reference) {
        return Stream.ofNullable(design.getBoard().getLayout())
                .flatMap(layout -> Roles.footprintsOf(layout).stream())
                .filter(each -> each.getName().equals(reference))
                .findFirst();
    }

    /** Whether an element is a part that the layout has and keeps, so that nobody has to fit it or to order it. */
    public static boolean isDrawn(Design design, Element element) {
        return Boards.isDecided(element)
                && footprintOf(design, element.getName())
                        .filter(drawn -> KicadLink.holds(drawn, element))
                        .isPresent();
    }

    /** The parts of a network by the references of their footprints, from the antenna on; none if it does not fit. */
    static SequencedMap<String, Part> partsOf(Design design, Network network) {
        List<FootprintItem> sites = Boards.footprintsOf(design, 0);
        var entries = Boards.outlineOf(design, 0).entriesOf(network.ladders().getFirst()).stream()
                .flatMap(List::stream)
                .filter(entry -> entry.slot() instanceof Slot.Footprint)
                .toList();
        SequencedMap<String, Part> parts = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).isFitted()) {
                parts.put(sites.get(i).getName(), entries.get(i).content());
            }
        }
        return parts;
    }

    /** The items of the design's board that stand for footprints of its layout, in their order. */
    public static List<BoardItem> placesOf(Design design) {
        return Boards.itemsOf(design, 0).stream()
                .filter(item -> item instanceof FootprintItem || item instanceof UnusedItem)
                .toList();
    }

    /**
     * Gives a design the board of the layout that it holds. Its own parts stay on the footprints that stay free, and a
     * footprint that becomes free starts with what is drawn on it.
     *
     * @param wasLayout whether its present board came from a layout too, so that its parts are known by their references
     * @throws InputException if a footprint that stays cannot be computed
     */
    static void install(Design design, boolean wasLayout) {
        LayoutFile layout = design.getBoard().getLayout();
        Map<DrawnFootprint, Role> roles = Roles.of(layout);
        List<DrawnFootprint> inCircuit = footprintsInCircuit(design, layout);
        inCircuit.stream()
                .filter(each -> roles.get(each) != Role.FREE)
                .flatMap(each -> faultOf(each).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new InputException(
                            Roles.refusal(layout).map(words -> words + " ").orElse("") + fault);
                });
        Set<String> wasFree = Boards.footprintsOf(design, 0).stream()
                .filter(site -> wasLayout && !site.isDecided())
                .map(FootprintItem::getName)
                .collect(Collectors.toSet());
        List<Element> own = new ArrayList<>(design.getElements().stream()
                .filter(element -> !Boards.isDecided(element))
                .toList());
        boolean byReference =
                own.isEmpty() || wasLayout && own.stream().map(Element::getName).allMatch(wasFree::contains);

        BoardPath path = DesignFactory.eINSTANCE.createBoardPath();
        Map<FootprintItem, Element> fitted = new HashMap<>();
        for (BoardItem item : layout.getWay().stream()
                .takeWhile(each -> !(each instanceof DrawnFootprint drawn) || inCircuit.contains(drawn))
                .toList()) {
            path.getItems()
                    .add(
                            item instanceof DrawnFootprint drawn
                                    ? placeOf(drawn, roles.get(drawn))
                                    : EcoreUtil.copy(item));
            if (item instanceof DrawnFootprint drawn && path.getItems().getLast() instanceof FootprintItem site) {
                boolean stillFree = !site.isDecided() && wasFree.contains(site.getName());
                if (stillFree && byReference) {
                    own.stream()
                            .filter(element -> element.getName().equals(site.getName()))
                            .findFirst()
                            .filter(own::remove)
                            .ifPresent(element -> fitted.put(site, element));
                } else if ((site.isDecided() || byReference)
                        && Roles.hasPart(drawn)
                        && drawn.getKind() != DrawnKind.UNKNOWN) {
                    fitted.put(site, elementOf(design, drawn));
                }
            }
        }
        if (byReference) {
            design.getElements().removeIf(element -> !Boards.isDecided(element));
        }
        BoardChange.replace(design, List.of(BoardChange.complete(path)), fitted);
    }

    private static List<DrawnFootprint> footprintsInCircuit(Design design, LayoutFile layout) {
        boolean atPin = isAtPin(design, layout);
        return Roles.of(layout).entrySet().stream()
                .filter(each -> atPin || each.getValue() != Role.RADIO)
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Why the design's circuit cannot reach its source, if that is the pin and a part of the radio's cannot be computed.
     */
    public static Optional<String> obstacle(Design design) {
        return Optional.ofNullable(design.getBoard().getLayout())
                .filter(layout -> isAtPin(design, layout))
                .flatMap(layout -> Roles.with(Role.RADIO, layout).stream()
                        .flatMap(each -> faultOf(each).stream())
                        .findFirst());
    }

    private static Optional<String> faultOf(DrawnFootprint kept) {
        String remedy = " Correct it in the layout, or let the search fill it (--free " + kept.getName() + ").";
        if (kept.getKind() == DrawnKind.UNKNOWN) {
            return Optional.of(kept.getName() + " is in the circuit, and its value " + Roles.valueOf(kept)
                    + " cannot be read." + remedy);
        }
        return Optional.of(kept.getName() + " is to stay as it is drawn, and that "
                        + (kept.isShunt() ? "shorts the antenna." : "cuts the antenna off.") + remedy)
                .filter(any -> kept.getKind() == (kept.isShunt() ? DrawnKind.LINK : DrawnKind.NOTHING));
    }

    private static BoardItem placeOf(DrawnFootprint drawn, Role role) {
        if (role != Role.FREE && !Roles.hasPart(drawn)) {
            return BoardChange.unused(drawn.isShunt(), drawn.getName());
        }
        FootprintItem site = DesignFactory.eINSTANCE.createFootprintItem();
        site.setShunt(drawn.isShunt());
        site.setName(drawn.getName());
        site.setDecided(role != Role.FREE);
        return site;
    }

    /** The part as it is drawn, which must be known. */
    public static Part partOf(Design design, DrawnFootprint drawn) {
        Connection connection = drawn.isShunt() ? Connection.SHUNT : Connection.SERIES;
        if (drawn.getKind() == DrawnKind.RESISTOR) {
            return new Part.Resistor(connection, drawn.getValue());
        }
        Part modelled = itemOf(design, drawn).placedAt(new Part.Resistor(connection, 1));
        // The kit lends the part its losses, but not the offset of its series. What is to be ordered remains the
        // user's.
        RealReactor lent = (RealReactor) Made.physicsOf(modelled);
        Part physics = new RealReactor(lent.nominal(), lent.skinQ(), lent.stray(), lent.padCapacitance());
        if (drawn.getPartNumber().isEmpty()) {
            return physics;
        }
        return numbered(drawn).isPresent() ? modelled : new Made(physics, new Make.Reel(drawn.getPartNumber(), "", ""));
    }

    private static Element elementOf(Design design, DrawnFootprint drawn) {
        Element element = Elements.toElement(partOf(design, drawn));
        element.setName(drawn.getName());
        element.setVoltageRating(drawn.getVoltageRating());
        if (element instanceof Reactor) {
            element.setTolerance(Kits.percentOf(itemOf(design, drawn).tolerance()));
        }
        return element;
    }

    private static Kit.Item itemOf(Design design, DrawnFootprint drawn) {
        return numbered(drawn)
                .orElseGet(() -> Kits.nearest(design).itemOf(drawn.getKind() == DrawnKind.INDUCTOR, drawn.getValue()));
    }

    /** The part of its number, if that is of a known series and says what the value says. */
    private static Optional<Kit.Item> numbered(DrawnFootprint drawn) {
        return Reels.itemOf(drawn.getPartNumber())
                .filter(item -> Math.abs(item.modelValue() / drawn.getValue() - 1) < 1e-6);
    }
}
