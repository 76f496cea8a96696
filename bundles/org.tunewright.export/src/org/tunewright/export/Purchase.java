package org.tunewright.export;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.kicad.Packages;
import org.tunewright.design.network.Cell;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LinkedKit;
import org.tunewright.model.Reactor;

/**
 * What to buy or to make for one place of a design. A text is empty where it does not apply.
 *
 * @param reference its name on the board
 * @param value as it is printed on the reel
 * @param tolerance as its maker states it
 * @param size of its package
 * @param maker of the part of that number
 * @param number to order it by
 * @param quantity 0 for a footprint that stays empty, for what is etched, and for a part that the layout keeps
 */
public record Purchase(
        String reference, String value, String tolerance, String size, String maker, String number, int quantity) {
    /** A tolerance is an amount if that is one of these many picofarads or nanohenries. */
    private static final List<Double> AMOUNTS = List.of(0.05, 0.1, 0.2, 0.25, 0.3, 0.5);

    /** From this many picofarads or nanohenries on, makers state a percentage. */
    private static final double SMALL = 10;

    /** That of an element. */
    public static Purchase of(Design design, Element element) {
        Part part = Elements.toPart(element);
        Make.Reel reel = Made.of(part)
                .filter(Make.Reel.class::isInstance)
                .map(Make.Reel.class::cast)
                .or(() -> part.vendorOf(0)
                        .flatMap(vendor -> Series.decode(vendor.partNumber()))
                        .map(found -> new Make.Reel(
                                "", found.series().maker(), found.series().size())))
                .orElse(new Make.Reel(
                        "",
                        "",
                        element instanceof Reactor
                                        && Made.of(part).isEmpty()
                                        && part.vendorOf(0).isEmpty()
                                ? chipOf(design, element)
                                : ""));
        boolean etched = Made.of(part).orElse(null) instanceof Make.Medium medium && medium.width() > 0;
        return new Purchase(
                element.getName(),
                String.join(", ", PartText.values(part)),
                toleranceOf(part, element.getTolerance()),
                reel.size(),
                reel.maker(),
                PartText.partNumber(part),
                etched || DrawnBoard.isDrawn(design, element) ? 0 : 1);
    }

    private static String chipOf(Design design, Element element) {
        return DrawnBoard.isDrawn(design, element)
                ? Packages.sizeOf(design, element.getName())
                : Kits.chipOf(design.getKit());
    }

    /** A link is a resistor of 0 ohms. Beside parts with numbers it gets one of a common series. */
    public static Purchase of(Design design, Cell.Unused unused, String reference) {
        boolean link = unused.connection() == Connection.SERIES;
        String ofKit = design.getKit() instanceof LinkedKit
                ? Kits.nearest(design).size().toString()
                : Kits.chipOf(design.getKit());
        String pads = Packages.sizeOf(design, reference);
        String size = pads.isEmpty() ? ofKit : pads;
        boolean numbered = link && Kits.nearest(design) instanceof SeriesKit && !size.isEmpty();
        return new Purchase(
                reference,
                unused.filling(),
                "",
                size,
                numbered ? "Yageo" : "",
                numbered ? "RC" + size + "JR-070RL" : "",
                link ? 1 : 0);
    }

    /** The same at another place. */
    Purchase at(String place) {
        return new Purchase(place, value, tolerance, size, maker, number, quantity);
    }

    /** A part's tolerance, given in per cent, as a maker states it; empty for none. */
    public static String toleranceOf(Part part, double percent) {
        if (percent == 0 || part.values().isEmpty()) {
            return "";
        }
        boolean inductor = part.nominal() instanceof Part.Inductor;
        if (inductor || part.nominal() instanceof Part.Capacitor) {
            double small = part.values().getFirst() * (inductor ? 1e9 : 1e12);
            // 2 pF at 5 % and at 0.1 pF are one tolerance, and of so small a part its maker states the amount.
            // Coilcraft alone states a percentage throughout.
            boolean byAmount = small < SMALL
                    && (percent != Math.rint(percent) || !inductor || small < SMALL / 2)
                    && !(Made.of(part).orElse(null) instanceof Make.Reel reel && "Coilcraft".equals(reel.maker()));
            Optional<Double> amount = AMOUNTS.stream()
                    .filter(each -> byAmount && Math.abs(small * percent / 100 / each - 1) < 1e-3)
                    .findAny();
            if (amount.isPresent()) {
                return "±" + Unit.NONE.format(amount.get()) + (inductor ? " nH" : " pF");
            }
        }
        return "±" + Unit.PERCENT.format(percent, 2);
    }
}
