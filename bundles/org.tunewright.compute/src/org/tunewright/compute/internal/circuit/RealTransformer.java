package org.tunewright.compute.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * A transformer with tightly coupled windings of finite inductance. All its parasitics are referred to the source's side.
 *
 * <pre>
 * source --[ resistance ]--+--[ n : 1 ]-- antenna
 *                          |
 *                     [ winding ]
 * </pre>
 *
 * @param nominal the ideal transformer
 * @param winding a shunt inductor, plain or {@link Part.Real}: its Q is the core's loss, and its self-resonance the transformer's
 * @param resistance of the copper in ohms, or 0
 * @param padCapacitance in farads to ground, on each side
 */
public record RealTransformer(
        Part.Transformer nominal, Optional<Part> winding, double resistance, double padCapacitance)
        implements RealPart {
    /** Checks the values. */
    public RealTransformer {
        Objects.requireNonNull(nominal);
        ImpossiblePartException.ifNegative("series resistance", resistance);
        ImpossiblePartException.ifNegative("pad capacitance", padCapacitance);
        if (winding.filter(part -> !(part.nominal() instanceof Inductor coil)
                        || coil.loss().esr() > 0
                        || part.connection() != Connection.SHUNT
                        || part.padCapacitance() > 0
                        || part.vendorOf(0).isPresent())
                .isPresent()) {
            throw new ImpossiblePartException(
                    "A transformer's winding is a shunt inductor without pads, vendor data or a resistance of its own.");
        }
    }

    @Override
    public Connection connection() {
        return Connection.SERIES;
    }

    @Override
    public boolean lossless() {
        return resistance == 0 && winding.map(Part::lossless).orElse(true);
    }

    @Override
    public Part body() {
        return new RealTransformer(nominal, winding, resistance, 0);
    }

    /** The equivalent circuit without the pads, from the antenna's side: the ideal transformer comes first. */
    public List<Part> pieces() {
        List<Part> pieces = new ArrayList<>(List.of(nominal));
        winding.ifPresent(pieces::add);
        if (resistance > 0) {
            pieces.add(new Resistor(Connection.SERIES, resistance));
        }
        return List.copyOf(pieces);
    }

    @Override
    public Part withValue(int index, double value) {
        return new RealTransformer(new Part.Transformer(value), winding(), resistance(), padCapacitance());
    }
}
