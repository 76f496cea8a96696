package org.tunewright.design.parts;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.stock.Formers;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.NamedKit;
import org.tunewright.design.stock.Reels;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.design.stock.VendorKit;
import org.tunewright.design.stock.Windings;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.DeviceSetting;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;

/** Gives an element another value or number, and all that follows from it: its model, its make and its tolerance. */
public final class Revaluing {
    private Revaluing() {}

    /**
     * Changes an element's value. One that was its kit's part becomes that kit's part of the new value, with its number and its tolerance. A wound coil gets the Q of its new turns.
     *
     * @throws InputException if it can no longer be wound
     */
    public static void changing(Element element, Runnable change) {
        if (element instanceof DeviceElement device) {
            DeviceElements.changing(device, change);
            return;
        }
        if (!(element instanceof Reactor reactor
                && (element.eContainer() instanceof DeviceSetting setting ? setting.eContainer() : element).eContainer()
                        instanceof Design design)) {
            change.run();
            return;
        }
        boolean ordered = !reactor.getPartNumber().isEmpty();
        boolean follows = toleranceOf(design, element).equals(OptionalDouble.of(element.getTolerance())) || ordered;
        boolean modelled = Kits.namedBy(design.getKit())
                .filter(kit -> kit instanceof SeriesKit
                        && Made.physicsOf(itemOf(kit, element).placedAt(Elements.toPart(element)))
                                .equals(Elements.toPart(element)))
                .isPresent();
        change.run();
        if ((ordered || modelled) && reactor.getPartNumber().isEmpty() && reactor.getVendorPart() == null) {
            Kits.namedBy(design.getKit())
                    .filter(SeriesKit.class::isInstance)
                    .ifPresent(kit -> Elements.set(element, itemOf(kit, element).placedAt(Elements.toPart(element))));
        }
        if (element instanceof InductorElement coil && coil.getWinding() != null) {
            Part wound = Windings.partOf(
                    Formers.formOf(coil.getWinding()),
                    coil.getInductance(),
                    Goals.goalOf(design).center());
            Elements.set(element, new Kit.Item(wound, coil.getInductance(), 0).placedAt(Elements.toPart(element)));
        }
        if (follows) {
            toleranceOf(design, element).ifPresent(element::setTolerance);
        }
    }

    private static Kit.Item itemOf(NamedKit kit, Element element) {
        return kit.itemOf(
                element instanceof InductorElement,
                Elements.toPart(element).values().getFirst());
    }

    /** In per cent. */
    private static OptionalDouble toleranceOf(Design design, Element element) {
        if (design.getKit() == null) {
            return OptionalDouble.empty();
        }
        return Elements.toPart(element)
                .vendorOf(0)
                .map(VendorKit::toleranceOf)
                .or(() -> Reels.itemOf(((Reactor) element).getPartNumber()).map(Kit.Item::tolerance))
                .or(() -> Kits.namedBy(design.getKit())
                        .map(kit -> itemOf(kit, element).tolerance()))
                .stream()
                .mapToDouble(Kits::percentOf)
                .findAny();
    }

    /**
     * Makes an inductor or a capacitor the part of a number. Of an unknown series only the number is kept.
     *
     * @throws InputException if the number is one of the other kind
     */
    public static void setNumber(Reactor element, String number) {
        Optional<Kit.Item> known = Reels.itemOf(number);
        if (known.isEmpty()) {
            Makes.set(element, Optional.<Make>of(new Make.Reel(number, "", "")).filter(any -> !number.isEmpty()));
            return;
        }
        if (known.get().part().nominal() instanceof Part.Inductor != element instanceof InductorElement) {
            throw new InputException(
                    number + " is " + (element instanceof InductorElement ? "a capacitor" : "an inductor") + ", and "
                            + element.getName() + " is not. Choose another part.");
        }
        Elements.set(element, known.get().placedAt(Elements.toPart(element)));
        element.setTolerance(Kits.percentOf(known.get().tolerance()));
    }

    /** Forgets a make that a new value of an attribute makes untrue. A number stands for one part, and a former or a cable for any size. */
    public static void outdate(Element element, EStructuralFeature attribute) {
        boolean physical = attribute.getEType() == EcorePackage.Literals.EDOUBLE
                && attribute.getEContainingClass() != DesignPackage.Literals.ELEMENT;
        boolean size = Quantities.featuresOf(element).contains(attribute);
        if (physical
                && Makes.of(element)
                        .filter(make -> make instanceof Make.Reel || !size)
                        .isPresent()) {
            Makes.set(element, Optional.empty());
        }
    }
}
