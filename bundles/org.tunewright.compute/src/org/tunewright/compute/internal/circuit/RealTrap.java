package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * A trap whose halves have a self-resonance or are vendor parts.
 *
 * @param inductor an inductor, plain or {@link Part.Real}, without pads and with the trap's connection
 * @param capacitor the same for the capacitor
 * @param padCapacitance in farads to ground, at each terminal of the whole trap that is not grounded
 */
public record RealTrap(Part inductor, Part capacitor, double padCapacitance) implements RealPart {
    /** Checks the values. */
    public RealTrap {
        ImpossiblePartException.ifNegative("pad capacitance", padCapacitance);
        if (!(inductor.nominal() instanceof Inductor && capacitor.nominal() instanceof Capacitor)
                || inductor instanceof RealReactor
                || capacitor instanceof RealReactor
                || inductor.connection() != capacitor.connection()
                || inductor.padCapacitance() + capacitor.padCapacitance() > 0) {
            throw new ImpossiblePartException(
                    "A trap is an inductor and a capacitor of one connection, with no pads or strays of their own.");
        }
    }

    /** The simplest kind of part that describes this trap: a plain {@link Part.Trap} if there are no parasitics. */
    public static Part of(Part inductor, Part capacitor, double padCapacitance) {
        RealTrap trap = new RealTrap(inductor, capacitor, padCapacitance);
        return inductor instanceof Real || capacitor instanceof Real
                ? trap
                : Real.of(trap.nominal(), 0, padCapacitance, Optional.empty());
    }

    @Override
    public Connection connection() {
        return inductor.connection();
    }

    @Override
    public boolean lossless() {
        return inductor.lossless() && capacitor.lossless();
    }

    @Override
    public Trap nominal() {
        Inductor coil = (Inductor) inductor.nominal();
        Capacitor plates = (Capacitor) capacitor.nominal();
        return new Trap(connection(), coil.henries(), plates.farads(), coil.loss(), plates.loss());
    }

    @Override
    public Part body() {
        return new RealTrap(inductor, capacitor, 0);
    }

    @Override
    public List<Part> components() {
        return List.of(inductor, capacitor);
    }

    @Override
    public Optional<VendorPart> vendorOf(int index) {
        return components().get(index).vendorOf(0);
    }

    @Override
    public Part withValue(int index, double value) {
        return new RealTrap(
                index == 0 ? inductor().withValue(0, value) : inductor(),
                index == 0 ? capacitor() : capacitor().withValue(0, value),
                padCapacitance());
    }
}
