package org.tunewright.instruments.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Measurement;

@EnabledOnOs(OS.LINUX)
class AnalyserTest {
    /** More points than the small analysers take at once. */
    private static final SweepPlan PLAN = SweepPlan.parse("800:950MHz:301");

    /** Every kind that has a driver. */
    enum Kind {
        CURRENT_SHELL(() -> new FakeShell("1.2.27")),
        OLD_SHELL(() -> new FakeShell("0.2.3")),
        FAMILY_SHELL(() -> new FakeShell("0.3.0", "Model: NanoVNA-F_V2")),
        RIG_EXPERT(FakeRigExpert::new),
        PNA(FakeScpi::pna),
        FIELD_FOX(FakeScpi::fieldFox),
        COPPER_MOUNTAIN(FakeScpi::copperMountain),
        REGISTERS(FakeRegisters::new),
        ENA(FakeScpi::ena),
        ZNB(FakeScpi::znb),
        LIBRE(FakeScpi::libre);

        private final Supplier<Fake> maker;

        Kind(Supplier<Fake> maker) {
            this.maker = maker;
        }
    }

    private static String failureOf(Analyser analyser) {
        return assertThrows(InstrumentException.class, () -> analyser.measure(PLAN, null))
                .getMessage();
    }

    @ParameterizedTest
    @EnumSource
    void eachKindGivesTheAntennaAndIsLeftAsItWasFound(Kind kind) throws IOException {
        Fake fake = kind.maker.get();
        Map<String, String> found = Map.copyOf(fake.settings);
        try (Wire wire = new Wire(fake);
                Analyser analyser = Analyser.open(wire.address())) {
            Measurement measured = analyser.measure(PLAN, null);
            assertNotEquals(found, fake.settings);
            assertEquals(kind != Kind.REGISTERS, measured.calibrated());
            assertEquals(301, measured.sweep().size());
            for (int i = 0; i < 301; i++) {
                assertEquals(
                        0,
                        measured.sweep()
                                .impedance(i)
                                .subtract(Fake.antenna(800e6 + i * 0.5e6))
                                .abs(),
                        1e-4);
            }
        }
        assertEquals(found, fake.settings);
    }

    @ParameterizedTest
    @EnumSource
    void afterGarbledDataTheSettingsArePutBackToo(Kind kind) throws IOException {
        Fake fake = kind.maker.get();
        Map<String, String> found = Map.copyOf(fake.settings);
        fake.garbled = true;
        try (Wire wire = new Wire(fake);
                Analyser analyser = Analyser.open(wire.address())) {
            String cause = failureOf(analyser);
            assertTrue(cause.contains("garbled"), cause);
            assertNotEquals(found, fake.settings);
        }
        assertEquals(found, fake.settings);
    }

    @ParameterizedTest
    @EnumSource(names = {"CURRENT_SHELL", "ENA"})
    void aPulledPlugIsNamed(Kind kind) throws IOException {
        Wire wire = new Wire(kind.maker.get());
        try (Analyser analyser = Analyser.open(wire.address())) {
            wire.close();
            String cause = failureOf(analyser);
            assertTrue(cause.contains("disconnected"), cause);
        }
    }

    @Test
    void aSweepOutsideTheRangeChangesNothing() throws IOException {
        Fake fake = new FakeRegisters();
        try (Wire wire = new Wire(fake);
                Analyser analyser = Analyser.open(wire.address())) {
            assertThrows(InstrumentException.class, () -> analyser.measure(SweepPlan.parse("5:6GHz:11"), null));
            assertEquals("on", fake.settings.get("screen"));
        }
    }

    @Test
    void onlyTheZeroWithADotReachesBeyondItsName() throws IOException {
        SweepPlan twoMetres = SweepPlan.parse("140:170MHz:11");
        try (Wire wire = new Wire(new FakeRigExpert("AA-30.ZERO 200"));
                Analyser analyser = Analyser.open(wire.address())) {
            assertEquals(11, analyser.measure(twoMetres, null).sweep().size());
        }
        try (Wire wire = new Wire(new FakeRigExpert("AA-30 ZERO 100"));
                Analyser analyser = Analyser.open(wire.address())) {
            assertThrows(InstrumentException.class, () -> analyser.measure(twoMetres, null));
        }
    }

    @Test
    void aSweepBeyondTheOneFoundIsDoubted() throws IOException {
        try (Wire wire = new Wire(new FakeShell("1.2.27"));
                Analyser analyser = Analyser.open(wire.address())) {
            assertEquals(Optional.empty(), analyser.doubtOf(analyser.measure(SweepPlan.parse("1:30MHz:11"), null)));
            assertTrue(analyser.doubtOf(analyser.measure(SweepPlan.parse("1:31MHz:11"), null))
                    .orElseThrow()
                    .contains("calibrated span"));
        }
    }

    @Test
    void aSpectrumAnalyserIsRefused() throws IOException {
        try (Wire wire = new Wire(new FakeShell("tinySA4_v1.4-156", "tinySA ULTRA"))) {
            assertTrue(assertThrows(InstrumentException.class, () -> Analyser.open(wire.address()))
                    .getMessage()
                    .contains("spectrum analyser"));
        }
    }

    @Test
    void refusalsNameTheRemedy() {
        assertTrue(SerialChannel.refusal("/dev/absent", 13).contains("Join the group dialout"));
        assertTrue(SerialChannel.refusal("COM3", 5).contains("busy"));
        assertTrue(assertThrows(InstrumentException.class, () -> Analyser.open("/dev/absent"))
                .getMessage()
                .contains("no serial port"));
    }
}
