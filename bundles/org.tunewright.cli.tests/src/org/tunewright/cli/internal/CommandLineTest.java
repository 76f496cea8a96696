package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.design.Designs;

class CommandLineTest {
    private static final String MATCH = "match DIPOLE --band 286.5:313.5MHz ";

    @TempDir
    private Path folder;

    private JsonObject best(String line) {
        return Call.json(folder, line).getAsJsonArray("candidates").get(0).getAsJsonObject();
    }

    private double worstVswrOf(String design) {
        return Call.json(folder, "analyze @" + design).get("worstVswr").getAsDouble();
    }

    @Test
    void showsThreeOrdersSideBySideAndTheSameEachTime() {
        String out = Call.succeed(folder, MATCH).out();
        Stream.of("single-tuned-edgeband", "double-tuned", "n-tuned", "[L 13.26 nH]", "needs triple tuning")
                .forEach(part -> assertTrue(out.contains(part), out));
        assertEquals(out, Call.succeed(folder, MATCH).out());
    }

    @Test
    void saysWhenItChoosesTheGoalAndWhyOneIsOutOfReach() {
        assertTrue(Call.succeed(folder, "match DIPOLE --strategy double-tuned")
                .err()
                .contains("best resonance"));
        assertTrue(Call.json(folder, "match DIPOLE --band 260:345MHz")
                .get("advice")
                .getAsString()
                .contains("beyond the Bode-Fano limit"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "match @none.s1p|no such file",
                "match DIPOLE --band 100:200MHz|outside the antenna's data",
                "match DIPOLE --vswr 1|above 1",
                "match DIPOLE --center 300MHs|Unknown unit",
                "match DIPOLE --strategy magic|Unknown strategy",
                "match DIPOLE --band 280:300MHz --band 290:310MHz|overlap",
                "match DIPOLE --band 300:300MHz|empty",
                "match DIPOLE --parts 9|from 1 to 8",
                "match DIPOLE --min-l 1H|No value can meet",
                "match DIPOLE --min-c 2pF --max-c 1pF|No value can meet",
                "match DIPOLE --strategy double-tuned --order 3|belongs to",
                "match DIPOLE --order 4 --parts 3|belongs to",
                "match DIPOLE --port 2|no port 2",
                "match DIPOLE --save DIPOLE|ends in .tune",
                "match DIPOLE --line-loss 3dB@300MHz --band 290:310MHz|negative resistance",
                "limits --q 0|above zero",
                "analyze DIPOLE|not a design",
                "frobnicate|neither a command nor a file",
                "antenna dipole --sweep 1:2MHz|not a sweep",
                "antenna|subcommand",
                "export DIPOLE --to @a.doc|extension"
            })
    void badInputExitsWith2AndNamesTheCause(String line, String cause) {
        Call call = Call.of(folder, line);
        assertEquals(2, call.exit(), call.err());
        assertTrue(
                call.err().contains(cause)
                        && !call.err().contains("\tat ")
                        && call.out().isEmpty(),
                call.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--strategy double-tuned",
                "--parts 3 --lines --traps --transformer --inductor-q 30@1GHz --capacitor-esr 0.2",
                "--parts 3 --catalog generic",
                "--delay 0.1ns --e-series E24 --order 2"
            })
    void aSavedDesignGivesTheSameFigures(String options) {
        JsonObject found = best(MATCH + options + " --save @a.tune");
        JsonObject saved = Call.json(folder, "analyze @a.tune");
        Stream.of("worstVswr", "worstEfficiencyDb").forEach(name -> assertEquals(found.get(name), saved.get(name)));
        assertEquals(
                found.get("meetsGoal").getAsBoolean() ? 0 : 3,
                Call.of(folder, "analyze @a.tune --check").exit());
    }

    @Test
    void aDesignFollowsItsFileAndOutlivesIt() throws IOException {
        Path antenna = Files.writeString(folder.resolve("load.csv"), "Freq (MHz),R,X\n100,100,0\n200,100,0\n");
        Call.succeed(folder, "match @load.csv --band 100:200MHz --transformer --strategy search --save @a.tune");
        Files.writeString(antenna, "Freq (MHz),R,X\n100,300,0\n200,300,0\n");
        assertEquals(3, worstVswrOf("a.tune"), 1e-3);
        Files.delete(antenna);
        assertEquals(1, worstVswrOf("a.tune"), 1e-3);
        assertTrue(Call.succeed(folder, "analyze @a.tune").err().contains("copy of the sweep"));
    }

    @Test
    void valuesAreSetOptimisedAndCentred() {
        Call.succeed(folder, MATCH + "--vswr 2.4 --strategy double-tuned --save @a.tune");
        Call.succeed(folder, "set @a.tune L2.inductance=255nH C1.locked=true");
        assertEquals(2, Call.of(folder, "set @a.tune L2.q=-1").exit());
        JsonObject centred = Call.json(folder, "tolerance @a.tune --tolerance 2% --centre");
        assertTrue(
                centred.getAsJsonObject("yield").get("low").getAsDouble()
                        > centred.getAsJsonObject("yieldBefore").get("high").getAsDouble(),
                centred::toString);
        assertEquals(
                2.001, Call.json(folder, "optimise @a.tune").get("worstVswr").getAsDouble(), 0.002);
    }

    @Test
    void aComputedAntennaIsReadBack() {
        Call.succeed(folder, "antenna series-resonator --resistance 12 --q 30 --sweep 280MHz:320MHz:41 --to @r.s1p");
        JsonObject resonance = Call.json(folder, "inspect @r.s1p")
                .getAsJsonArray("resonances")
                .get(0)
                .getAsJsonObject();
        assertEquals(12, resonance.get("resistance").getAsDouble(), 1e-6);
        assertEquals(30, resonance.get("q").getAsDouble(), 0.01);
    }

    @Test
    void anEquivalentCircuitIsTheAntennaThatItsSweepIs() throws IOException {
        String sweep = Files.readString(Call.EXAMPLES.resolve("spherical-cap-dipole.tune"));
        Files.writeString(
                folder.resolve("circuit.tune"),
                sweep.replaceFirst(
                        "(?s)<antenna .*</antenna>",
                        "<antenna xsi:type='tune:CircuitAntenna' low='2.5e8' high='3.5e8' resistance='6.2052' inductance='50.523e-9' capacitance='4.4455e-12'/>"));
        Files.writeString(folder.resolve("sweep.tune"), sweep);
        assertEquals(worstVswrOf("sweep.tune"), worstVswrOf("circuit.tune"), 1e-6);
    }

    @Test
    void everyExampleOpensWithoutAWarning() throws IOException {
        try (Stream<Path> files = Files.walk(Call.EXAMPLES)) {
            List<Path> designs = files.filter(Designs::isDesign).toList();
            assertEquals(8, designs.size());
            designs.forEach(design -> assertEquals(
                    "",
                    Call.succeed(design.getParent(), "analyze @" + design.getFileName())
                            .err()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "match",
                "inspect",
                "limits",
                "analyze",
                "set",
                "optimise",
                "tolerance",
                "orders",
                "export",
                "antenna dipole",
                "catalog",
                "strategies",
                "plugins install"
            })
    void everyCommandHasHelp(String command) {
        assertTrue(Call.succeed(folder, command + " --help").out().startsWith("Usage: tunewright " + command));
    }
}
