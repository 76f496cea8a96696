package org.tunewright.editor.internal.parts;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;

/** The palette's entry for a type of two-port. */
record DeviceKind(DeviceType type) implements PartKind {
    /** A winding lies across the signal. With so many times the source's ohms it takes little, and a loose coupling passes some. */
    private static final double WINDING = 2;

    @Override
    public String name() {
        return "device:" + type.id();
    }

    @Override
    public String label() {
        return type.name();
    }

    /** Its numbers are the usual ones. An inductor or a capacitor has the source's ohms, at which a lattice is balanced and matched. */
    @Override
    public Device suiting(double hertz, double ohms) {
        double omega = 2 * Math.PI * hertz;
        Device device = type.usual();
        for (int index = 0; index < device.components().size(); index++) {
            DeviceValue declared = type.values().get(index);
            double value = switch (declared.kind()) {
                case INDUCTOR -> ohms / omega;
                case WINDING -> WINDING * ohms / omega;
                case CAPACITOR -> 1 / (ohms * omega);
                case NUMBER -> declared.usual();
            };
            double rounded = new BigDecimal(value, new MathContext(3)).doubleValue();
            device = device.withValue(index, Math.clamp(rounded, declared.least(), declared.most()));
        }
        return device;
    }
}
