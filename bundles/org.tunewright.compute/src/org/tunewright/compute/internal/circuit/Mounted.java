package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.parts.Deviation;

/**
 * A part with the strays of its footprint.
 *
 * @param part what is soldered there
 * @param pad the farads that the footprint adds at each terminal that is not grounded
 * @param via the henries between a shunt part and ground; 0 in series
 * @param off how far builds have shown its series to lie from its model. The part keeps the value on its reel
 */
public record Mounted(Part part, double pad, double via, Deviation off) implements RealPart {
    /** One that is as its model says. */
    public Mounted(Part part, double pad, double via) {
        this(part, pad, via, Deviation.NONE);
    }

    /** Whether builds have corrected its model. */
    public boolean isCorrected() {
        return !off.equals(Deviation.NONE);
    }

    /** The part that does what the soldered one does. */
    public Part acting() {
        return isCorrected() ? PartDoubts.off(part, off) : part;
    }

    @Override
    public Connection connection() {
        return part.connection();
    }

    @Override
    public boolean lossless() {
        return part.lossless();
    }

    @Override
    public Part nominal() {
        return part.nominal();
    }

    @Override
    public double padCapacitance() {
        return pad + part.padCapacitance();
    }

    @Override
    public Part body() {
        return via > 0 || isCorrected() ? new Mounted(part.body(), 0, via, off) : part.body();
    }

    @Override
    public List<Part> components() {
        return part.components();
    }

    @Override
    public Optional<VendorPart> vendorOf(int index) {
        return part.vendorOf(index);
    }

    @Override
    public Part withValue(int index, double value) {
        return new Mounted(part().withValue(index, value), pad, via, off);
    }
}
