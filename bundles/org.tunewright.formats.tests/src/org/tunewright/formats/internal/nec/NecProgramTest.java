package org.tunewright.formats.internal.nec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.solver.Solution;
import org.tunewright.formats.FileException;

/** It needs nec2c. Scripts stand in for the programs that are not here. */
class NecProgramTest {
    private static final String DIPOLE = "GW 1 21 0 -5.1 9 0 5.1 9 0.001;GE 0;EX 0 1 11 0 1 0;FR 0 1 0 0 14";

    @TempDir
    Path folder;

    private NecProgram nec2c() {
        return NecProgram.find(new NecSettings(folder), System.getenv("PATH"));
    }

    private Solution solve(String deck, double... hertz) {
        return nec2c().solve(DeckTest.deckOf(deck), 0, hertz, new NullProgressMonitor());
    }

    /** The listing of a deck that is handed to nec2c as it is. */
    private String listingOf(String deck) throws Exception {
        Files.writeString(folder.resolve("in"), ("CE;" + deck + ";XQ;EN;").replace(';', '\n'));
        assertEquals(
                0,
                new ProcessBuilder("nec2c", "-iin", "-oout")
                        .directory(folder.toFile())
                        .start()
                        .waitFor());
        return Files.readString(folder.resolve("out"));
    }

    private Complex byHand(String deck, int source) throws Exception {
        String[] row = listingOf(deck)
                .split("ANTENNA INPUT PARAMETERS")[1]
                .lines()
                .toList()
                .get(2 + source)
                .strip()
                .split("\\s+");
        return new Complex(Double.parseDouble(row[6]), Double.parseDouble(row[7]));
    }

    private static void assertNear(Complex expected, Complex found, double share) {
        assertTrue(expected.subtract(found).abs() <= share * expected.abs(), expected + " and " + found);
    }

    /** The trap's resistance is 200 ω L, and the coat's inductance 2e-7 (1 - 1/3) ln 2 · 6^(1/12). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GN 3 0 0 0 13 0.005|GN 1",
                "LD 4 1 0 3 5|LD 4 1 0 3 5",
                "LD 6 1 4 4 200 2uH 30pF|LD 1 1 4 4 35185.8 2e-6 30e-12",
                "LD 7 0 0 0 3 2mm|LD 2 0 0 0 0 1.07303e-7",
                "TL 1 10% 1 90% 450 3ft;GN 2 0 0 0 13 0.005|TL 1 3 1 19 450 0.9144;GN 2 0 0 0 13 0.005"
            })
    void theCardsOf4nec2GiveWhatTheirExpansionDoes(String cards, String expanded) throws Exception {
        Complex found = solve(DIPOLE.replace("EX 0", "EX 6") + ";" + cards, 13e6, 14e6)
                .impedance()
                .impedance(1);
        assertNear(byHand(DIPOLE + ";" + expanded, 1), found, 2e-4);
        assertTrue(found.subtract(byHand(DIPOLE, 1)).abs() > 1);
    }

    /** The same dipole with a middle segment, with its halves in a row, and with both running outwards. */
    @Test
    void aSplitSourceIsOneFeed() {
        Function<String, Complex> ohms = cards -> nec2c().solve(
                        DeckTest.deckOf("CE;" + cards + ";EN"), 0, new double[] {14e6}, new NullProgressMonitor())
                .impedance()
                .impedance(0);
        Complex whole = ohms.apply("GW 1 41 0 -5.2 9 0 5.2 9 0.001;GE 0;EX 0 1 21 0 1 0");
        String right = ";GW 2 20 0 0 9 0 5.2 9 0.001;GE 0;EX 0 2 1 0 1 0;";
        String outwards = "GW 1 20 0 0 9 0 -5.2 9 0.001" + right;
        for (String split :
                List.of("GW 1 20 0 -5.2 9 0 0 9 0.001" + right + "EX 0 1 20 0 1 0", outwards + "EX 0 1 1 0 -1 0")) {
            assertEquals(0, ohms.apply(split).subtract(whole).abs(), 0.02 * whole.abs());
        }
        assertEquals(2, DeckTest.deckOf("CE;" + outwards + "EX 0 1 1 0 1 0;EN").sources());
    }

    @Test
    void theOtherSourcesStayDriven() throws Exception {
        String pair = "GW 2 9 4 -5 9 4 5 9 0.001;" + DIPOLE.replace(";FR", ";EX 0 2 5 0 0 1;FR");
        for (int port = 1; port <= 2; port++) {
            assertNear(
                    byHand(pair, port),
                    nec2c().solve(DeckTest.deckOf(pair), port, new double[] {14e6}, new NullProgressMonitor())
                            .impedance()
                            .impedance(0),
                    1e-9);
        }
    }

    @Test
    void aResistorAtTheFeedTakesItsShare() {
        Solution bare = solve(DIPOLE, 14e6);
        assertEquals(Optional.empty(), bare.efficiency());
        double ohms = bare.impedance().resistance(0);
        assertEquals(
                ohms / (ohms + 30),
                solve(DIPOLE + ";LD 4 1 11 11 30", 14e6)
                        .efficiency()
                        .orElseThrow()
                        .at(14e6),
                2e-4);
    }

    /** Against the pattern on a grid of one degree, summed here. A ground of metal takes nothing. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GN 0 0 0 0 13 0.005|GN 0 0 0 0 13 0.005;RP 0|0.5|0.9",
                "GN 3 0 0 0 13 0.005|GN 1;GD 0 0 0 0 13 0.005;RP 3|0.5|0.9",
                "GN 0 0 0 0 1 1e7|GN 0 0 0 0 1 1e7;RP 0|0.99|1"
            })
    void aRealGroundTakesWhatDoesNotReachTheSky(String ground, String pattern, double least, double most)
            throws Exception {
        double found = solve(DIPOLE + ";" + ground, 14e6)
                .efficiency()
                .map(shares -> shares.at(14e6))
                .orElse(1.0);
        // The dipole's four quadrants are alike.
        double sum = listingOf(DIPOLE + ";" + pattern + " 90 9 1000 0.5 5 1 10")
                .split("RADIATION PATTERNS")[1]
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(row -> row.length >= 11 && row[0].matches("[\\d.]+"))
                .mapToDouble(row -> Math.pow(10, Double.parseDouble(row[4]) / 10)
                        * Math.sin(Math.toRadians(Double.parseDouble(row[0]))))
                .sum();
        assertEquals(sum * Math.toRadians(1) * Math.toRadians(10) / Math.PI, found, 0.005);
        assertTrue(found > least && found <= most, () -> "The share is " + found);
    }

    @Test
    void ourSegmentsAreTheSolvers() throws Exception {
        String deck =
                "GH 1 9 1 -2 1 0.5 2 0 0.001;GA 2 5 3 10 100 0.001;GW 3 4 4 4 1 4 5 2 0;GC 0 0 1.5 0.001 0.002;GM 3 2 10 20 30 1 2 3 2;GM 1 0 0 0 0 20 20 20;GX 10 110;GS 0 0 0.5;GM 0 0 0 0 0 90;GR 50 2;GE 0;EX 0 2 1 0 1;FR 0 1 0 0 1";
        List<Segment> ours = DeckTest.deckOf(deck).segments();
        List<String[]> theirs = listingOf(deck)
                .split("SEGMENTATION DATA|DATA CARD No")[1]
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(row -> row[0].matches("\\d+"))
                .toList();
        assertEquals(theirs.size(), ours.size());
        for (int i = 0; i < ours.size(); i++) {
            assertArrayEquals(
                    Arrays.stream(theirs.get(i), 1, 4)
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    ours.get(i).middle().toArray(),
                    1e-4);
            assertEquals(Double.parseDouble(theirs.get(i)[7]), ours.get(i).radius(), 6e-5);
            assertEquals(Integer.parseInt(theirs.get(i)[11]), ours.get(i).tag());
        }
    }

    @Test
    void aFineSweepIsAsGoodAsSolvingEachPoint() {
        String trapped = DIPOLE + ";LD 1 1 4 4 40000 2e-6 30e-12";
        double[] hertz =
                IntStream.range(0, 1000).mapToDouble(i -> 5e6 + 40e3 * i).toArray();
        Solution fine = solve(trapped, hertz);
        double[] some =
                IntStream.range(0, 100).mapToDouble(i -> hertz[10 * i + 3]).toArray();
        Solution exact = solve(trapped, some);
        for (double at : some) {
            assertNear(exact.impedance().at(at), fine.impedance().at(at), 1e-3);
            assertEquals(
                    exact.efficiency().orElseThrow().at(at),
                    fine.efficiency().orElseThrow().at(at),
                    2e-3);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GW 2 3 0 0 0 1 0 0 0.001;GE 1|2|LIES IN GROUND PLANE",
                "GA 2 9 1 0 400 0.001;GE 0|2|ARC ANGLE",
                "GE 0;GN 2 8 0 0 13 0.005 5 0.001|3|SOMMERFELD"
            })
    void itsOwnErrorsComeWithTheLine(String cards, int line, String words) {
        FileException fault = assertThrows(FileException.class, () -> solve(DIPOLE.replace("GE 0", cards), 14e6));
        assertEquals(line, fault.line(), fault.getMessage());
        assertTrue(fault.reason().contains(words), fault.getMessage());
    }

    @Test
    void theUsersOwnProgramComesFirstAndWithNoneTheMessageSaysHowToGetOne() throws IOException {
        NecSettings settings = new NecSettings(folder);
        assertTrue(assertThrows(InputException.class, () -> NecProgram.find(settings, ""))
                .getMessage()
                .contains("apt install nec2c"));
        Path own = script("own", "");
        settings.setProgram(Optional.of(own));
        settings.setTimeLimit(7);
        assertEquals(new NecProgram(own, Duration.ofSeconds(7)), nec2c());
        Files.delete(own);
        assertTrue(assertThrows(InputException.class, this::nec2c).getMessage().contains("is not there"));
    }

    @Test
    void anEngineOf4nec2IsToldItsFilesOnTwoLines() throws IOException {
        Path engine = script("nec2dxs500.exe", """
            [ $# = 0 ] || exit 1
            cr=$(printf '\\r'); read -r in; read -r out
            [ "$in" != "${in%$cr}" ] && [ "$out" != "${out%$cr}" ] || exit 1
            cut -c1-80 "${in%$cr}" >cut && nec2c -icut "-o${out%$cr}"
            """);
        String deck = DIPOLE.replace("0 -5.1 9 0 5.1 9 0.001", "-1/3 -16/3 28/3 -1/7 16/3 29/3 #14");
        assertNear(
                solve(deck, 14e6).impedance().impedance(0),
                new NecProgram(engine, Duration.ofMinutes(1))
                        .solve(DeckTest.deckOf(deck), 0, new double[] {14e6}, new NullProgressMonitor())
                        .impedance()
                        .impedance(0),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void cancelAndTheTimeLimitEndItAndRemoveItsFolder(boolean cancels) throws IOException {
        Path told = folder.resolve("told");
        Path endless = script(
                "nec2c",
                "printf '%s\\n' $$ \"$PWD\" >'" + told + ".part'; mv '" + told + ".part' '" + told
                        + "'; exec sleep 600");
        IProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancels && Files.exists(told);
            }
        };
        Class<? extends RuntimeException> expected = cancels ? OperationCanceledException.class : FileException.class;
        assertThrows(
                expected,
                () -> new NecProgram(endless, Duration.ofSeconds(cancels ? 600 : 2))
                        .solve(DeckTest.deckOf(DIPOLE), 0, new double[] {14e6}, monitor));
        List<String> lines = Files.readAllLines(told);
        assertEquals(Optional.empty(), ProcessHandle.of(Long.parseLong(lines.getFirst())));
        assertFalse(Files.exists(Path.of(lines.getLast())));
    }

    private Path script(String name, String body) throws IOException {
        Path script = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body);
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }
}
