package org.tunewright.design.network;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.CableElement;
import org.tunewright.model.CableItem;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineElement;

/** The cables of a balanced design. A cable is not mirrored: its two conductors are the two {@link Legs legs}, or it hangs between them as a
 * stub. The plane between the legs cuts it in half, so a leg sees a line of half its impedance. The design holds the whole cable, and the
 * engine's network the half. A track over ground, and a stub in series, are one in each leg. */
public final class SharedCables {
    private SharedCables() {}

    /** Whether an element is one cable that both legs share. */
    public static boolean isShared(Design design, Element element) {
        return design.isBalanced()
                && element instanceof CableElement cable
                && cable.getWidth() == 0
                && (element instanceof LineElement || Elements.toPart(element).connection() == Connection.SHUNT);
    }

    /** The same for anything on the sheet. */
    public static boolean isShared(Design design, Cell cell) {
        return cell instanceof Cell.Fitted(Element element)
                ? isShared(design, element)
                : design.isBalanced() && cell instanceof Cell.Fixed fixed && fixed.item() instanceof CableItem;
    }

    /** An element as one leg sees it. */
    public static Part inLeg(Design design, Element element) {
        return isShared(design, element) ? scaled(EcoreUtil.copy(element), 0.5) : Elements.toPart(element);
    }

    /** A leg's part as the design holds it. */
    public static Part whole(Design design, Part part) {
        return Optional.of(part)
                .filter(any -> design.isBalanced())
                .map(Elements::toElement)
                .filter(element -> isShared(design, element))
                .map(element -> scaled(element, 2))
                .orElse(part);
    }

    /** The voltage and the heat of a whole element over those in one leg. Its current is the same. */
    public static int factorOf(Design design, Element element) {
        return isShared(design, element) ? 2 : 1;
    }

    private static Part scaled(Element element, double factor) {
        CableElement cable = (CableElement) element;
        cable.setImpedance(factor * cable.getImpedance());
        return Elements.toPart(cable);
    }
}
