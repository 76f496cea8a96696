package org.tunewright.design.builds;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.network.Placement;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.TypedParts;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;

/**
 * What a build holds, as the user types it: a value for each open footprint from the antenna, as in {@code open,link,3.9nH,1.2pF}.
 * A ladder with no footprints says how each part is wired, as in {@code shunt=1.2pF,series=3.9nH}.
 */
public final class BuildText {
    private static final Pattern WIRED = Pattern.compile("(?i)(series|shunt)=(.*)");
    private static final String OPEN = "open";
    private static final String LINK = "link";

    private BuildText() {}

    /** The text that {@link #elementsOf} reads. */
    public static String of(Design design, List<Element> elements) {
        List<FootprintItem> sites = Boards.footprintsOf(design, 0);
        Optional<List<Optional<Element>>> contents =
                Placement.contentsOf(elements, sites).filter(found -> !sites.isEmpty() && found.size() <= sites.size());
        if (contents.isEmpty()) {
            return elements.isEmpty()
                    ? LINK
                    : elements.stream()
                            .map(element -> Elements.toPart(element).connection() + "=" + TypedParts.wordOf(element))
                            .collect(Collectors.joining(","));
        }
        return IntStream.range(0, sites.size())
                .filter(i -> !sites.get(i).isDecided())
                .mapToObj(i -> contents.get().stream()
                        .skip(i)
                        .findFirst()
                        .flatMap(content -> content)
                        .map(TypedParts::wordOf)
                        .orElse(emptyWordOf(sites.get(i))))
                .collect(Collectors.joining(","));
    }

    /** The words of {@link #of}, in which a footprint with no part has an empty one, so that it suits any other too. */
    public static List<String> wordsOf(Design design, List<Element> elements) {
        return Stream.of(of(design, elements).split(","))
                .map(word -> OPEN.equals(word) || LINK.equals(word) ? "" : word)
                .toList();
    }

    /** The text of such words. */
    static String withEmptiesNamed(Design design, List<String> words) {
        List<FootprintItem> sites = Boards.footprintsOf(design, 0).stream()
                .filter(site -> !site.isDecided())
                .toList();
        if (sites.size() != words.size()) {
            String wired = words.stream()
                    .filter(word -> !word.isEmpty() && !word.endsWith("="))
                    .collect(Collectors.joining(","));
            return wired.isEmpty() ? LINK : wired;
        }
        return IntStream.range(0, words.size())
                .mapToObj(i -> words.get(i).isEmpty() ? emptyWordOf(sites.get(i)) : words.get(i))
                .collect(Collectors.joining(","));
    }

    private static String emptyWordOf(FootprintItem site) {
        return site.isShunt() ? OPEN : LINK;
    }

    /**
     * The elements that a text puts on a design's board, with copies of those that the board decides.
     *
     * @throws InputException with the cause if they do not fit its footprints
     */
    public static List<Element> elementsOf(Design design, String text) {
        List<String> words = List.of(text.replaceAll("\\s", "").split(",", -1));
        List<FootprintItem> sites = Boards.footprintsOf(design, 0);
        List<Element> elements = sites.isEmpty() ? wired(design, words) : placed(design, words, sites);
        elements.stream()
                .filter(element -> element.getName().isEmpty())
                .forEach(element -> element.setName(Elements.freeName(element, elements)));
        return elements;
    }

    private static List<Element> placed(Design design, List<String> words, List<FootprintItem> sites) {
        List<String> open = sites.stream()
                .filter(site -> !site.isDecided())
                .map(site -> Boards.connectionOf(site).toString())
                .toList();
        if (words.size() != open.size()) {
            throw new InputException(
                    "The values \"" + String.join(",", words) + "\" do not fit the footprints: there are "
                            + words.size() + " for " + open.size() + " (" + String.join(", ", open)
                            + "). Give one for each, from the antenna, with open or link where no part is fitted.");
        }
        List<Element> elements = new ArrayList<>();
        Iterator<String> next = words.iterator();
        for (int i = 0; i < sites.size(); i++) {
            int number = i + 1;
            Optional<Element> element = sites.get(i).isDecided()
                    ? design.getElements().stream()
                            .filter(own -> Boards.isDecided(own) && Footprints.numberOf(own) == number)
                            .findFirst()
                            .map(EcoreUtil::copy)
                    : elementOf(design, Boards.connectionOf(sites.get(i)), next.next());
            element.ifPresent(fitted -> {
                fitted.setFootprint(sites.get(number - 1));
                elements.add(fitted);
            });
        }
        return elements;
    }

    private static List<Element> wired(Design design, List<String> words) {
        List<Element> elements = new ArrayList<>();
        for (String word : words.equals(List.of(LINK)) ? List.<String>of() : words) {
            Matcher wired = WIRED.matcher(word);
            if (!wired.matches()) {
                throw new InputException(
                        "The value \"" + word
                                + "\" has no footprint to go in. Give the board (--board), such as 8mm,pi, or say how each part is wired, as in shunt=1.2pF,series=3.9nH.");
            }
            elementOf(design, Connection.valueOf(wired.group(1).toUpperCase(Locale.ROOT)), wired.group(2))
                    .ifPresent(elements::add);
        }
        return elements;
    }

    /** Empty for a footprint that holds no part. */
    private static Optional<Element> elementOf(Design design, Connection connection, String word) {
        boolean open = word.matches("(?i)open|dnp");
        if (open || word.matches("(?iu)link|short|0(R|ohms?|Ω)")) {
            if (open != (connection == Connection.SHUNT)) {
                throw new InputException("\"" + word + "\" does not fit a footprint in " + connection + ": it would "
                        + (open ? "cut the antenna off" : "short the antenna")
                        + ". The values go from the antenna to the source.");
            }
            return Optional.empty();
        }
        return Optional.of(
                TypedParts.elementOf(
                        design,
                        TypedParts.partOf(design, connection, word)
                                .orElseThrow(
                                        () -> new InputException(
                                                "\"" + word
                                                        + "\" is no value for a footprint. Write open, link, or a value with its unit, such as 3.9nH, 1.2pF or 2.2ohm."))));
    }
}
