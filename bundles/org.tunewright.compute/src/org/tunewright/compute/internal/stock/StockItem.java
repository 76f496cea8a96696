package org.tunewright.compute.internal.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.circuit.Wrappers;

/**
 * One inductor or capacitor that can be bought.
 *
 * @param value at which its shelf's model does what it does
 * @param part its own physics, with the value on its reel; none if it is the model at that value
 * @param tolerance as a fraction of the value
 */
public record StockItem(double value, Optional<Part> part, double tolerance) {
    /** Up to this many times its self-resonance a GQM15 follows its law. At twice that frequency it resonates again, as an open. */
    private static final double FAR_ABOVE = 1.5;

    /** The value that it is sold as, by which limits judge it. */
    public double marked() {
        return part.isPresent() ? part.get().values().getFirst() : value;
    }

    /** Whether it is known by a vendor's data, so that it differs from its neighbours in more than its value. */
    public boolean isMeasured() {
        return part.isPresent() && part.get().vendorOf(0).isPresent();
    }

    /**
     * Whether its model holds up to a frequency. A real coil's does not above its self-resonance, where it is a capacitor
     * of a value that nobody states. A maker's file tells what its part does, and a generic part is as it is defined.
     */
    public boolean isKnownUpTo(double hertz) {
        return !(part.isPresent()
                        && Made.physicsOf(part.get()) instanceof RealReactor real
                        && real.series().isPresent())
                || hertz < real.selfResonance() * (real.nominal() instanceof Part.Inductor ? 1 : FAR_ABOVE);
    }

    /** Whether it and another differ in their value alone, so that one circuit serves both. */
    public boolean behavesLike(StockItem other) {
        if (this == other || part.isEmpty()) {
            return true;
        }
        return Made.physicsOf(part.get()) instanceof RealReactor own
                && Made.physicsOf(other.part.orElseThrow()) instanceof RealReactor theirs
                && own.skinQ() == theirs.skinQ()
                && own.stray() == theirs.stray()
                && own.law().equals(theirs.law())
                && own.loss().equals(theirs.loss());
    }

    /** This item in the place of another part: with its connection and its pads. */
    public Part placedAt(Part place) {
        if (part.isEmpty()) {
            return place.withValue(0, value);
        }
        if (Made.physicsOf(part.get()) instanceof RealReactor reactor) {
            Part placed = reactor.placed(place.connection(), place.padCapacitance());
            return part.get() instanceof Made made ? new Made(placed, made.make()) : placed;
        }
        Optional<VendorPart> vendor = part.get().vendorOf(0);
        return new Part.Real(vendor.orElseThrow().in(place.connection()).nominal(), 0, place.padCapacitance(), vendor);
    }

    /** A part with this item as one of its {@link Part#components()}. */
    public Part placedIn(Part whole, int index) {
        List<Part> halves = new ArrayList<>(whole.components());
        if (whole.nominal() instanceof Device device) {
            return Wrappers.around(whole, device.withComponent(index, placedAt(halves.get(index))));
        }
        if (halves.size() == 1) {
            return placedAt(whole);
        }
        halves.set(index, placedAt(halves.get(index)));
        return RealTrap.of(halves.getFirst(), halves.getLast(), whole.padCapacitance());
    }
}
