package org.tunewright.compute.internal.builds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.PartDoubts;
import org.tunewright.compute.internal.circuit.PartModels;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.parts.Bilinear;
import org.tunewright.compute.internal.parts.Deviation;

/** A series' learned offset acts on whatever value is put on the board, in the response and in the optimiser's kernel alike. */
class OffsetsTest {
    @Test
    void aPartOnALearnedBoardActsAsOneOfTheCorrectedValue() {
        for (boolean coil : List.of(true, false)) {
            double value = coil ? 3.9e-9 : 1.2e-12;
            Deviation off = new Deviation(-0.1 * value, 0.03, 0.2, -0.3);
            for (Connection connection : Connection.values()) {
                Part printed = partOf(coil, connection, value, 0, 0);
                Part real = partOf(coil, connection, 0.93 * value, 0.2, -0.3);
                Map<String, Deviation> offsets =
                        Map.of(PartDoubts.of(printed).orElseThrow().series(), off);
                Part learned = laid(new Slot.Footprint(connection, 5e-14, 3e-10, offsets), printed);
                Complex expected =
                        laid(new Slot.Footprint(connection, 5e-14, 3e-10), real).impedance(2e9);
                assertEquals(0, learned.impedance(2e9).subtract(expected).abs(), 1e-9);
                assertEquals(printed.values(), learned.values());

                // The kernel takes the coefficients at the value 1, and scales them.
                Bilinear z = PartModels.of(learned.withValue(0, 1).body()).at(2e9, new Bilinear());
                double s = coil ? value : 1 / value;
                Complex scaled = new Complex(z.aReal * s + z.bReal, z.aImaginary * s + z.bImaginary)
                        .divide(new Complex(z.cReal * s + z.dReal, z.cImaginary * s + z.dImaginary));
                assertEquals(0, scaled.subtract(expected).abs(), 1e-9);
            }
        }
    }

    private static Part partOf(boolean coil, Connection connection, double value, double stray, double loss) {
        return new RealReactor(
                coil ? new Part.Inductor(connection, value) : new Part.Capacitor(connection, value),
                50 / Math.exp(loss),
                (coil ? 5e-14 : 4e-10) * Math.exp(stray),
                0);
    }

    private static Part laid(Slot slot, Part part) {
        return new Layout(List.of(slot))
                .entriesOf(Ladder.of(part))
                .orElseThrow()
                .getFirst()
                .part();
    }
}
