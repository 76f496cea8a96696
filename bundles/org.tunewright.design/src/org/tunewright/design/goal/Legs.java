package org.tunewright.design.goal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Elements;
import org.tunewright.model.CableElement;
import org.tunewright.model.CableItem;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineElement;

/**
 * A balanced design. Its network is one leg, mirrored about ground. Driven differentially, the plane between the legs is at ground, so
 * each leg works alone between half the source and half the load, and carries half the power (Bartlett's bisection theorem).
 *
 * <p>A cable is not mirrored: its two conductors are the two legs, or it hangs between them as a stub. That plane cuts it in half, so
 * a leg sees a line of half its impedance. The design holds the whole cable, and the engine's network the half. A track over ground,
 * and a stub in series, are one in each leg.
 */
public final class Legs {
    private Legs() {}

    /** How many legs a design has. */
    public static int of(Design design) {
        return design.isBalanced() ? 2 : 1;
    }

    /** The share of an impedance across the legs that one of them sees. */
    public static Sweep share(Design design, Sweep whole) {
        return design.isBalanced()
                ? Sweep.of(whole.frequencies(), hertz -> whole.at(hertz).divide(2))
                : whole;
    }

    /** The transmit power in one leg. */
    public static double powerOf(Design design) {
        return design.getSource().getTransmitPower() / of(design);
    }

    /** What a part is called in each leg: C1a and C1b, or C1 if there is one leg. */
    public static List<String> namesOf(Design design, String name) {
        if (!design.isBalanced()) {
            return List.of(name);
        }
        return name.isEmpty() ? List.of("", "") : List.of(name + "a", name + "b");
    }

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

    /** Refuses what has no mirror image. */
    static void check(Design design) {
        if (design.isBalanced()
                && (Feeds.makeASystem(design)
                        || !Builds.of(design).isEmpty()
                        || design.getBoard().getLayout() != null)) {
            throw new InputException(
                    "A balanced network is two equal ladders on one load. It cannot have feeds, sites, a switch, builds or a KiCad board.");
        }
    }
}
