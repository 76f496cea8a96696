package org.tunewright.design.parts;

import java.util.Optional;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.design.stock.Formers;
import org.tunewright.model.CableElement;
import org.tunewright.model.CableKind;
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
}
