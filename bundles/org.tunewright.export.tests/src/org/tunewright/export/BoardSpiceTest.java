package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.network.Networks;
import org.tunewright.model.Design;

/** A design on its board against ngspice: on a deck that is written here from the description, and on the exported ones. */
class BoardSpiceTest {
    private static final Band BAND = new Band(880e6, 920e6);
    private static final String ANTENNA = "La a p 20n\nCa p q 1.2p\nRa q 0 18\nV1 g 0 dc 0 ac 1\nRs g s 50\n";

    @TempDir
    private Path folder;

    /** The two-port is 4 nH and 3 ohms in series at port 1, and 2 pF to ground at port 2. */
    private Design design(String pcb, String board) throws IOException {
        Ladder filter = Ladder.of(
                new Part.Capacitor(Connection.SHUNT, 2e-12),
                new Part.Inductor(Connection.SERIES, 4e-9),
                new Part.Resistor(Connection.SERIES, 3));
        Files.write(
                folder.resolve("filter.s2p"),
                Stream.concat(
                                Stream.of("# Hz S RI R 50"),
                                IntStream.rangeClosed(80, 100).mapToObj(step -> {
                                    Scattering s = filter.scattering(step * 1e7, 50);
                                    return step * 1e7
                                            + Stream.of(s.s11(), s.s21(), s.s21(), s.s22())
                                                    .map(z -> " " + z.getReal() + " " + z.getImaginary())
                                                    .collect(Collectors.joining());
                                }))
                        .toList());
        Sweep antenna = Sweep.of(
                BAND, 21, hertz -> new Complex(18, 2 * Math.PI * hertz * 20e-9 - 1 / (2 * Math.PI * hertz * 1.2e-12)));
        Design design = Exported.design(antenna, Ladder.EMPTY);
        BoardText.setPcb(design, pcb);
        BoardText.set(design, board, link -> link);
        AntennaLink.readTwoPorts(design, folder.resolve("design.tune"));
        Networks.setNetwork(
                design,
                Network.of(Ladder.of(
                        Block.VACANT,
                        new Part.Inductor(Connection.SERIES, 6.8e-9, Loss.NONE.withEsr(0.5)),
                        new Part.Capacitor(Connection.SHUNT, 3.3e-12))));
        return design;
    }

    private void assertAgrees(Design design, String circuit, double slackDb) throws IOException, InterruptedException {
        Response ours = new DesignEvaluator()
                .evaluate(design, List.of(), new NullProgressMonitor())
                .matched();
        List<double[]> rows = Ngspice.run(
                folder,
                circuit + ANTENNA,
                "ac lin 21 880e6 920e6\nlet gain=200*mag(v(q))^2/18\nlet back=mag(2*v(s)-1)\nwrdata out.txt gain back",
                "");
        assertEquals(21, rows.size());
        for (double[] row : rows) {
            assertEquals(10 * Math.log10(row[1]), ours.at(row[0]).efficiencyDb(0), slackDb);
            assertEquals(row[2], ours.at(row[0]).magnitude(0), slackDb / 4);
        }
    }

    @Test
    void tracksPadsViasALinkAndATwoPortAreTheCircuitThatTheyStandFor() throws IOException, InterruptedException {
        String line = " Z0=54 TD=";
        double perMillimetre = 1e-3 * Math.sqrt(3) / Cable.LIGHT_SPEED;
        assertAgrees(
                design("impedance=54,eeff=3,pad=0.1pF,via=0.6nH,link=0.5nH,pitch=2mm", "12mm,pi,series,filter.s2p"),
                "T1 a 0 n1 0" + line + 12 * perMillimetre + "\nC1 n1 0 0.1p\nT2 n1 0 n2 0" + line + 2 * perMillimetre
                        + "\nC2 n2 0 0.1p\nL1 n2 m 6.8n\nR1 m n3 0.5\nC3 n3 0 0.1p\nT3 n3 0 n4 0" + line
                        + 2 * perMillimetre
                        + "\nC4 n4 0 0.1p\nC5 n4 v 3.3p\nL2 v 0 0.6n\nT4 n4 0 n5 0" + line + 2 * perMillimetre
                        + "\nC6 n5 0 0.1p\nL3 n5 n6 0.5n\nC7 n6 0 0.1p\nC8 n6 0 2p\nL4 n6 k 4n\nR2 k s 3\n",
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"EXACT, 1e-4", "SPICE, 0.02"})
    void theExportedSubcircuitHoldsTheBoard(Export export, double slackDb) throws IOException, InterruptedException {
        Design design = design("2-layer", "0.3m/RG-174,12mm/0.4mm,pi,series,filter.s2p");
        assertAgrees(
                design,
                ".include " + Exported.write(design, export, folder).getFileName() + "\nX1 s a match\n",
                slackDb);
    }

    @Test
    void aBalunsThreePortIsExportedWithBothPins() throws IOException, InterruptedException {
        // Lossy, mismatched and out of balance.
        String matrix = " 0.1 0.05 0.6 0.1 -0.5 0.1\n 0.6 0.1 0.3 0 0.2 0.1\n -0.5 0.1 0.2 0.1 0.2 -0.1\n";
        Files.writeString(folder.resolve("balun.s3p"), "# MHz S RI R 50\n800" + matrix + "1000" + matrix);
        Design design = design("2-layer", "12mm,pi,balun.s3p");
        // The bench's source and its 50 ohms float between the pins.
        assertAgrees(
                design,
                ".include " + Exported.write(design, Export.EXACT, folder).getFileName()
                        + "\nX1 plus minus a match\nEs t 0 plus minus 1\nVs s t 0\nFs minus plus Vs 1\nRc minus 0 1k\n",
                1e-4);
    }

    @Test
    void aLatticesPiecesHaveTheBoardsPadsAndVias() throws IOException, InterruptedException {
        Design design = design("impedance=54,eeff=3,pad=0.3pF,via=0.9nH,link=0.5nH,pitch=2mm", "shunt");
        Networks.setNetwork(
                design, Network.of(Ladder.of(Block.VACANT, Devices.get("balun").usual())));
        // Each pin has half of the bench's 50 ohms to ground, which is 12.5 for the common mode.
        String bench =
                "Es t 0 plus minus 1\nVs s t 0\nFs minus plus Vs 1\nGp plus 0 plus 0 0.02\nGq plus 0 minus 0 0.02\n"
                        + "Gm minus 0 plus 0 0.02\nGn minus 0 minus 0 0.02\n";

        assertAgrees(
                design,
                bench + "C1 a 0 0.9p\nC2 plus 0 0.6p\nC3 minus 0 0.6p\nL1 plus a 10n\nC4 minus a 3.3p\n"
                        + "C5 plus v 3.3p\nL2 v 0 0.9n\nL3 minus w 10n\nL4 w 0 0.9n\n",
                1e-4);
        for (Export export : List.of(Export.EXACT, Export.SPICE)) {
            assertAgrees(
                    design,
                    bench + ".include " + Exported.write(design, export, folder).getFileName()
                            + "\nX1 plus minus a match\n",
                    1e-4);
        }
    }
}
