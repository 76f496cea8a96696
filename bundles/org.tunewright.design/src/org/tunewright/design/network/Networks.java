package org.tunewright.design.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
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
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.Revaluing;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.SwitchElement;

/** Translates between the elements of a design and a network.  */
public final class Networks {
    private Networks() {}

    /** The elements that are the {@link Network#valued()} parts: each feed's from the antenna to its source, the sites', and then the throws'. Those that are bypassed and the switch are not among them. */
    public static List<Element> activeElements(Design design) {
        Stream<Element> ladders = IntStream.range(0, Feeds.of(design).size())
                .boxed()
                .flatMap(feed -> Wiring.ladderElements(design, feed).stream());
        Stream<Element> thrown = IntStream.rangeClosed(1, Wiring.throwCount(design))
                .boxed()
                .flatMap(number -> Wiring.throwOf(design, number).stream());
        return Stream.of(ladders, PortSites.elementsOf(design).stream(), thrown)
                .flatMap(elements -> elements)
                .filter(element -> !element.isBypassed() && !(element instanceof SwitchElement))
                .toList();
    }

    /** Whether two designs of one question have the same parts in the same places, whatever they call them. */
    public static boolean hasSameParts(Design one, Design other) {
        return placedParts(one).equals(placedParts(other));
    }

    private static List<List<Object>> placedParts(Design design) {
        return activeElements(design).stream()
                .map(element -> List.<Object>of(
                        Elements.toPart(element),
                        element.getPort(),
                        element.getThrowNumber(),
                        Footprints.numberOf(element),
                        element.getSite() == null ? 0 : element.getSite().getPort()))
                .toList();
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
                Wiring.switchOf(design).filter(Wiring::isAperture).isPresent());
    }

    /**
     * The whole network.
     *
     * @throws InputException if there are two switches, or a throw holds what it cannot
     */
    public static Network networkOf(Design design) {
        if (Wiring.switchesOf(design).count() > 1) {
            throw new InputException(
                    "The design has a second switch, and one is the limit. Delete or bypass one of them.");
        }
        List<Ladder> ladders = IntStream.range(0, Feeds.of(design).size())
                .mapToObj(feed -> Placement.ladderOf(
                        design,
                        feed,
                        element -> element.isBypassed() ? Block.VACANT : SharedCables.inLeg(design, element)))
                .toList();
        return new Network(
                Stream.concat(ladders.stream(), PortSites.ladderOf(design).stream())
                        .toList(),
                IntStream.rangeClosed(1, Wiring.throwCount(design))
                        .mapToObj(number -> {
                            Switch open = ((Switch) Elements.toPart(
                                            Wiring.switchOf(design).orElseThrow()))
                                    .in(Connection.SERIES);
                            return Wiring.throwOf(design, number)
                                    .map(element -> open.closedOn(
                                            element.isBypassed()
                                                    ? Optional.empty()
                                                    : Optional.of(Elements.toPart(element))))
                                    .orElse(open);
                        })
                        .toList());
    }

    /** Replaces the network. The switch stays, and so does a locked element that the new one holds unchanged, with its name and its ratings. */
    public static void setNetwork(Design design, Network leg) {
        Network network = leg.map(part -> SharedCables.whole(design, part));
        List<Element> locked = new ArrayList<>(
                activeElements(design).stream().filter(Element::isLocked).toList());
        Function<Part, Element> elementOf = part -> locked.stream()
                .filter(held -> Elements.toPart(held).equals(part))
                .findFirst()
                .filter(locked::remove)
                .orElseGet(() -> Elements.toElement(part));
        List<Integer> ports = Feeds.portsOf(design);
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
                        ? Wiring.switchOf(design).orElseThrow()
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
        Wiring.switchOf(design)
                .filter(found -> !network.settings().isEmpty() && !elements.contains(found))
                .ifPresent(elements::add);
        for (int setting = 0; setting < network.settings().size(); setting++) {
            Switch thrown = network.settings().get(setting);
            if (thrown.closed()) {
                // A short is stored as a part that is bypassed.
                Element element = elementOf.apply(thrown.part()
                        .orElse(Part.withReactance(
                                Connection.SERIES, 1, Goals.goalOf(design).center())));
                element.setBypassed(thrown.part().isEmpty());
                element.setThrowNumber(setting + 1);
                elements.add(element);
            }
        }
        elements.stream()
                .filter(element -> element.getName().isEmpty())
                .forEach(element -> element.setName(Elements.freeName(element, elements)));
        replaceElements(design, elements);
    }

    private static void replaceElements(Design design, List<Element> elements) {
        List<Element> noted = design.getElements().stream()
                .filter(old -> !elements.contains(old) && !old.getNotes().isEmpty())
                .toList();
        ECollections.setEList(design.getElements(), elements);
        Placement.name(design);
        design.setMadeBy(null);
        noted.forEach(old -> keepNotes(design, old));
    }

    /** A note stays with a part that is the same as before. It may not hold for any other, so it then goes to the design. */
    private static void keepNotes(Design design, Element old) {
        design.getElements().stream()
                .filter(now -> now.getNotes().isEmpty() && Elements.toPart(now).equals(Elements.toPart(old)))
                .findFirst()
                .ifPresentOrElse(
                        same -> same.setNotes(old.getNotes()),
                        () -> design.setNotes(
                                (design.getNotes() + " Of the former " + old.getName() + ": " + old.getNotes())
                                        .strip()));
    }

    /** Takes out every part. A switch stays, and so do the parts that the board decides, since they are part of the question. */
    public static void clear(Design design) {
        design.setMadeBy(null);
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
            Part part = SharedCables.whole(design, parts.get(i));
            if (!Elements.toPart(element).equals(part)) {
                Revaluing.changing(element, () -> Elements.set(element, part));
            }
        }
    }
}
