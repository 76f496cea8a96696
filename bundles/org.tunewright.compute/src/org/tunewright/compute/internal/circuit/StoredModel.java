package org.tunewright.compute.internal.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;

/**
 * Stands in for the model of a part whose plug-in is missing: the matrix that it had when the design was saved. No value changes that.
 *
 * @param typeId of the part
 * @param columns the real and the imaginary part of A, B, C and D; none if the design has no copy
 */
public record StoredModel(String typeId, List<Tabulated> columns) implements DeviceModel {
    /** Whether a part is known only by such a copy. */
    public static boolean standsInFor(Part part) {
        return part.nominal() instanceof Device device && device.type().model() instanceof StoredModel;
    }

    /** The frequencies of the copy, if a part is known only by one. */
    public static Optional<Band> rangeOf(Part part) {
        return part.nominal() instanceof Device device
                        && device.type().model() instanceof StoredModel stored
                        && !stored.columns.isEmpty()
                ? Optional.of(stored.columns.getFirst().frequencies())
                        .map(hertz -> new Band(hertz[0], hertz[hertz.length - 1] * (1 + 1e-12)))
                : Optional.empty();
    }

    @Override
    public ChainMatrix at(Conditions at) {
        if (columns.isEmpty() || Double.isNaN(columns.getFirst().at(at.hertz()))) {
            throw new DeviceFault(typeId, at.hertz());
        }
        IntFunction<Complex> entry = index -> new Complex(
                columns.get(2 * index).at(at.hertz()),
                columns.get(2 * index + 1).at(at.hertz()));
        return new ChainMatrix(entry.apply(0), entry.apply(1), entry.apply(2), entry.apply(3));
    }
}
