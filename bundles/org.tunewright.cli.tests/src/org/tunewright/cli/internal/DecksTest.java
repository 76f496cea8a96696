package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.files.Designs;
import org.tunewright.drawing.Mark;
import org.tunewright.export.DeckPicture;
import org.tunewright.formats.internal.nec.Deck;
import org.tunewright.model.DeckAntenna;

/** NEC decks through the commands. It needs nec2c. */
class DecksTest {
    private static final String DIPOLE =
            "SY arm=5.1, height=10\r\nGW 1 11 0 -arm height 0 arm height #14 ' fed\r\nGE 0\r\nGN 1\r\nEX 0 1 6 0 1 0\r\nFR 0 1 0 0 14.1\r\n";
    private static final String BAND = " --band 14:14.35MHz";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheDeck() throws IOException {
        Files.writeString(folder.resolve("a.nec"), DIPOLE);
    }

    private JsonObject bestOf(String line) {
        return Call.json(folder, line).getAsJsonArray("candidates").get(0).getAsJsonObject();
    }

    private double figureOf(String design, String name) {
        return Call.json(folder, "analyze @" + design).get(name).getAsDouble();
    }

    private void assertRefused(String line, String cause) {
        Call call = Call.of(folder, line);
        assertEquals(2, call.exit(), call.err());
        assertTrue(call.err().contains(cause), call.err());
    }

    @Test
    void aDeckIsItsSweepWithItsLosses() throws IOException {
        Call.succeed(folder, "antenna @a.nec --sweep 13.9:14.5MHz:25 --to @a.s1p");
        assertEquals(
                bestOf("match @a.s1p --parts 2" + BAND).get("worstVswr").getAsDouble(),
                bestOf("match @a.nec --parts 2" + BAND).get("worstVswr").getAsDouble(),
                2e-3);

        // A resistor at the feed takes its share of the power, besides what is reflected.
        Files.writeString(folder.resolve("lossy.nec"), DIPOLE + "LD 4 1 6 6 70");
        Call.succeed(folder, "antenna @lossy.nec --to @lossy.tune");
        assertTrue(Call.succeed(folder, "analyze @lossy.tune").err().contains("Give a band to count them"));
        Call.succeed(folder, "optimise @lossy.tune --band 14.1:14.101MHz --vary arm --save @lossy.tune");
        DeckAntenna saved =
                (DeckAntenna) Designs.load(folder.resolve("lossy.tune")).getAntenna();
        double ohms = Antennas.toSweep(saved.getSamples()).at(14.1e6).getReal();
        double reflected = Math.pow(1 - 2 / (figureOf("lossy.tune", "worstVswr") + 1), 2);
        assertEquals(
                10 * Math.log10((1 - reflected) * (ohms - 70) / ohms),
                figureOf("lossy.tune", "worstEfficiencyDb"),
                0.01);
    }

    @Test
    void theExportedDeckIsTheUsersAndGivesTheResult() throws IOException {
        byte[] latin = ("CM Dipôle à 10 m, réglé à l'été, côté forêt\r\nCE\r\n" + DIPOLE)
                .getBytes(StandardCharsets.ISO_8859_1);
        Files.write(folder.resolve("a.nec"), latin);
        JsonObject best = bestOf("match @a.nec --vary ARM=4.5:5.5 --parts 1 --save @a.tune" + BAND);
        Call.succeed(folder, "export @a.tune --to @b.nec");
        String exported = Files.readString(folder.resolve("b.nec"), StandardCharsets.ISO_8859_1);
        assertEquals(
                new String(latin, StandardCharsets.ISO_8859_1)
                        .replace(
                                "5.1",
                                best.getAsJsonObject("dimensions").get("arm").getAsString()),
                exported);
        assertEquals(
                best.get("worstVswr").getAsDouble(),
                Call.json(folder, "analyze @a.tune --antenna @b.nec")
                        .get("worstVswr")
                        .getAsDouble(),
                1e-6);

        Call.succeed(folder, "export @a.tune --to @b.nec");
        assertRefused("export @a.tune --to @a.nec", "a.nec");
        Files.writeString(folder.resolve("other.nec"), DIPOLE.replace("GN 1", "GN -1"));
        assertRefused("export @a.tune --to @other.nec", "is not replaced");
        assertArrayEquals(latin, Files.readAllBytes(folder.resolve("a.nec")));
    }

    @Test
    void aDesignKeepsItsValuesAndFollowsThoseThatChangeInTheDeck() throws IOException {
        Call.succeed(folder, "match @a.nec --parts 1 --save @a.tune" + BAND);
        Call.succeed(folder, "set @a.tune arm.value=5");
        Files.writeString(folder.resolve("a.nec"), DIPOLE.replace("height=10", "height=12"));
        assertEquals(
                "{\"arm\":5.0,\"height\":12.0}",
                Call.json(folder, "analyze @a.tune").get("dimensions").toString());
        Files.writeString(folder.resolve("a.nec"), DIPOLE.replace("-arm", "-amr"));
        String warned = Call.succeed(folder, "analyze @a.tune").err();
        assertTrue(warned.contains("copy of the deck") && warned.contains("line 2"), warned);
    }

    @Test
    void aStateKeepsTheSymbolsInWhichItsDeckDiffers() throws IOException {
        Files.writeString(folder.resolve("low.nec"), DIPOLE.replace("height=10", "height=2"));
        Call.succeed(folder, "match @a.nec @low.nec --parts 1 --save @a.tune" + BAND);
        Call.succeed(folder, "set @a.tune arm.value=5");
        Files.writeString(folder.resolve("alone.nec"), DIPOLE.replace("arm=5.1, height=10", "arm=5, height=2"));
        Call.succeed(folder, "match @alone.nec --parts 1 --save @alone.tune" + BAND);
        assertEquals(
                Antennas.toSweep(((DeckAntenna)
                                Designs.load(folder.resolve("alone.tune")).getAntenna())
                        .getSamples()),
                Antennas.toSweep(((DeckAntenna) Designs.load(folder.resolve("a.tune"))
                                .getStates()
                                .getFirst())
                        .getSamples()));
    }

    @Test
    void withoutTheSolverADesignOpensAndADeckSaysWhatIsMissing() throws IOException {
        Call.succeed(folder, "match @a.nec --parts 1 --save @a.tune" + BAND);
        double vswr = figureOf("a.tune", "worstVswr");
        Path gone = Files.createFile(folder.resolve("nec2c"));
        assertTrue(gone.toFile().setExecutable(true));
        String home =
                System.setProperty("tunewright.home", folder.resolve("home").toString());
        try {
            assertTrue(Call.succeed(folder, "solver @nec2c").out().contains(gone.toString()));
            assertRefused("inspect @a.nec", "nec2c");
            Files.delete(gone);
            assertEquals(vswr, figureOf("a.tune", "worstVswr"));
            Call.succeed(folder, "optimise @a.tune --save @a.tune");
            Call.succeed(folder, "export @a.tune --to @b.nec");
            assertRefused("match @a.nec" + BAND, "tunewright solver");
            Call.succeed(folder, "solver --forget");
            Call.succeed(folder, "inspect @a.nec");
        } finally {
            System.getProperties().compute("tunewright.home", (key, own) -> home);
        }
    }

    @Test
    void severalSourcesNeedThePortInEveryCommand() throws IOException {
        Files.writeString(folder.resolve("two.nec"), DIPOLE + "EX 0 1 2 0 1 0");
        for (String command : List.of("inspect @two.nec", "antenna @two.nec", "bound @two.nec" + BAND)) {
            assertRefused(command, "line 7");
            Call.succeed(folder, command + " --port 1");
            assertRefused(command + " --port 3", "no source 3");
        }
        assertRefused("bound @a.nec --columns f,r,x" + BAND, "--columns");
    }

    @Test
    void aWatchedTerminalShowsTheSolver() {
        StringWriter err = new StringWriter();
        assertEquals(
                0,
                Tunewright.execute(
                        new Terminal(new StringWriter(), err, true),
                        "antenna",
                        folder.resolve("a.nec").toString()));
        assertTrue(
                err.toString().contains("Solving the deck with nec2c... 0 %")
                        && err.toString().endsWith("\r"),
                err.toString());
    }

    @Test
    void thePictureShowsTheWiresWhereTheyAre() {
        Deck deck = Deck.parse(
                Path.of("v.nec"),
                "GW 1 5 0 0 6 0 4 3 1mm\nGX 1 010\nGW 9 1 900 0 9 900 0 9.1 1mm\nGE 0\nGN 1\nTL 1 3 9 1 50 2\nEX 0 1 1");
        List<Mark> marks = DeckPicture.of(deck).marks();
        assertEquals(
                List.of("8 m × 3 m", "3 m above the ground"),
                marks.stream()
                        .filter(Mark.Caption.class::isInstance)
                        .map(mark -> ((Mark.Caption) mark).text())
                        .toList());
        // The ground, and the two arms. The far end of the line is left out.
        double ground = ((Mark.Stroke) marks.getFirst()).points()[1];
        for (Mark arm : marks.subList(1, 3)) {
            double[] at = ((Mark.Stroke) arm).points();
            assertEquals(3 / 4.0, (at[3] - at[1]) / Math.abs(at[2] - at[0]), 1e-9);
            assertEquals(2, (ground - at[1]) / (ground - at[3]), 1e-9);
        }
    }

    /** The figures of the manual's story. */
    @Test
    void theExampleHoldsItsBandWithTwoPartsOnceItsWiresMayChange() {
        String line = "match " + Call.EXAMPLES.resolve("deck/dipole-80m.nec") + " --band 80m --parts 2";
        assertTrue(bestOf(line).get("worstVswr").getAsDouble() > 2.25);
        assertTrue(bestOf(line + " --vary arm --vary second").get("worstVswr").getAsDouble() < 1.85);
    }

    @Test
    void aBuildKeepsTheLossesOfTheDeckThatItReplaces() throws IOException {
        Files.writeString(folder.resolve("lossy.nec"), DIPOLE + "LD 4 1 6 6 70");
        Call.succeed(folder, "recommend @lossy.nec --board series,shunt --parts 0 --save @a.tune" + BAND);
        Call.succeed(folder, "export @a.tune --to @built.s1p");
        Call.succeed(folder, "recommend @a.tune --build @built.s1p link,open --parts 0 --save @b.tune");
        assertEquals(figureOf("a.tune", "worstEfficiencyDb"), figureOf("b.tune", "worstEfficiencyDb"), 0.01);
    }
}
