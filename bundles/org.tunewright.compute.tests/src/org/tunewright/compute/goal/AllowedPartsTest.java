package org.tunewright.compute.goal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.Examples;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.sweep.Sweep;

class AllowedPartsTest {
    @Test
    void seriesHaveTheValuesOfTheStandard() {
        ValueRange decade = new ValueRange(1e-9, 9.99e-9);
        assertArrayEquals(
                new double[] {1e-9, 1.5e-9, 2.2e-9, 3.3e-9, 4.7e-9, 6.8e-9},
                StandardValues.parse("e6").within(true, decade));
        assertEquals(192, StandardValues.parse("E192").within(true, decade).length);
        assertTrue(StandardValues.parse("E192").holds(false, 9.2e-12)
                && StandardValues.parse("E96").holds(true, 4.99e-9));
        assertEquals(5.1e-9, StandardValues.parse("E24").step(true, 4.7e-9, 1));
    }

    @Test
    void aDrawerNeedsUnits() {
        assertArrayEquals(
                new double[] {1.5e-12, 4.7e-12},
                StandardValues.parse("10 nH, 4p7F; 1.5pF").within(false, ValueRange.ANY));
        assertThrows(InputException.class, () -> StandardValues.parse("10n 22n"));
    }

    @Test
    void directCurrentFollowsTheFirstPartThatDecides() {
        assertTrue(DirectCurrent.BLOCK.isMetBy(Examples.NETWORK) && DirectCurrent.GROUND.isMetBy(Examples.NETWORK));
        Ladder reversed = new Ladder(Examples.NETWORK.parts().reversed());
        assertFalse(DirectCurrent.BLOCK.isMetBy(reversed) || DirectCurrent.GROUND.isMetBy(reversed));
    }

    @Test
    void warnsOfASpikeInsideTheBand() {
        Sweep spiked = Sweep.of(
                Examples.DIPOLE.frequencies(), hertz -> hertz == 3e8 ? new Complex(80, 40) : Examples.dipole(hertz));
        assertTrue(new Problem(spiked, Goal.cover(2, Examples.BAND), 50)
                .warnings(List.of(Examples.BAND))
                .getFirst()
                .contains("spike"));
        assertEquals(List.of(), Examples.problem(2).warnings(List.of(Examples.BAND)));
    }
}
