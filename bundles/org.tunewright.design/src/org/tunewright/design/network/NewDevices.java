package org.tunewright.design.network;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;

/** The first values of a two-port that is added to a design, from the palette or by its id. */
public final class NewDevices {

    /** A winding lies across the signal. With so many times the source's ohms it takes little, and a loose coupling passes some. */
    private static final double WINDING = 2;

    private NewDevices() {}

    /** Its numbers are the usual ones. An inductor or a capacitor has the source's ohms, at which a lattice is balanced and matched. */
    public static DeviceElement suiting(Design design, DeviceType type) {
        double omega = 2 * Math.PI * Goals.goalOf(design).center();
        double ohms = design.getSource().getResistance();
        Device device = type.usual();
        for (int index = 0; index < device.components().size(); index++) {
            DeviceValue declared = type.values().get(index);
            double value = switch (declared.kind()) {
                case INDUCTOR -> ohms / omega;
                case WINDING -> WINDING * ohms / omega;
                case CAPACITOR -> 1 / (ohms * omega);
                case NUMBER -> declared.usual();
            };
            double rounded = Kits.stepsOf(design)
                    .filter(any -> declared.kind() != DeviceValue.Kind.WINDING)
                    .map(stock -> stock.nearest(declared.kind() == DeviceValue.Kind.INDUCTOR, value))
                    .orElse(new BigDecimal(value, new MathContext(3)).doubleValue());
            device = device.withValue(index, Math.clamp(rounded, declared.least(), declared.most()));
        }
        return DeviceElements.create(design, device);
    }
}
