package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Pen;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Wiring;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Schematic;
import org.tunewright.model.Design;

/** Two-ports with values in the exports: a plug-in's as well as our own. */
class DeviceExportTest {
    private static final String ODD_NODE = "x 0 1\n.include <y>";

    /** The resistor in two halves, around a node whose name is no word. */
    private static void wire(Wiring wiring) {
        wiring.resistor(Wiring.SOURCE, ODD_NODE, wiring.value("ohms") / 2);
        wiring.resistor(ODD_NODE, Wiring.ANTENNA, wiring.value("ohms") / 2);
        wiring.piece("across", Wiring.ANTENNA, Wiring.GROUND);
    }

    private static Device lowPass(Consumer<Wiring> wires, Consumer<Pen> symbol, boolean differential) {
        return new DeviceType(
                        "low-pass",
                        "Low-pass",
                        "",
                        "F",
                        2,
                        List.of(
                                DeviceValue.ofPieces("across", "Across", "", DeviceValue.Kind.CAPACITOR, 1, 9e-12),
                                DeviceValue.ofNumber("ohms", "Ohms", "", Unit.OHM, 1, 100, 33)),
                        new LowPass(wires, symbol, differential))
                .usual();
    }

    private static String spiceOf(Device device) {
        SpiceLines lines = new SpiceLines(List.of());
        SpiceParts parts = new SpiceParts(
                lines, new ExactSpice(lines, Exported.ANTENNA), false, Exported.ANTENNA.frequencies(), () -> {});
        lines.begin("F1");
        parts.offerSecondPin("minus");
        lines.other("V", "", "plus", parts.append(device, "a"), 0);
        return lines.toString();
    }

    @ParameterizedTest
    @CsvSource({"true,false,false", "true,true,false", "false,true,false", "false,false,true"})
    void ngspiceGivesTheResponseOfAPluginsPart(
            boolean wired, boolean turned, boolean differential, @TempDir Path folder)
            throws IOException, InterruptedException {
        Device declared = lowPass(wired ? DeviceExportTest::wire : wiring -> {}, pen -> {}, differential);
        Device device = turned ? declared.turned() : declared;
        String text = spiceOf(device);
        assertEquals(wired, !text.contains("hertz"));
        assertFalse(text.contains("include"), text);
        List<double[]> rows = Ngspice.run(
                folder,
                text + "V1 g h dc 0 ac 2\nRs g plus 50\nVh h minus 0\nRa a 0 20\n"
                        + (differential ? "Rc minus 0 10" : "Vc minus 0 0"),
                "ac lin 5 200e6 400e6\nwrdata out.txt v(plus,minus)",
                "");
        Response ours = Ladder.of(device).respond(Exported.ANTENNA, 50);
        for (int i = 0; i < ours.size(); i++) {
            assertEquals(
                    0,
                    new Complex(rows.get(i)[1] - 1, rows.get(i)[2])
                            .subtract(ours.reflection(i))
                            .abs(),
                    1e-5);
        }
    }

    @Test
    void aCircuitThatCannotBeIsRefusedByThePartsName() {
        Device device = lowPass(wiring -> wiring.inductor(Wiring.SOURCE, Wiring.ANTENNA, Double.NaN), pen -> {}, false);
        assertTrue(assertThrows(InputException.class, () -> spiceOf(device))
                .getMessage()
                .contains("\"low-pass\""));
    }

    @Test
    void aSymbolThatFailsIsAQuestionMark() {
        Device device = lowPass(wiring -> {}, pen -> pen.line(0, Double.NaN, 1, 1), false);
        assertEquals(
                List.of("F1", "9 pF", "ohms 33 Ω", "?"),
                Schematic.part(device, "F1", List.of(), false, false).marks().stream()
                        .filter(Mark.Caption.class::isInstance)
                        .map(mark -> ((Mark.Caption) mark).text())
                        .toList());
    }

    @Test
    void aBalunIsOrderedAsFourPartsWithTheirNamesInSpice(@TempDir Path folder) throws IOException {
        Design design =
                Exported.design(Exported.ANTENNA, Ladder.of(Devices.get("balun").usual()));
        assertEquals(
                List.of("\"\",2,B1_L1 B1_L2,,10 nH,,", "\"\",2,B1_C1 B1_C2,,3.3 pF,,"),
                Files.readAllLines(Exported.write(design, Export.ORDER, folder)).stream()
                        .skip(1)
                        .toList());
        assertTrue(Files.readString(Exported.write(design, Export.PARTS, folder))
                .contains("B1_L2,inductor,\"in balun B1, pin - to ground\""));
        assertTrue(
                Files.readString(Exported.write(design, Export.SPICE, folder)).contains("L_B1_L2 source_minus 0 "));
    }

    /** A resistor in series on the source's side, and a capacitor across the antenna's. */
    private record LowPass(Consumer<Wiring> wires, Consumer<Pen> symbol, boolean differential) implements DeviceModel {
        @Override
        public ChainMatrix at(Conditions at) {
            Complex ohms = new Complex(at.value("ohms"));
            Complex siemens = at.impedance("across").reciprocal();
            return new ChainMatrix(ohms.multiply(siemens).add(1), ohms, siemens, Complex.ONE);
        }

        @Override
        public void wire(Wiring wiring) {
            wires.accept(wiring);
        }

        @Override
        public void draw(Pen pen) {
            symbol.accept(pen);
        }
    }
}
