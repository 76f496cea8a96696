package org.tunewright.compute.internal.coils;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.InputException;

/** No value between the least and the most of a form is refused. */
class WindableTest {
    @Test
    void everyValueInAFormersRangeIsWound() {
        Random random = new Random(7);
        for (int trial = 0; trial < 1500; trial++) {
            double former = 3e-3 * Math.pow(100, random.nextDouble());
            double wire = Math.min(former / 2, 0.1e-3 * Math.pow(60, random.nextDouble()));
            Solenoid form = new Solenoid(former, wire);
            double[] range = form.range();
            // The gaps are among the first turns, so most values are drawn there.
            double henries = range[0] * Math.pow(range[1] / range[0], Math.pow(random.nextDouble(), 3));
            Coil coil = form.wind(henries, 7e6);
            assertEquals(1, form.henries(coil.turns(), coil.length() / coil.turns()) / henries, 1e-5, form::toString);
            assertEquals(0, coil.turns() % 0.5);
        }
    }

    @Test
    void theEndsAreWoundAndNothingBeyondThem() {
        for (String text : List.of("20mm", "50mm", "50mm/0.3mm", "8mm/2mm")) {
            CoilForm form = CoilForm.parse(text);
            for (double end : form.range()) {
                assertEquals(1, form.wind(end, 7e6).henries() / end, 1e-5);
            }
            assertThrows(InputException.class, () -> form.wind(0.99 * form.range()[0], 7e6));
            assertThrows(InputException.class, () -> form.wind(1.01 * form.range()[1], 7e6));
        }
    }
}
