package org.tunewright.design.editing;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.NewDevices;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;

/** Adds a two-port with values to a design, as it is typed. */
public final class TwoPortText {
    private TwoPortText() {}

    /**
     * Adds one with values that suit the band.
     *
     * @param text the id of its type. It goes to the source's end, but before a balun. With {@code @NAME} it goes on the source's side of that part, and with {@code @antenna} next to the antenna
     * @throws InputException if there is no such type or part, or a balun cannot be there
     */
    public static Element add(Design design, String text) {
        String[] halves = text.strip().split("@", 2);
        DeviceElement element = NewDevices.suiting(design, Devices.get(halves[0]));
        element.setName(Elements.freeName(element, design.getElements()));
        Optional<Element> before;
        if (halves.length == 1) {
            List<Element> baluns = Baluns.of(design);
            before = Wiring.ladderElements(design, 0).reversed().stream()
                    .filter(part -> !baluns.contains(part))
                    .findFirst();
        } else {
            before = "antenna".equals(halves[1]) ? Optional.empty() : Optional.of(named(design, halves[1]));
        }
        Sheet.putInLadder(
                design,
                List.of(element),
                before.map(part -> Feeds.feedOf(design, part)).orElse(0),
                before,
                0);
        Baluns.misplaced(design).ifPresent(fault -> {
            throw new InputException(fault.getValue());
        });
        return element;
    }

    /**
     * The element with a name.
     *
     * @throws InputException if there is none
     */
    public static Element named(Design design, String name) {
        return design.getElements().stream()
                .filter(element -> element.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The design has no part \"" + name + "\". Check the name."));
    }
}
