package org.tunewright.design.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.emf.common.util.ECollections;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.problem.PortUse;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.TypedParts;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.text.PlainText;
import org.tunewright.model.Branch;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.PortSite;

/** The sites of a design: ports of its multi-port that end in a part, a link or nothing. Its last ladder has an entry for each. */
public final class PortSites {
    private PortSites() {}

    /** The element at a site, bypassed or not. */
    public static Optional<Element> elementOf(Design design, PortSite site) {
        return design.getElements().stream()
                .filter(element -> element.getSite() == site)
                .findFirst();
    }

    /** The port that an element ends, or whose feed it is in; 0 for the first feed. */
    public static int portOf(Element element) {
        return element.getSite() == null ? element.getPort() : element.getSite().getPort();
    }

    /** The elements at the sites, in their order. */
    public static List<Element> elementsOf(Design design) {
        return design.getBoard().getSites().stream()
                .flatMap(site -> elementOf(design, site).stream())
                .toList();
    }

    /** What the user calls a site. */
    public static String nameOf(PortSite site) {
        return site.getName().isEmpty() ? "P" + site.getPort() : site.getName();
    }

    /** The sites as the engine has them. A link has the inductance of the kit's capacitor. */
    public static PortUse useOf(Design design) {
        if (design.getBoard().getSites().isEmpty() && design.getGoal().getIsolation() == 0) {
            return PortUse.NONE;
        }
        return new PortUse(
                design.getBoard().getSites().stream().map(PortSite::getPort).toList(),
                Layout.ofPorts(design.getBoard().getSites().stream()
                        .map(site -> new Slot.Port(
                                Kits.linkOf(design), Optional.of(markOf(site)).filter(any -> site.isDecided())))
                        .toList()),
                design.getGoal().getIsolation());
    }

    /** The ladder of the sites; none without a site. A part that is bypassed is a link. */
    public static Optional<Ladder> ladderOf(Design design) {
        List<Part> entries = design.getBoard().getSites().stream()
                .map(site -> elementOf(design, site)
                        .map(element -> element.isBypassed() ? Block.LINK : Elements.toPart(element))
                        .orElse(markOf(site)))
                .toList();
        return entries.isEmpty() ? Optional.empty() : Optional.of(new Ladder(entries));
    }

    /** Notes the links of such a ladder, and gives the elements for its parts. */
    public static List<Element> take(Design design, Ladder ladder, Function<Part, Element> elementOf) {
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < ladder.parts().size(); i++) {
            Part part = ladder.parts().get(i);
            PortSite site = design.getBoard().getSites().get(i);
            site.setLinked(part == Block.LINK);
            if (!(part instanceof Block)) {
                elements.add(elementOf.apply(part));
                place(elements.getLast(), site);
            }
        }
        return elements;
    }

    /** Puts an element, new or not, at a site. The one that was there is taken out or, if the new one comes from a site, goes to that. */
    public static void put(Design design, Element element, PortSite site) {
        Optional<PortSite> from = Optional.ofNullable(element.getSite())
                .filter(any -> design.getElements().contains(element));
        elementOf(design, site)
                .filter(old -> old != element)
                .ifPresent(old -> from.ifPresentOrElse(
                        other -> place(old, other), () -> design.getElements().remove(old)));
        if (element instanceof Branch branch) {
            branch.setShunt(false);
        }
        place(element, site);
        site.setLinked(false);
        if (!design.getElements().contains(element)) {
            design.getElements().add(element);
        }
    }

    /** Makes some ports the sites. One that is a site already stays as it is, and the parts of the others go. */
    public static void set(Design design, List<Integer> ports, IntFunction<String> names) {
        design.getBoard().getSites().stream()
                .filter(site -> !ports.contains(site.getPort()))
                .forEach(site -> elementOf(design, site).ifPresent(design.getElements()::remove));
        ECollections.setEList(
                design.getBoard().getSites(),
                ports.stream()
                        .map(port -> design.getBoard().getSites().stream()
                                .filter(site -> site.getPort() == port)
                                .findAny()
                                .orElseGet(() -> {
                                    PortSite site = DesignFactory.eINSTANCE.createPortSite();
                                    site.setPort(port);
                                    site.setName(PlainText.of(names.apply(port)));
                                    return site;
                                }))
                        .toList());
    }

    /**
     * Decides what a site holds: {@code open}, {@code link}, or a value with its unit.
     *
     * @throws InputException if it is none of these
     */
    public static void decide(Design design, PortSite site, String value) {
        elementOf(design, site).ifPresent(design.getElements()::remove);
        site.setDecided(true);
        site.setLinked(value.matches("(?iu)link|short|0 ?(R|ohms?|Ω)"));
        if (!site.isLinked() && !"open".equalsIgnoreCase(value)) {
            Element element = TypedParts.elementOf(
                    design,
                    TypedParts.partOf(design, Connection.SERIES, value)
                            .orElseThrow(() -> new InputException(
                                    "\"" + value + "\" is nothing that the site at port " + site.getPort()
                                            + " can hold. Write open, link, switch, or a value such as 10nH.")));
            element.setName(Elements.freeName(element, design.getElements()));
            element.setLocked(true);
            put(design, element, site);
        }
    }

    private static Block markOf(PortSite site) {
        return site.isLinked() ? Block.LINK : Block.VACANT;
    }

    private static void place(Element element, PortSite site) {
        element.setSite(site);
        element.setPort(0);
        element.setThrowNumber(0);
        element.setFootprint(null);
    }
}
