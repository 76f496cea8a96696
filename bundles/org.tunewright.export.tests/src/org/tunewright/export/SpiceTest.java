package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.circuit.RealResistor;
import org.tunewright.compute.circuit.RealTransformer;
import org.tunewright.compute.circuit.RealTrap;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.compute.tolerance.Stress;

/** ngspice is the independent judge of the ladder evaluator, of the stress figures and of the export. */
class SpiceTest {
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

    /** Rows of the frequency, then the voltage at the source's and at the antenna's pin, for 1 W available. */
    private static List<double[]> simulate(Ladder ladder, Path folder) throws IOException, InterruptedException {
        Exported.write(Exported.design(Exported.ANTENNA, ladder), Export.SPICE, folder);
        Files.writeString(
                folder.resolve("bench.cir"),
                "bench\n.include spice.cir\nV1 g 0 dc 0 ac 20\nRs g s 50\nX1 s a match\nRa a 0 20\n.control\nset wr_singlescale\nac lin 5 200e6 400e6\nwrdata out.txt v(s) v(a)\nquit\n.endc\n.end\n");
        Process ngspice = new ProcessBuilder("ngspice", "-b", "bench.cir")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(ngspice.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(ngspice.waitFor() == 0 && Files.exists(folder.resolve("out.txt")), log);
        return Files.readAllLines(folder.resolve("out.txt")).stream()
                .map(row -> Arrays.stream(row.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("everyKind")
    void ngspiceGivesOurResponse(Part part, @TempDir Path folder) throws IOException, InterruptedException {
        Ladder ladder = Ladder.of(
                new Part.Capacitor(Connection.SERIES, 20e-12), part, new Part.Inductor(Connection.SHUNT, 40e-9));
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
