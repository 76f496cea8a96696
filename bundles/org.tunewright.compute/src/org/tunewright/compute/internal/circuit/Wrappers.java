package org.tunewright.compute.internal.circuit;

import java.util.Optional;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;

/** What lies around a {@link Device}: its pads, its footprint and its make. */
public final class Wrappers {
    private Wrappers() {}

    /** A part with another two-port in the place of its own. */
    public static Part around(Part whole, Device device) {
        return switch (whole) {
            case Mounted mounted ->
                new Mounted(around(mounted.part(), device), mounted.pad(), mounted.via(), mounted.off());
            case Made made -> new Made(around(made.part(), device), made.make());
            default -> Part.Real.of(device, 0, whole.padCapacitance(), Optional.empty());
        };
    }
}
