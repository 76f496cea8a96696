package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.stock.Reels;
import org.tunewright.model.Design;

/** ngspice is the independent judge of the ladder evaluator, of the stress figures and of the export. */
class SpiceTest {
    private static final String BENCH = "Rs g s 50\nX1 s a match\nRa a 0 20";

    static Stream<Part> everyKind() {
        Cable lossy = new Cable(75, 0.13, 0.66, 3, 1e8);
        Cable ideal = new Cable(35, 0.07, 1, 0, 1e8);
        VendorPart vendor = VendorPart.of(
                "Coil", Sweep.of(new Band(1e7, 1e9), 100, hertz -> new Complex(0.1 + hertz * 2e-9, hertz * 1e-7)));
        return Stream.concat(
                Stream.<Part>of(
                        new Part.Transformer(1.7),
                        new Part.Line(lossy),
                        new Part.Line(ideal),
                        new RealTransformer(
                                new Part.Transformer(1.7),
                                Optional.of(new Part.Real(
                                        new Part.Inductor(Connection.SHUNT, 90e-9, Loss.ofQ(15)),
                                        6e8,
                                        0,
                                        Optional.empty())),
                                2,
                                1e-12),
                        new RealTransformer(new Part.Transformer(0.6), Optional.empty(), 3, 0)),
                Arrays.stream(Connection.values())
                        .flatMap(way -> Stream.<Part>of(
                                new Part.Inductor(way, 22e-9),
                                new Part.Inductor(way, 22e-9, new Loss(20, 0, 0.5)),
                                new Part.Capacitor(way, 8e-12),
                                new Part.Capacitor(way, 8e-12, Loss.ofQ(30)),
                                new Part.Capacitor(way, 8e-12, Loss.parse("30@1GHz")),
                                new Part.Resistor(way, 33),
                                new Part.Trap(way, 9e-9, 5e-12),
                                new RealReactor(
                                        new Part.Inductor(way, 22e-9, Loss.NONE.withEsr(0.3)), 55, 0.4e-12, 0.2e-12),
                                new RealReactor(new Part.Capacitor(way, 8e-12, Loss.ofQ(90)), 60, 2e-9, 0),
                                Reels.physicsOf(Series.LQW15AN, 8.2e-9).placed(way, 0),
                                Reels.physicsOf(Series.COILCRAFT_0402CS, 68e-9).placed(way, 0.1e-12),
                                Reels.physicsOf(Series.GQM15, 8e-12).placed(way, 0),
                                new Part.Trap(way, 30e-9, 9e-12, Loss.ofQ(40), Loss.NONE.withEsr(0.4)),
                                new Part.Stub(way, true, lossy),
                                new Part.Stub(way, false, lossy),
                                new Part.Stub(way, true, ideal),
                                new Part.Stub(way, false, ideal),
                                new Part.Real(
                                        new Part.Inductor(way, 22e-9, new Loss(20, 0, 0.5)),
                                        7e8,
                                        1e-12,
                                        Optional.empty()),
                                new Part.Real(new Part.Capacitor(way, 8e-12), 9e8, 0, Optional.empty()),
                                new RealResistor(new Part.Resistor(way, 33), 6e-9, 3e-12, 1e-12),
                                new RealResistor(new Part.Resistor(way, 330), 0, 3e-12, 0),
                                new RealTrap(
                                        vendor.in(way),
                                        new Part.Real(
                                                new Part.Capacitor(way, 8e-12, Loss.ofQ(90)), 9e8, 0, Optional.empty()),
                                        1e-12),
                                new RealTrap(
                                        new Part.Real(
                                                new Part.Inductor(way, 22e-9, new Loss(20, 0, 0.5)),
                                                7e8,
                                                0,
                                                Optional.empty()),
                                        new Part.Capacitor(way, 8e-12),
                                        0),
                                vendor.in(way))));
    }

    static Stream<Part> windings() {
        Device pair = Devices.get("coupled-coils")
                .usual()
                .with("primary", 40e-9)
                .with("secondary", 17e-9)
                .with("coupling", 0.55);
        Device tapped = Devices.get("tapped-coil")
                .usual()
                .with("value", 60e-9)
                .with("tap", 0.35)
                .with("coupling", 0.7);
        return Stream.of(
                pair,
                pair.withComponents(SpiceTest::lossy).turned(),
                pair.withComponents(coil -> new RealReactor(coil, 55, 0.4e-12, 0)),
                tapped.withComponents(SpiceTest::lossy),
                tapped.withComponents(coil -> new Part.Real(lossy(coil), 7e8, 0, Optional.empty()))
                        .turned());
    }

    private static Part lossy(Part piece) {
        double value = piece.values().getFirst();
        return piece instanceof Part.Inductor
                ? new Part.Inductor(Connection.SERIES, value, new Loss(40, 0, 0.5))
                : new Part.Capacitor(Connection.SERIES, value, Loss.ofQ(90));
    }

    @ParameterizedTest
    @CsvSource({"EXACT,'',1e-5", "SPICE,'',2e-3", "SPICE,lt,2e-3", "SPICE,ps,2e-3"})
    void aBalunIsDrivenFromBothPins(Export export, String mode, double tolerance, @TempDir Path folder)
            throws IOException, InterruptedException {
        // Off its resonance, so that some of the power goes into the common mode.
        Device balun = Devices.get("balun").usual().with("inductance", 30e-9).with("capacitance", 14e-12);
        Ladder ladder =
                Ladder.of(new Part.Capacitor(Connection.SERIES, 60e-12), balun.withComponents(SpiceTest::lossy));
        Sweep band = Sweep.of(new Band(280e6, 320e6), 5, hertz -> new Complex(20));
        Design design = Exported.design(band, ladder);
        design.getSource().setResistance(140);
        Path file = Exported.write(design, export, folder);
        List<double[]> rows = Ngspice.run(
                folder,
                ".include " + file.getFileName() + "\nV1 gp 0 dc 0 ac 1\nV2 0 gn dc 0 ac 1\nRp gp p 70\nRn gn n 70"
                        + "\nX1 p n a match\nRa a 0 20",
                "ac lin 5 280e6 320e6\nwrdata out.txt v(p,n) v(a)",
                mode);
        Response ours = ladder.respond(band, 140);
        assertEquals(ours.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            assertEquals(
                    0,
                    new Complex(row[1] - 1, row[2]).subtract(ours.reflection(i)).abs(),
                    tolerance);
            // 2 V behind 140 ohm make 1 / 280 W available.
            assertEquals(280 * (row[3] * row[3] + row[4] * row[4]) / 40, ours.efficiency(i), tolerance);
        }
    }

    /** Rows of the frequency, then the voltage at the source's and at the antenna's pin, for 1 W available. */
    private static List<double[]> simulate(Ladder ladder, Path folder) throws IOException, InterruptedException {
        Exported.write(Exported.design(Exported.ANTENNA, ladder), Export.EXACT, folder);
        return Ngspice.run(
                folder,
                ".include exact.cir\nV1 g 0 dc 0 ac 20\n" + BENCH,
                "ac lin 5 200e6 400e6\nwrdata out.txt v(s) v(a)",
                "");
    }

    private static Ladder around(Part part) {
        return Ladder.of(
                new Part.Capacitor(Connection.SERIES, 20e-12), part, new Part.Inductor(Connection.SHUNT, 40e-9));
    }

    @ParameterizedTest
    @MethodSource({"everyKind", "windings"})
    void thePlainFormRunsInEveryDialect(Part part, @TempDir Path folder) throws IOException, InterruptedException {
        Sweep band = Sweep.of(new Band(280e6, 320e6), 5, hertz -> new Complex(20));
        String text = Files.readString(Exported.write(Exported.design(band, around(part)), Export.SPICE, folder));
        assertFalse(text.contains("hertz") || text.contains("'"), text);
        Response ours = around(part).respond(band, 50);
        for (String mode : List.of("", "lt", "ps")) {
            List<double[]> rows = Ngspice.run(
                    folder,
                    ".include spice.cir\nV1 g 0 dc 0 ac 20\n" + BENCH,
                    "ac lin 5 280e6 320e6\nwrdata out.txt v(s) v(a)",
                    mode);
            IntStream.range(0, ours.size())
                    .forEach(i -> assertEquals(
                            0,
                            new Complex(rows.get(i)[1] / 10 - 1, rows.get(i)[2] / 10)
                                    .subtract(ours.reflection(i))
                                    .abs(),
                            4e-3,
                            text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lt", "ps"})
    void aTransientRunSettlesAtTheAmplitudeOfTheSweep(String mode, @TempDir Path folder)
            throws IOException, InterruptedException {
        Ladder ladder = Ladder.of(
                new Part.Capacitor(Connection.SERIES, 20e-12, Loss.ofQ(30)),
                new RealReactor(new Part.Inductor(Connection.SERIES, 27e-9), 20, 0.1e-12, 0),
                new Part.Capacitor(Connection.SHUNT, 13e-12, Loss.ofQ(30)));
        Sweep band = Sweep.of(new Band(280e6, 320e6), 5, hertz -> new Complex(20));
        Exported.write(Exported.design(band, ladder), Export.SPICE, folder);
        double peak = Ngspice.run(
                        folder,
                        ".include spice.cir\nV1 g 0 sin(0 2 300e6)\n" + BENCH,
                        "tran 10p 100n 90n 10p\nwrdata out.txt v(a)",
                        mode)
                .stream()
                .mapToDouble(row -> row[1])
                .max()
                .orElseThrow();
        // 2 V behind 50 ohm make 10 mW available, and the antenna's 20 ohm take V² / 40.
        assertEquals(Math.sqrt(0.4 * ladder.respond(band, 50).efficiency(2)), peak, 2e-3);
    }

    @Test
    void devicesHaveTheNamesOfTheirPartsAndNoNameComesTwice(@TempDir Path folder) throws IOException {
        Part coil = new RealReactor(new Part.Inductor(Connection.SERIES, 27e-9), 20, 0.1e-12, 0.1e-12);
        Design design = Exported.design(
                Exported.ANTENNA, Ladder.of(coil, coil, coil, new Part.Capacitor(Connection.SHUNT, 1e-12)));
        List<String> names = List.of("L1", "l1", "feed coil", "C_L1_stray");
        IntStream.range(0, names.size())
                .forEach(i -> design.getElements().get(i).setName(names.get(i)));
        List<String> lines = Files.readAllLines(Exported.write(design, Export.SPICE, folder)).stream()
                .filter(line -> line.matches("\\w.*"))
                .toList();
        assertEquals(
                lines.size(),
                lines.stream()
                        .map(line -> line.split(" ")[0].toUpperCase(Locale.ROOT))
                        .distinct()
                        .count());
        Stream.of("L1 .* 2.7E-8", "L_feed_coil .* 2.7E-8", "C_L1_stray .* 1.0E-12")
                .forEach(device ->
                        assertTrue(lines.stream().anyMatch(line -> line.matches(device)), device + " in " + lines));
    }

    @ParameterizedTest
    @MethodSource({"everyKind", "windings"})
    void ngspiceGivesOurResponse(Part part, @TempDir Path folder) throws IOException, InterruptedException {
        Ladder ladder = around(part);
        Response ours = ladder.respond(Exported.ANTENNA, 50);
        List<double[]> rows = simulate(ladder, folder);
        assertEquals(ours.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            assertEquals(
                    0,
                    new Complex(row[1] / 10 - 1, row[2] / 10)
                            .subtract(ours.reflection(i))
                            .abs(),
                    1e-5);
            assertEquals((row[3] * row[3] + row[4] * row[4]) / 40, ours.efficiency(i), 1e-5);
        }
    }

    @Test
    void voltagesAndCurrentsAgreeWithNgspice(@TempDir Path folder) throws IOException, InterruptedException {
        Ladder ladder = Ladder.of(
                new Part.Inductor(Connection.SERIES, 30e-9, Loss.ofQ(25)), new Part.Capacitor(Connection.SHUNT, 9e-12));
        for (double[] row : simulate(ladder, folder)) {
            List<Stress> ours = Stress.at(ladder, row[0], new Complex(20), 50, 1);
            Complex source = new Complex(row[1], row[2]);
            Complex antenna = new Complex(row[3], row[4]);
            assertEquals(source.subtract(antenna).abs(), ours.get(0).volts(), 1e-4);
            assertEquals(antenna.abs() / 20, ours.get(0).amperes(), 1e-5);
            assertEquals(source.abs(), ours.get(1).volts(), 1e-4);
            assertEquals(
                    source.negate()
                            .add(20)
                            .divide(50)
                            .subtract(antenna.divide(20))
                            .abs(),
                    ours.get(1).amperes(),
                    1e-5);
        }
    }
}
