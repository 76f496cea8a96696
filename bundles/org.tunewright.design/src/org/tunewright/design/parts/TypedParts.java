package org.tunewright.design.parts;

import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;

/** Parts that the user gives by their value alone, such as {@code 3.9nH}. An inductor or a capacitor has the loss, the stray and the tolerance of the kit's. */
public final class TypedParts {
    private TypedParts() {}

    /** The part of a value; empty if the text has no unit that tells its kind. */
    public static Optional<Part> partOf(Design design, Connection connection, String value) {
        if (value.matches("(?iu).*(ohms?|Ω|R)")) {
            return Optional.of(new Part.Resistor(connection, Unit.OHM.parse(value)));
        }
        if (!value.matches(".*[HF]")) {
            return Optional.empty();
        }
        boolean inductor = value.endsWith("H");
        double size =
                InputException.requirePositive("value of " + value, (inductor ? Unit.HENRY : Unit.FARAD).parse(value));
        return Optional.of(Kits.nearest(design).itemOf(inductor, size).placedAt(new Part.Resistor(connection, 1)));
    }

    /** Such a part as an element, which has no name yet. */
    public static Element elementOf(Design design, Part part) {
        Element element = Elements.toElement(part);
        if (element instanceof Reactor) {
            element.setTolerance(Kits.percentOf(Kits.nearest(design)
                    .itemOf(element instanceof InductorElement, part.values().getFirst())
                    .tolerance()));
        }
        return element;
    }

    /** An element's value with no blank, so that it can stand in a list. */
    public static String wordOf(Element element) {
        return Quantities.textsOf(element).stream()
                .map(text -> text.replace(" ", "").replace("Ω", "ohm"))
                .collect(Collectors.joining("+"));
    }
}
