package org.tunewright.design.kicad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.model.Design;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.LayoutFile;

/** Whether parts fit the pads of a layout. A design has one kit, and a layout may have footprints of several sizes. */
public final class Packages {
    private Packages() {}

    /**
     * A network of the design's kit, in which a footprint of an odd size has the nearest value from the kit of its own size.
     * A kit that is the user's list has no other sizes.
     *
     * @param stays the parts that may not change
     */
    public static Network fitted(Design design, Network network, Predicate<Part> stays) {
        LayoutFile layout = design.getBoard().getLayout();
        String own = Kits.chipOf(Kits.ownOrUsual(design));
        if (layout == null || own.isEmpty()) {
            return network;
        }
        List<Part> parts = new ArrayList<>(network.valued());
        int index = 0;
        for (Map.Entry<String, Part> each : DrawnBoard.partsOf(design, network).entrySet()) {
            String pads = sizeOf(design, each.getKey());
            ChipSize size = ChipSize.nearest(pads);
            boolean odd = !pads.isEmpty()
                    && !size.toString().equals(own)
                    && !size.toString().equals(layout.getChipSize().getLiteral());
            if (odd && !stays.test(parts.get(index))) {
                parts.set(index, nearestIn(SeriesKit.of(size).kit(), parts.get(index)));
            }
            index++;
        }
        return parts.equals(network.valued()) ? network : network.withValued(parts);
    }

    /** A sentence for each part of a network that is not of its footprint's size. What the layout keeps is taken to fit. */
    public static List<String> misfitsOf(Design design, Network network) {
        if (design.getBoard().getLayout() == null) {
            return List.of();
        }
        Map<String, Part> parts = DrawnBoard.partsOf(design, network);
        List<String> misfits = new ArrayList<>();
        for (DrawnFootprint free : Roles.with(Role.FREE, design.getBoard().getLayout())) {
            String size = Optional.ofNullable(parts.get(free.getName()))
                    .map(part -> sizeOf(design, part))
                    .orElse("");
            if (!size.isEmpty() && !free.getSize().isEmpty() && !size.equals(free.getSize())) {
                misfits.add("The part for " + free.getName() + " is " + size + ", and its footprint is "
                        + free.getSize() + ". Choose a part of that size, or change the footprint.");
            }
        }
        return misfits;
    }

    /** The package that a footprint of the design's layout is for; empty if that is not known. */
    public static String sizeOf(Design design, String reference) {
        return DrawnBoard.footprintOf(design, reference)
                .map(DrawnFootprint::getSize)
                .orElse("");
    }

    private static String sizeOf(Design design, Part part) {
        if (Made.of(part).orElse(null) instanceof Make.Reel reel) {
            return reel.size();
        }
        return part.body() instanceof RealReactor ? Kits.chipOf(design.getKit()) : "";
    }

    private static Part nearestIn(Kit kit, Part part) {
        double value = part.values().getFirst();
        return kit.items(part.nominal() instanceof Part.Inductor).stream()
                .min(Comparator.comparingDouble(item -> Math.abs(Math.log(item.modelValue() / value))))
                .map(item -> item.placedAt(part))
                .orElse(part);
    }
}
