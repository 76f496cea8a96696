package org.tunewright.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class FrequencyAxisTest {
    private static final Sweep COIL = Sweep.of(new Band(1e6, 7e9), 1401, hertz -> new Complex(50, hertz / 1e8));

    @Test
    void nearBandsShareAPlainAxis() {
        FrequencyAxis axis = FrequencyAxis.around(COIL, List.of(new Band(824e6, 894e6), new Band(900e6, 960e6)));
        assertFalse(axis.isBroken());
        assertEquals(900, axis.place(900e6), 1e-9);
    }

    @Test
    void eachOfSeededFarBandsIsWideAndItsTicksAreRound() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            List<Band> bands = new ArrayList<>();
            for (int i = 0; i < 2 + trial % 3; i++) {
                bands.add(Band.around(
                        2e8 * Math.pow(2.6, i) * (1 + 0.2 * random.nextDouble()), 0.002 + 0.05 * random.nextDouble()));
            }
            FrequencyAxis axis = FrequencyAxis.around(COIL, bands);
            assertEquals(bands.size(), axis.panels().size(), bands::toString);
            for (Band band : bands) {
                assertTrue(axis.shows(band.low()) && axis.shows(band.high()), band::toString);
                double share = (axis.place(band.high()) - axis.place(band.low())) / (axis.right() - axis.left());
                assertTrue(share * bands.size() > 0.25, band + " takes " + share);
                assertEquals(band.center(), axis.hertzAt(axis.place(band.center())), 1);
            }
            for (double tick : axis.ticks(10)) {
                double steps =
                        axis.hertzAt(tick) / axis.panelOf(axis.hertzAt(tick)).step();
                assertEquals(Math.rint(steps), steps, 1e-6);
            }
        }
    }

    @Test
    void aCurveFillsEachPanelWithItsOwnFrequencies() {
        FrequencyAxis axis = FrequencyAxis.around(COIL, List.of(new Band(863e6, 870e6), new Band(2.4e9, 2.48e9)));
        Curve reactance = axis.curve(ResponseQuantity.IMPEDANCE, Ladder.EMPTY.respond(COIL, 50), 1);
        assertEquals(axis.left(), reactance.x()[0], 1e-9);
        assertEquals(axis.right(), reactance.x()[reactance.size() - 1], 1e-9);
        for (int i = 0; i < reactance.size(); i++) {
            boolean inGap = Math.abs(reactance.x()[i] - 4.5) < 1e-9;
            assertTrue(inGap
                    || Math.abs(axis.hertzAt(reactance.x()[i]) / 1e8 - reactance.y()[i]) < 1e-6);
        }
        assertEquals("2450", axis.label(axis.place(2.45e9)));
    }
}
