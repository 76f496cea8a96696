package org.tunewright.design.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.design.goal.Feeds;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.SwitchElement;

/** Where the elements of a design are. They are one list, and each says which feed, site or throw it belongs to. */
public final class Wiring {
    private Wiring() {}

    /** The elements in a feed's ladder, bypassed or not, from the antenna on. Feeds count from 0. */
    public static List<Element> ladderElements(Design design, int feed) {
        List<Integer> ports = Feeds.portsOf(design);
        return design.getElements().stream()
                .filter(element -> element.getThrowNumber() == 0
                        && !isAperture(element)
                        && element.getSite() == null
                        && Math.max(0, ports.indexOf(element.getPort())) == feed)
                .toList();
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

    static Stream<SwitchElement> switchesOf(Design design) {
        return design.getElements().stream()
                .filter(element -> element instanceof SwitchElement && !element.isBypassed())
                .map(SwitchElement.class::cast);
    }
}
