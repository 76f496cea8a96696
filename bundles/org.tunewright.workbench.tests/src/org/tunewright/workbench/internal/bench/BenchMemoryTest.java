package org.tunewright.workbench.internal.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.internal.host.Calibration;

class BenchMemoryTest {
    private static Sweep standard(double ohms) {
        return Sweep.of(new Band(800e6, 950e6), 11, hertz -> new Complex(ohms));
    }

    @Test
    void theAddressAndAnUnsavedCalibrationAreThereAfterARestartForThatAnalyserAlone() {
        BenchMemory before = new BenchMemory(Assertions::fail);
        Calibration terms = Calibration.of(standard(5000), standard(1), standard(51));
        try {
            before.put(BenchMemory.ADDRESS, "COM7");
            before.setCalibration(terms, "COM7", "unsaved");
            BenchMemory after = new BenchMemory(Assertions::fail);
            assertEquals("COM7", after.get(BenchMemory.ADDRESS));
            assertEquals(
                    terms.toText(), after.calibrationFor("COM7").orElseThrow().toText());
            assertEquals("Calibrated 800-950 MHz, unsaved", after.describe("COM7"));
            assertTrue(after.calibrationFor("COM8").isEmpty());
        } finally {
            before.put(BenchMemory.ADDRESS, "");
            before.forgetCalibration();
        }
        assertTrue(new BenchMemory(Assertions::fail).calibration().isEmpty());
    }
}
