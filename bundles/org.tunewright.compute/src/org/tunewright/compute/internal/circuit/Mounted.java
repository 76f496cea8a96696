package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.VendorPart;

/**
 * A part with the strays of its footprint.
 *
 * @param part what is soldered there
 * @param pad the farads that the footprint adds at each terminal that is not grounded
 * @param via the henries between a shunt part and ground; 0 in series
 */
public record Mounted(Part part, double pad, double via) implements RealPart {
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
        return via > 0 ? new Mounted(part.body(), 0, via) : part.body();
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
        return new Mounted(part().withValue(index, value), pad(), via());
    }
}
