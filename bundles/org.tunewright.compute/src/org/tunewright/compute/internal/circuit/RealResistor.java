package org.tunewright.compute.internal.circuit;

import java.util.Objects;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * A resistor as data sheets model it: an inductance in series, and a capacitance across both. Together they give it a self-resonance.
 *
 * @param nominal the resistor itself
 * @param henries in series with it, or 0
 * @param farads across it and the inductance, or 0
 * @param padCapacitance in farads to ground, at each terminal that is not grounded
 */
public record RealResistor(Part.Resistor nominal, double henries, double farads, double padCapacitance)
        implements RealPart {
    /** Checks the values. */
    public RealResistor {
        Objects.requireNonNull(nominal);
        ImpossiblePartException.ifNegative("series inductance", henries);
        ImpossiblePartException.ifNegative("parallel capacitance", farads);
        ImpossiblePartException.ifNegative("pad capacitance", padCapacitance);
    }

    @Override
    public Connection connection() {
        return nominal.connection();
    }

    @Override
    public boolean lossless() {
        return false;
    }

    @Override
    public Part body() {
        return new RealResistor(nominal, henries, farads, 0);
    }

    @Override
    public Part withValue(int index, double value) {
        return new RealResistor(new Part.Resistor(connection(), value), henries(), farads(), padCapacitance());
    }
}
