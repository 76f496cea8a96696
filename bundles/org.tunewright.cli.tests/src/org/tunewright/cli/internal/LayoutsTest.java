package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boards from KiCad, and parts at a field solver's ports. */
class LayoutsTest {
    private static final String WHIP = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868";
    private static final String LOADED =
            Call.EXAMPLES.resolve("layout/loaded-whip.s3p") + " --feed feed=eu868 --site low --site high";

    /** Debian's, which has KiCad's module. */
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    private Path folder;

    private static List<JsonObject> footprintsOf(JsonObject result) {
        return result.getAsJsonArray("footprints").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private double number(String command, String field) {
        return Call.json(folder, command).get(field).getAsDouble();
    }

    @Test
    void aLayoutIsFollowedAndItsCopyOpensInKicad() throws IOException, InterruptedException {
        Path board = Files.copy(Call.EXAMPLES.resolve("layout/radio.kicad_pcb"), folder.resolve("radio.kicad_pcb"));
        JsonObject traced = Call.json(folder, "board @radio.kicad_pcb --picture @way.svg");
        assertEquals(
                (5 + Math.PI) / 1e3,
                traced.getAsJsonArray("items")
                        .get(0)
                        .getAsJsonObject()
                        .get("length")
                        .getAsDouble(),
                1e-5);
        assertEquals(0.4e-3, traced.getAsJsonObject("pcb").get("gap").getAsDouble(), 2e-5);
        assertTrue(Files.readString(folder.resolve("way.svg")).contains("AE1, antenna"));

        JsonObject best = Call.json(folder, "recommend " + WHIP + " --board @radio.kicad_pcb --save @a.tune")
                .getAsJsonObject("recommended");
        assertEquals(
                List.of("C1", "R1", "C2"),
                footprintsOf(best).stream()
                        .map(each -> each.get("name").getAsString())
                        .toList());
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        assertEquals(2, Call.of(folder, "export @a.tune --to @radio.kicad_pcb").exit());
        Process kicad = new ProcessBuilder(
                        PYTHON,
                        "-c",
                        "import pcbnew, sys; print(sorted((f.GetReference(), f.GetValue(), dict(f.GetProperties())) for f in pcbnew.LoadBoard(sys.argv[1]).GetFootprints()))",
                        folder.resolve("copy.kicad_pcb").toString())
                .redirectErrorStream(true)
                .start();
        String seen = new String(kicad.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, kicad.waitFor(), seen);
        for (JsonObject footprint : footprintsOf(best)) {
            JsonObject fit = footprint.getAsJsonObject("fit");
            String value = fit.has("value")
                    ? "[\\d.]+[np][HF]', \\{'MPN': '" + fit.get("partNumber").getAsString()
                    : "(DNP|0R)";
            assertTrue(seen.matches("(?s).*\\('" + footprint.get("name").getAsString() + "', '" + value + ".*"), seen);
        }

        double before = number("analyze @a.tune", "worstVswr");
        Files.writeString(board, Files.readString(board).replace("(thickness 0.2104)", "(thickness 0.1)"));
        assertTrue(Call.succeed(folder, "analyze @a.tune").err().contains("has changed, and the board follows it"));
        assertTrue(Math.abs(number("analyze @a.tune", "worstVswr") - before) > 0.1);
        Files.delete(board);
        assertEquals(before, number("analyze @a.tune", "worstVswr"), 1e-9);
    }

    /** Two nodes of 0.2 pF each as a layout of five ports: the antenna, the feed, and sites in shunt, in series and in shunt. Each site's port has 0.2 nH of its own. */
    private void writePi() throws IOException {
        StringBuilder text = new StringBuilder("# MHz Z RI R 1\n");
        int[][] nodes = {{1, 0}, {0, 1}, {1, 0}, {1, -1}, {0, 1}};
        for (int mhz = 700; mhz <= 1000; mhz += 20) {
            double omega = 2e6 * Math.PI * mhz;
            text.append(mhz);
            for (int row = 0; row < 5; row++) {
                for (int column = 0; column < 5; column++) {
                    double ohms =
                            -(nodes[row][0] * nodes[column][0] + nodes[row][1] * nodes[column][1]) / (omega * 0.2e-12)
                                    + (row == column ? omega * (row > 1 ? 0.2e-9 : 1e-15) : 0);
                    text.append(" 0 " + ohms + (column >= 3 ? "\n" : ""));
                }
            }
        }
        Files.writeString(folder.resolve("pi.s5p"), text);
    }

    @Test
    void sitesInALayoutGiveWhatTheSameLadderGives() throws IOException {
        writePi();
        String layout = "recommend @pi.s5p --kit 0402 --feed 2=eu868 --load 1="
                + Call.EXAMPLES.resolve("short-monopole.s1p") + " --port-inductance 0.2nH --power 1W";
        Call.succeed(folder, layout + " --site 3=15nH --site 4=6.8nH --site 5=2.2pF --save @sites.tune");
        Call.succeed(
                folder,
                "recommend " + WHIP
                        + " --kit 0402 --power 1W --board shunt=15nH,series=6.8nH,shunt=2.2pF --pcb impedance=50,eeff=1,pad=0.1pF,via=0nH,pitch=0mm --save @ladder.tune");
        JsonObject sites = Call.json(folder, "analyze @sites.tune");
        JsonObject ladder = Call.json(folder, "analyze @ladder.tune");
        for (String figure : List.of("worstVswr", "worstEfficiencyDb", "keptEfficiencyDb")) {
            assertEquals(ladder.get(figure).getAsDouble(), sites.get(figure).getAsDouble(), 0.01, figure);
        }
        for (int i = 0; i < 3; i++) {
            assertEquals(
                    ladder.getAsJsonArray("parts")
                            .get(i)
                            .getAsJsonObject()
                            .get("peakCurrent")
                            .getAsDouble(),
                    sites.getAsJsonArray("parts")
                            .get(i)
                            .getAsJsonObject()
                            .get("peakCurrent")
                            .getAsDouble(),
                    2e-3);
        }
        assertEquals(
                Call.json(
                                folder,
                                "recommend " + WHIP
                                        + " --kit 0402 --board pi --pcb impedance=50,eeff=1,pad=0.1pF,via=0nH,pitch=0mm")
                        .getAsJsonObject("recommended")
                        .get("keptEfficiencyDb")
                        .getAsDouble(),
                Call.json(folder, layout + " --site 3 --site 4 --site 5")
                        .getAsJsonObject("recommended")
                        .get("keptEfficiencyDb")
                        .getAsDouble(),
                0.02);
    }

    @Test
    void aDesignWithSitesServesEveryCommandAndExport() throws IOException {
        JsonObject best = Call.json(
                        folder, "recommend " + LOADED + " --board shunt --pcb 4-layer --power 0.1W --save @a.tune")
                .getAsJsonObject("recommended");
        assertEquals(
                List.of("Z1", "low", "high"),
                footprintsOf(best).stream()
                        .map(each -> each.get("name").getAsString())
                        .toList());
        assertTrue(best.get("worstVswr").getAsDouble() < 2);
        assertEquals(best.get("worstVswr").getAsDouble(), number("optimise @a.tune", "worstVswr"), 0.2);
        Call.succeed(folder, "tolerance @a.tune");
        for (String target : List.of("a.html", "a.svg", "a.cir", "a.csv --what order", "a.s1p")) {
            Call.succeed(folder, "export @a.tune --to @" + target);
        }
        assertTrue(Files.readString(folder.resolve("a.cir")).contains(".subckt match source antenna site2 site3"));
        assertEquals(
                best.get("worstVswr").getAsDouble(),
                Call.json(folder, "recommend @a.s1p --band eu868 --kit 0402 --parts 0")
                        .getAsJsonObject("recommended")
                        .get("worstVswr")
                        .getAsDouble(),
                0.01);
        assertTrue(Call.json(folder, "match " + LOADED + " --parts 2")
                        .getAsJsonArray("candidates")
                        .get(0)
                        .getAsJsonObject()
                        .get("worstVswr")
                        .getAsDouble()
                < 2.5);
    }

    @Test
    void sitesWorkWithStatesAStopBandASwitchAndAnIsolation() throws IOException {
        writePi();
        JsonObject states = Call.json(
                        folder,
                        "recommend @pi.s5p --feed 2=eu868 --site 3 --site 4 --site 5 --stop-band 960:990MHz@8dB --load 1="
                                + Call.EXAMPLES.resolve("short-monopole.s1p") + " --load 1="
                                + Call.EXAMPLES.resolve("builds/second.s1p"))
                .getAsJsonObject("recommended");
        assertEquals(2, states.getAsJsonArray("states").size());
        assertTrue(states.getAsJsonArray("stopBands")
                        .get(0)
                        .getAsJsonObject()
                        .get("worstRejectionDb")
                        .getAsDouble()
                >= 8);

        JsonObject switched = Call.json(
                        folder,
                        "recommend " + Call.EXAMPLES.resolve("layout/loaded-whip.s3p")
                                + " --feed 1=780:790MHz,eu868 --site 2=switch --site 3")
                .getAsJsonObject("recommended");
        assertEquals(2, switched.getAsJsonArray("throws").size());
        assertTrue(switched.get("worstEfficiencyDb").getAsDouble() > -3);

        String pair = "recommend " + Call.EXAMPLES.resolve("layout/loaded-whip.s3p")
                + " --feed 1=eu868 --feed 3=eu868 --site 2";
        double free = Call.json(folder, pair)
                .getAsJsonObject("recommended")
                .get("worstIsolationDb")
                .getAsDouble();
        assertTrue(Call.json(folder, pair + " --isolation " + (free + 3))
                        .getAsJsonObject("recommended")
                        .get("worstIsolationDb")
                        .getAsDouble()
                >= free + 3);
        assertTrue(Call.of(folder, pair + " --isolation 80")
                .err()
                .contains("isolates the feeds by 80 dB: the nearest reaches"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--site 4 | There is no port 4",
                "--site feed | Port 1 is given twice",
                "--site middle | one of feed, low, high",
                "--isolation 10 | An isolation is between feeds",
                "--from AE1 | A KiCad board is the one board"
            })
    void whatMakesNoCircuitIsRefused(String option, String cause) {
        String error = Call.of(folder, "recommend " + LOADED + " " + option).err();
        assertTrue(error.contains(cause), error);
    }
}
