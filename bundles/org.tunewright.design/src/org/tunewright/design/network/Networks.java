package org.tunewright.design.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.design.Designs;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.CrossSections;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.board.Placement;
import org.tunewright.design.board.PortSites;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TargetBand;

/** Translates between the elements of a design and a network. The elements are one list, and each says which feed or throw it belongs to. */
public final class Networks {
    private Networks() {}

    /** The elements that are the {@link Network#valued()} parts: each feed's from the antenna to its source, the sites', and then the throws'. Those that are bypassed and the switch are not among them. */
    public static List<Element> activeElements(Design design) {
        Stream<Element> ladders = IntStream.range(0, Feeds.of(design).size())
                .boxed()
                .flatMap(feed -> ladderElements(design, feed).stream());
        Stream<Element> thrown = IntStream.rangeClosed(1, throwCount(design))
                .boxed()
                .flatMap(number -> throwOf(design, number).stream());
        return Stream.of(ladders, PortSites.elementsOf(design).stream(), thrown)
                .flatMap(elements -> elements)
                .filter(element -> !element.isBypassed() && !(element instanceof SwitchElement))
                .toList();
    }

    /** The elements in a feed's ladder, bypassed or not, from the antenna on. Feeds count from 0. */
    public static List<Element> ladderElements(Design design, int feed) {
        List<Integer> ports = portsOf(design);
        return design.getElements().stream()
                .filter(element -> element.getThrowNumber() == 0
                        && !isAperture(element)
                        && element.getSite() == null
                        && Math.max(0, ports.indexOf(element.getPort())) == feed)
                .toList();
    }

    /** The feed, from 0, whose ladder holds an element. */
    public static int feedOf(Design design, Element element) {
        return Math.max(0, portsOf(design).indexOf(element.getPort()));
    }

    /** The switch, unless there is none or it is bypassed. */
    public static Optional<SwitchElement> switchOf(Design design) {
        return switchesOf(design).findFirst();
    }

    /** The number of throws; 0 without a switch. */
    public static int throwCount(Design design) {
        return switchOf(design).isPresent()
                ? Feeds.of(design).getFirst().targets().size()
                : 0;
    }

    /** The element at a throw, counted from 1. None is an open, and a bypassed one a short. */
    public static Optional<Element> throwOf(Design design, int number) {
        return design.getElements().stream()
                .filter(element -> element.getThrowNumber() == number)
                .findFirst();
    }

    /** The circuit that the design's network makes on its boards, as they are stated. */
    public static Netlist netlistOf(Design design) {
        Optional<Pcb> pcb = CrossSections.pcbOf(design);
        return Netlist.of(
                Stream.concat(
                                IntStream.range(0, Feeds.of(design).size())
                                        .mapToObj(feed -> Boards.layoutOf(design, feed, pcb)),
                                Stream.of(PortSites.useOf(design).layout())
                                        .filter(any ->
                                                !design.getBoard().getSites().isEmpty()))
                        .toList(),
                networkOf(design),
                switchOf(design).filter(Networks::isAperture).isPresent());
    }

    /**
     * The whole network.
     *
     * @throws InputException if there are two switches, or a throw holds what it cannot
     */
    public static Network networkOf(Design design) {
        if (switchesOf(design).count() > 1) {
            throw new InputException(
                    "The design has a second switch, and one is the limit. Delete or bypass one of them.");
        }
        List<Ladder> ladders = IntStream.range(0, Feeds.of(design).size())
                .mapToObj(feed -> Placement.ladderOf(
                        design, feed, element -> element.isBypassed() ? Block.VACANT : Legs.inLeg(design, element)))
                .toList();
        return new Network(
                Stream.concat(ladders.stream(), PortSites.ladderOf(design).stream())
                        .toList(),
                IntStream.rangeClosed(1, throwCount(design))
                        .mapToObj(number -> {
                            Switch open =
                                    ((Switch) Elements.toPart(switchOf(design).orElseThrow())).in(Connection.SERIES);
                            return throwOf(design, number)
                                    .map(element -> open.closedOn(
                                            element.isBypassed()
                                                    ? Optional.empty()
                                                    : Optional.of(Elements.toPart(element))))
                                    .orElse(open);
                        })
                        .toList());
    }

    /** The indices of the locked parts among the {@link #activeElements}. */
    public static Set<Integer> lockedOf(Design design) {
        List<Element> active = activeElements(design);
        return IntStream.range(0, active.size())
                .filter(i -> active.get(i).isLocked())
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Replaces the network. The switch stays, and so does a locked element that the new one holds unchanged, with its name and its ratings. */
    public static void setNetwork(Design design, Network leg) {
        Network network = leg.map(part -> Legs.whole(design, part));
        List<Element> locked = new ArrayList<>(
                activeElements(design).stream().filter(Element::isLocked).toList());
        Function<Part, Element> elementOf = part -> locked.stream()
                .filter(held -> Elements.toPart(held).equals(part))
                .findFirst()
                .filter(locked::remove)
                .orElseGet(() -> Elements.toElement(part));
        List<Integer> ports = portsOf(design);
        List<Element> elements = new ArrayList<>();
        int feeds = Math.max(1, ports.size());
        for (int feed = 0; feed < feeds; feed++) {
            Ladder ladder = network.ladders().get(feed);
            IntUnaryOperator footprints = Placement.numbersOf(design, feed, ladder);
            List<Part> parts = ladder.parts().stream()
                    .filter(part -> !(part instanceof Block))
                    .toList();
            // A new part may equal a locked one, so each locked one is first looked for on its own footprint.
            Map<Integer, Element> staying = new HashMap<>();
            IntStream.range(0, parts.size())
                    .forEach(index -> locked.stream()
                            .filter(held -> held.getFootprint() != null
                                    && Footprints.numberOf(held) == footprints.applyAsInt(index)
                                    && Elements.toPart(held).equals(parts.get(index)))
                            .findFirst()
                            .filter(locked::remove)
                            .ifPresent(held -> staying.put(index, held)));
            for (int index = 0; index < parts.size(); index++) {
                Part part = parts.get(index);
                Element element = part instanceof Switch
                        ? switchOf(design).orElseThrow()
                        : staying.computeIfAbsent(index, any -> elementOf.apply(part));
                if (element instanceof SwitchElement position) {
                    position.setShunt(part.connection() == Connection.SHUNT);
                }
                element.setPort(feeds > 1 ? ports.get(feed) : 0);
                element.setThrowNumber(0);
                element.setSite(null);
                Footprints.put(design, feed, element, footprints.applyAsInt(index));
                elements.add(element);
            }
        }
        network.ladders().stream()
                .skip(feeds)
                .forEach(sites -> elements.addAll(PortSites.take(design, sites, elementOf)));
        switchOf(design)
                .filter(found -> !network.settings().isEmpty() && !elements.contains(found))
                .ifPresent(elements::add);
        for (int setting = 0; setting < network.settings().size(); setting++) {
            Switch thrown = network.settings().get(setting);
            if (thrown.closed()) {
                // A short is stored as a part that is bypassed.
                Element element = elementOf.apply(thrown.part()
                        .orElse(Part.withReactance(
                                Connection.SERIES, 1, Designs.goalOf(design).center())));
                element.setBypassed(thrown.part().isEmpty());
                element.setThrowNumber(setting + 1);
                elements.add(element);
            }
        }
        elements.stream()
                .filter(element -> element.getName().isEmpty())
                .forEach(element -> element.setName(Elements.freeName(element, elements)));
        ECollections.setEList(design.getElements(), elements);
        Placement.name(design);
    }

    /** Takes out every part. A switch stays, and so do the parts that the board decides, since they are part of the question. */
    public static void clear(Design design) {
        design.getBoard().getSites().stream().filter(site -> !site.isDecided()).forEach(site -> site.setLinked(false));
        design.getElements()
                .removeAll(design.getElements().stream()
                        .filter(element -> !(element instanceof SwitchElement || Boards.isDecided(element)))
                        .toList());
    }

    /** Gives the active elements the values of a list of parts of the same kinds. */
    public static void setValues(Design design, List<Part> parts) {
        List<Element> active = activeElements(design);
        for (int i = 0; i < active.size(); i++) {
            Element element = active.get(i);
            Part part = Legs.whole(design, parts.get(i));
            if (!Elements.toPart(element).equals(part)) {
                Kits.changing(element, () -> Elements.set(element, part));
            }
        }
    }

    /** Whether an element is a switch that ends a port of the antenna. */
    public static boolean isAperture(Element element) {
        return element instanceof SwitchElement found && found.getAperturePort() > 0;
    }

    /** The elements at a throw that does not exist or is taken, which are therefore no part of the network. */
    public static List<Element> strays(Design design) {
        return design.getElements().stream()
                .filter(element -> element.getThrowNumber() > 0
                        && (element.getThrowNumber() > throwCount(design)
                                || throwOf(design, element.getThrowNumber()).orElseThrow() != element))
                .toList();
    }

    private static List<Integer> portsOf(Design design) {
        return design.getGoal().getBands().stream()
                .map(TargetBand::getPort)
                .distinct()
                .toList();
    }

    private static Stream<SwitchElement> switchesOf(Design design) {
        return design.getElements().stream()
                .filter(element -> element instanceof SwitchElement && !element.isBypassed())
                .map(SwitchElement.class::cast);
    }
}
