package org.tunewright.design.network;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.design.Field;
import org.tunewright.design.stock.Formers;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.Reels;
import org.tunewright.model.CableElement;
import org.tunewright.model.CableKind;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;

/** Where an element keeps its {@link Make}. */
public final class Makes {
    private Makes() {}

    /** How to get an element, if it says so. */
    public static Optional<Make> of(Element element) {
        return Optional.ofNullable(
                switch (element) {
                    case Reactor bought
                    when !bought.getPartNumber().isEmpty() ->
                        new Make.Reel(bought.getPartNumber(), bought.getMaker(), bought.getChipSize());
                    case InductorElement coil when coil.getWinding() != null -> Formers.formOf(coil.getWinding());
                    case CableElement line
                    when line.isSetMedium() || line.getWidth() > 0 ->
                        new Make.Medium(
                                line.isSetMedium() ? line.getMedium().getLiteral() : Make.Medium.TRACK,
                                line.getWidth(),
                                line.getExtension());
                    default -> null;
                });
    }

    /** Replaces it. */
    public static void set(Element element, Optional<Make> make) {
        Make given = make.orElse(null);
        if (element instanceof Reactor reactor) {
            Make.Reel reel = given instanceof Make.Reel own ? own : new Make.Reel("", "", "");
            reactor.setPartNumber(reel.number());
            reactor.setMaker(reel.maker());
            reactor.setChipSize(reel.size());
        }
        if (element instanceof InductorElement coil) {
            coil.setWinding(given instanceof CoilForm form ? Formers.of(form) : null);
        }
        if (element instanceof CableElement line) {
            Make.Medium medium = given instanceof Make.Medium own ? own : new Make.Medium("", 0, 0);
            Optional.ofNullable(CableKind.get(medium.name())).ifPresentOrElse(line::setMedium, line::unsetMedium);
            line.setWidth(medium.width());
            line.setExtension(medium.extension());
        }
    }

    /**
     * Makes an inductor or a capacitor the part of a number. Of an unknown series only the number is kept.
     *
     * @throws InputException if the number is one of the other kind
     */
    public static void setNumber(Reactor element, String number) {
        Optional<Kit.Item> known = Reels.itemOf(number);
        if (known.isEmpty()) {
            set(element, Optional.<Make>of(new Make.Reel(number, "", "")).filter(any -> !number.isEmpty()));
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
        boolean size = Field.valuesOf(element).contains(new Field(attribute));
        if (physical
                && of(element)
                        .filter(make -> make instanceof Make.Reel || !size)
                        .isPresent()) {
            set(element, Optional.empty());
        }
    }
}
