package org.tunewright.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Translates between the elements of a design and a ladder. */
public final class Networks {
    private Networks() {}

    /** The elements that are not bypassed, from the antenna to the source. */
    public static List<Element> activeElements(Design design) {
        return design.getElements().stream()
                .filter(element -> !element.isBypassed())
                .toList();
    }

    /** The network of the {@link #activeElements}. */
    public static Ladder ladderOf(Design design) {
        return new Ladder(activeElements(design).stream().map(Elements::toPart).toList());
    }

    /** The indices of the locked parts in the {@link #ladderOf network}. */
    public static Set<Integer> lockedOf(Design design) {
        List<Element> active = activeElements(design);
        return IntStream.range(0, active.size())
                .filter(i -> active.get(i).isLocked())
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Replaces the network. A locked element that the new one holds unchanged stays, with its name and its ratings. */
    public static void setLadder(Design design, Ladder ladder) {
        List<Element> locked = new ArrayList<>(
                activeElements(design).stream().filter(Element::isLocked).toList());
        List<Element> elements = new ArrayList<>();
        for (Part part : ladder.parts()) {
            Element element = locked.stream()
                    .filter(held -> Elements.toPart(held).equals(part))
                    .findFirst()
                    .orElseGet(() -> Elements.toElement(part));
            locked.remove(element);
            elements.add(element);
        }
        elements.stream()
                .filter(element -> element.getName().isEmpty())
                .forEach(element -> element.setName(Elements.freeName(element, elements)));
        ECollections.setEList(design.getElements(), elements);
    }

    /** Gives the active elements the values of a ladder of the same form. */
    public static void setValues(Design design, Ladder ladder) {
        List<Element> active = activeElements(design);
        for (int i = 0; i < active.size(); i++) {
            if (!Elements.toPart(active.get(i)).equals(ladder.parts().get(i))) {
                Element element = active.get(i);
                Part part = ladder.parts().get(i);
                Kits.changing(element, () -> Elements.set(element, part));
            }
        }
    }
}
