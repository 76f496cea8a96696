package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Device;

/** Two-ports with values are edited as any other part is. */
class TwoPortsTest extends LiveWorkbench {
    private static Device pair() {
        return Device.in(settled().parts().get(3)).orElseThrow();
    }

    @Test
    void coupledCoilsAreAddedTypedTunedAndTurnedBehindABalun() {
        open(DESIGN);
        // Dropped beside the antenna, a balun still goes to the source, and nothing gets between the two.
        Screen.click(paletteEntry("Balun"));
        Screen.click(cell(3, 0.9));
        awaitNames("L1 L2 C1 B1");
        Screen.click(paletteEntry("Coupled coils"));
        Screen.click(cell(0, 0.9));
        awaitNames("L1 L2 C1 T1 B1");
        Screen.keys("F2 End ctrl+a 4 0 n semicolon 6 0 n semicolon 0 period 5 Return");
        assertEquals(List.of(40e-9, 60e-9, 0.5), pair().values());
        assertTrue(series("Smith Chart", "arc").isPresent());
        double before = worstVswr();
        Screen.keys("f");
        assertTrue(pair().isTurned());
        Screen.keys("ctrl+z");
        assertEquals(before, worstVswr());
        Screen.enter("T1 k", "0.7");
        assertEquals(0.7, pair().value("coupling"));
        assertNotEquals(before, worstVswr());
    }
}
