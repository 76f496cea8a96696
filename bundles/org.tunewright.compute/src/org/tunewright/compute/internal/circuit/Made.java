package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.parts.Make;

/**
 * A part that can be ordered or made. Its {@link #body()} is that of the part, so no physics has to know of this.
 *
 * @param part its physics
 * @param make how to get it; it is not for plug-ins
 */
public record Made(Part part, Make make) implements RealPart {
    /** How to get a part, wherever it is mounted. */
    public static Optional<Make> of(Part part) {
        return switch (part) {
            case Made made -> Optional.of(made.make);
            case Mounted mounted -> of(mounted.part());
            default -> Optional.empty();
        };
    }

    /** A part's physics alone, with its pads. */
    public static Part physicsOf(Part part) {
        return part instanceof Made made ? made.part : part;
    }

    @Override
    public Connection connection() {
        return part.connection();
    }

    @Override
    public boolean lossless() {
        return part.lossless();
    }

    /** A number stands for one value. A former or a cable serves any. */
    @Override
    public Part withValue(int index, double value) {
        Part changed = part.withValue(index, value);
        return make instanceof Make.Reel && !changed.equals(part) ? changed : new Made(changed, make);
    }

    @Override
    public Part nominal() {
        return part.nominal();
    }

    @Override
    public double padCapacitance() {
        return part.padCapacitance();
    }

    @Override
    public Part body() {
        return part.body();
    }

    @Override
    public List<Part> components() {
        return part.components();
    }

    @Override
    public Optional<VendorPart> vendorOf(int index) {
        return part.vendorOf(index);
    }
}
