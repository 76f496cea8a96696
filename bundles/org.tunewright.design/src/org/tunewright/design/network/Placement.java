package org.tunewright.design.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;

/** Which footprint of its board each element of a design takes. */
public final class Placement {
    private Placement() {}

    /**
     * The ladder of some elements of a feed, with a mark for each footprint that they pass by. An element takes the footprint that it names or, if it names none that suits, the first that does.
     *
     * @param partOf gives an element's part, or a mark in its place
     */
    public static Ladder ladderOf(Design design, int feed, Function<Element, Part> partOf) {
        return ladderOf(design, feed, Wiring.ladderElements(design, feed), partOf);
    }

    /** The same for any elements, such as those of a build. */
    public static Ladder ladderOf(Design design, int feed, List<Element> elements, Function<Element, Part> partOf) {
        return Stream.of(true, false)
                .filter(named -> Boards.isCircuit(design))
                .flatMap(named -> laid(elements, Boards.footprintsOf(design, feed), named, partOf).stream())
                .findFirst()
                .orElseGet(() -> new Ladder(elements.stream()
                        .map(partOf)
                        .filter(part -> part != Block.VACANT)
                        .toList()));
    }

    /** Where all of a feed's elements are, bypassed or not; empty if they do not fit. */
    public static Optional<List<Entry>> entriesOf(Design design, int feed) {
        return Boards.outlineOf(design, feed).entriesOf(ladderOf(design, feed, Elements::toPart));
    }

    /** The number, from 1, of the footprint of each part of a ladder that fits a feed's board; 0 where it has none or it does not matter. */
    public static IntUnaryOperator numbersOf(Design design, int feed, Ladder ladder) {
        Map<Integer, Integer> numbers = new HashMap<>();
        int number = 0;
        for (Entry entry : Boards.outlineOf(design, feed)
                .entriesOf(ladder)
                .filter(any -> Boards.isCircuit(design))
                .orElse(List.of())) {
            if (entry.slot() instanceof Slot.Footprint) {
                numbers.put(entry.index(), ++number);
            }
        }
        return index -> numbers.getOrDefault(index, 0);
    }

    /** Gives each element on a footprint that has a reference that name. Another that had it gets a free one. */
    public static void name(Design design) {
        for (int feed = 0;
                feed < Feeds.of(design).size() && !design.getBoard().getPaths().isEmpty();
                feed++) {
            List<FootprintItem> sites = Boards.footprintsOf(design, feed);
            List<Element> elements = Wiring.ladderElements(design, feed);
            List<Entry> filled = entriesOf(design, feed).orElse(List.of()).stream()
                    .filter(entry -> entry.slot() instanceof Slot.Footprint)
                    .toList();
            for (int i = 0; i < filled.size(); i++) {
                String reference = sites.get(i).getName();
                if (filled.get(i).isFitted() && !reference.isEmpty()) {
                    Element element = elements.get(filled.get(i).index());
                    element.setName(reference);
                    design.getElements().stream()
                            .filter(other -> other != element && other.getName().equals(reference))
                            .forEach(other -> other.setName(Elements.freeName(other, design.getElements())));
                }
            }
        }
    }

    /** Why the network does not fit the board, if it does not. */
    public static Optional<String> misfit(Design design) {
        Optional<String> ofBalun = Baluns.misplaced(design).map(Map.Entry::getValue);
        if (ofBalun.isPresent()) {
            return ofBalun;
        }
        for (int feed = 0; feed < Feeds.of(design).size(); feed++) {
            if (entriesOf(design, feed).isEmpty()) {
                return Optional.of(misfit(
                        Wiring.ladderElements(design, feed),
                        Boards.outlineOf(design, feed),
                        Boards.footprintsOf(design, feed)));
            }
        }
        return Optional.empty();
    }

    private static String misfit(List<Element> elements, Layout board, List<FootprintItem> footprints) {
        Ladder ladder = new Ladder(elements.stream().map(Elements::toPart).toList());
        int left = IntStream.range(0, elements.size())
                .filter(index -> board.entriesOf(ladder.upTo(index + 1)).isEmpty())
                .findFirst()
                .orElseThrow();
        if (elements.get(left) instanceof DeviceElement && !footprints.isEmpty()) {
            return elements.get(left).getName()
                    + " has more than two terminals, and fits no footprint. Give the board room for any parts (--board any), or take it out.";
        }
        if (footprints.isEmpty()) {
            return elements.get(left).getName()
                    + " is at no site, and the feed has no ladder. Move it to a site, or give the feed a board.";
        }
        return "The network does not fit the footprints of the board. From the antenna they are "
                + footprints.stream()
                        .map(site -> Boards.connectionOf(site).toString())
                        .collect(Collectors.joining(", "))
                + ", so " + elements.get(left).getName() + " finds none in "
                + ladder.parts().get(left).connection()
                + (left > 0 ? " behind " + elements.get(left - 1).getName() : "")
                + ". Move, flip or remove it, or choose another board.";
    }

    /** The element in each footprint, up to the last that holds one; empty if they do not fit. */
    public static Optional<List<Optional<Element>>> contentsOf(List<Element> elements, List<FootprintItem> sites) {
        Iterator<Element> next = elements.iterator();
        return laid(elements, sites, true, Elements::toPart)
                .or(() -> laid(elements, sites, false, Elements::toPart))
                .map(ladder -> ladder.parts().stream()
                        .map(part -> part == Block.VACANT ? Optional.<Element>empty() : Optional.of(next.next()))
                        .toList());
    }

    private static Optional<Ladder> laid(
            List<Element> elements, List<FootprintItem> sites, boolean named, Function<Element, Part> partOf) {
        List<Part> parts = new ArrayList<>();
        int next = 0;
        for (Element element : elements) {
            Part part = Elements.toPart(element);
            if (part.nominal() instanceof Part.Line || part.nominal() instanceof Device) {
                // It needs no footprint, so it leaves no mark when it is bypassed.
                Optional.of(partOf.apply(element))
                        .filter(kept -> kept != Block.VACANT)
                        .ifPresent(parts::add);
                continue;
            }
            int from = next;
            OptionalInt place = IntStream.concat(
                            IntStream.of(Footprints.numberOf(element) - 1).filter(own -> named),
                            IntStream.range(from, sites.size()))
                    .filter(site -> site >= from
                            && site < sites.size()
                            && Boards.connectionOf(sites.get(site)) == part.connection())
                    .findFirst();
            if (place.isEmpty()) {
                return Optional.empty();
            }
            parts.addAll(Collections.nCopies(place.getAsInt() - from, Block.VACANT));
            parts.add(partOf.apply(element));
            next = place.getAsInt() + 1;
        }
        return Optional.of(new Ladder(parts));
    }
}
