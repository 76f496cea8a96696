package org.tunewright.compute.internal.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cables and boards against published figures. */
class AsSoldTest {
    /** The velocity factors of Belden's 8215, 9290, 8237, 8261, 8213, 8263 and 8212, and of the Wireman's CQ106. */
    @ParameterizedTest
    @CsvSource({
        "RG-6-solid,0.66",
        "RG-6,0.81",
        "rg6 foam,0.81",
        "RG-8,0.66",
        "RG-8-solid,0.66",
        "RG-11,0.66",
        "RG-11-foam,0.84",
        "RG-59/U,0.66",
        "RG-59-foam,0.78",
        "RG-8-foam,0.82"
    })
    void aNameSaysItsDielectric(String name, double velocityFactor) {
        CableType cable = CableType.named(name);
        assertEquals(velocityFactor, 1 / Math.sqrt(cable.eeff(1e8)), 0.011);
        assertTrue(cable.describe().contains(velocityFactor > 0.7 ? "foam" : "solid"), cable::describe);
    }

    @Test
    void windowLineIsAsMeasured() {
        assertEquals(400, CableType.named("window-450").impedance());
        assertEquals(0.15 / 30.48, CableType.named("window").lossDbPerMetre(1e7), 3e-4);
    }

    @Test
    void oshParksLaminateLosesLessThanFr4() {
        assertEquals(
                Pcb.of(StatedPcb.parse("height=0.2mm,er=3.61,tand=0.009"))
                        .line(0)
                        .lossDbPerMetre(2.4e9),
                Pcb.of(StatedPcb.parse("oshpark-4")).line(0).lossDbPerMetre(2.4e9));
    }
}
