package org.tunewright.compute.circuit;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * A switch at one of its throws. It is the branch Z = 1 / (1 / (Ron + Zpart) + jωCoff).
 *
 * <pre>
 * --+--/ --[ Ron ]--[ part ]--+--
 *   +---------[ Coff ]--------+
 * </pre>
 *
 * @param connection where the branch sits
 * @param onResistance in ohms
 * @param offCapacitance in farads; it stands for all the open throws together, so it is the same at each
 * @param closed false for a throw that connects nothing
 * @param part the inductor or capacitor of the throw, as a series part; none for an open or a short
 */
public record Switch(
        Connection connection, double onResistance, double offCapacitance, boolean closed, Optional<Part> part)
        implements Part {
    /** Checks the values. */
    public Switch {
        ImpossiblePartException.ifNegative("on-resistance", onResistance);
        ImpossiblePartException.ifNegative("off-capacitance", offCapacitance);
        if (part.isPresent()
                && !(closed
                        && part.get().connection() == Connection.SERIES
                        && part.get().padCapacitance() == 0
                        && (part.get().nominal() instanceof Inductor
                                || part.get().nominal() instanceof Capacitor))) {
            throw new ImpossiblePartException(
                    "A throw holds one inductor or capacitor, in series with the switch and without pads.");
        }
    }

    /** A switch that connects nothing. */
    public static Switch open(Connection connection, double onResistance, double offCapacitance) {
        return new Switch(connection, onResistance, offCapacitance, false, Optional.empty());
    }

    /** This switch closed on a part, or on a short. */
    public Switch closedOn(Optional<Part> other) {
        return new Switch(connection, onResistance, offCapacitance, true, other);
    }

    /** The same throw at another place. */
    public Switch in(Connection other) {
        return new Switch(other, onResistance, offCapacitance, closed, part);
    }

    @Override
    public boolean lossless() {
        return !closed || onResistance == 0 && part.map(Part::lossless).orElse(true);
    }

    @Override
    public List<Part> components() {
        return part.stream().toList();
    }

    @Override
    public Optional<VendorPart> vendorOf(int index) {
        return part.flatMap(thrown -> thrown.vendorOf(index));
    }
}
