package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a layout says beside its values: its bias, its pads, its ratings, and where its radio's match may begin. */
class DrawnHazardsTest {
    private static final String WHIP =
            "recommend " + Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868 --board @a.kicad_pcb";
    private static final String PI = "p|C1|DNP;s|R1|0R;p|C2|DNP";

    @TempDir
    private Path folder;

    /** Each part is in series (s), in shunt (p) or to a supply (b), and has a reference, a value, and perhaps a size and a field. */
    private void draw(String name, String parts) throws IOException {
        StringBuilder text = new StringBuilder(
                "(kicad_pcb (version 20240108) (layers (0 F.Cu signal) (1 In1.Cu signal) (2 In2.Cu signal) (31 B.Cu signal))");
        text.append(footprint("Whip", "AE1", "Antenna", 0, "", "N0"));
        int net = 0;
        int x = 2;
        for (String part : parts.split(";")) {
            String[] words = (part + "|0402|").split("\\|", -1);
            boolean series = "s".equals(words[0]);
            String far =
                    series ? "N" + (net + 1) : Map.of("p", "GND", "b", "VDD").get(words[0]);
            text.append(track(x - 2, x, net))
                    .append(footprint(
                            words[1].charAt(0) + "_" + words[3], words[1], words[2], x, words[4], "N" + net, far));
            net += series ? 1 : 0;
            x += 2;
        }
        text.append(track(x - 2, x, net)).append(footprint("QFN", "U1", "Radio", x, "", "N" + net, "GND", "VDD"));
        Files.writeString(folder.resolve(name + ".kicad_pcb"), text + ")");
    }

    private static String track(int from, int to, int net) {
        return "(segment (start " + from + " 0) (end " + to + " 0) (width 0.38) (layer F.Cu) (net N" + net + "))\n";
    }

    private static String footprint(
            String library, String reference, String value, int x, String more, String... nets) {
        String pads = IntStream.range(0, nets.length)
                .mapToObj(i -> "(pad " + (i + 1) + " smd rect (at " + 0.6 * i + " 0) (size 0.4 0.4) (layers F.Cu) (net "
                        + nets[i] + "))")
                .collect(Collectors.joining());
        return "(footprint \"" + library + "\" (at " + x + " 0) (property \"Reference\" \"" + reference
                + "\") (property \"Value\" \"" + value + "\") " + more + pads + ")\n";
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static void assertHas(String text, String words) {
        assertTrue(text.contains(words), text);
    }

    @Test
    void aBiasIsNeverShortedAndANetworkThatShortsItFails() throws IOException {
        draw("a", PI);
        Call.succeed(folder, WHIP + " --save @plain.tune");
        assertHas(Call.succeed(folder, "analyze @plain.tune").err(), "grounds the pin of U1");
        draw("a", PI + ";b|L4|47nH");
        Call shorted = Call.of(folder, "analyze @plain.tune --check");
        assertEquals(3, shorted.exit());
        assertHas(shorted.out(), "shorts the bias supply of L4");
        assertHas(
                Call.succeed(folder, "export @plain.tune --to @copy.kicad_pcb").err(), "shorts the bias");
        Call.succeed(folder, "export @plain.tune --to @report.html");
        assertHas(read("report.html"), "<b>Goal missed: ");

        Call.succeed(folder, WHIP + " --save @safe.tune");
        Call.succeed(folder, "export @safe.tune --to @copy.kicad_pcb");
        assertTrue(read("copy.kicad_pcb").matches("(?s).*\"R1\"\\) \\(property \"Value\" \"[\\d.]+pF.*"));
        assertFalse(read("copy.kicad_pcb").matches("(?s).*\"C2\"\\) \\(property \"Value\" \"[\\d.]+nH.*"));
    }

    @Test
    void anActiveAntennaKeepsItsSupply() throws IOException {
        draw("a", PI + ";b|L4|47nH;s|C3|47pF");
        Call.succeed(folder, WHIP + " --save @a.tune");
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        assertFalse(read("copy.kicad_pcb").matches("(?s).*\"C[12]\"\\) \\(property \"Value\" \"[\\d.]+nH.*"));
        assertFalse(read("copy.kicad_pcb").matches("(?s).*\"R1\"\\) \\(property \"Value\" \"[\\d.]+pF.*"));
    }

    @Test
    void aSpareFootprintInTheRadiosMatchPutsTheVerdictInDoubt() throws IOException {
        draw("a", PI + ";s|C3|47pF;p|C4|3p3;s|L2|9n1;p|C6|DNP;s|L3|2.5nH");
        Call unsure = Call.of(folder, WHIP + " --parts 1 --check --save @a.tune");
        assertEquals(3, unsure.exit());
        assertHas(unsure.out(), "In doubt: the 50 ohm point is assumed");
        assertHas(Call.json(folder, "analyze @a.tune").get("doubt").getAsString(), "--keep C6");
        for (String settled : List.of("--keep C6", "--free C6", "--source 40+j5")) {
            assertFalse(
                    Call.succeed(folder, WHIP + " --parts 1 " + settled).out().contains("In doubt"), settled);
        }
    }

    @Test
    void aPartFitsItsPadsAndOnlyNewPartsAreOrdered() throws IOException {
        draw(
                "a",
                "s|C9|100pF;p|C1|DNP|0201|;s|R1|0R|0201|(property \"Bestellnummer\" \"RND 0201 0\");p|C2|DNP;p|C5|DNP");
        assertHas(Call.succeed(folder, WHIP + " --parts 2 --save @a.tune").out(), "Fit 2 parts beside the 1 that");
        Call.succeed(folder, "export @a.tune --to @order.csv --what order");
        assertFalse(read("order.csv").contains("C9"));
        Call.succeed(folder, "export @a.tune --to @parts.csv --what parts");
        assertHas(read("parts.csv"), "as drawn");
        assertFalse(Call.succeed(folder, "analyze @a.tune").err().contains("its footprint is"));
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        assertFalse(read("copy.kicad_pcb").contains("RND"));

        draw("a", PI);
        Call.succeed(folder, WHIP + " --save @b.tune");
        draw("a", PI.replace("0R", "0R|0201|"));
        assertHas(Call.succeed(folder, "analyze @b.tune").err(), "The part for R1 is 0402, and its footprint is 0201");

        draw("a", PI.replace("0R", "0R|0201|"));
        Call.succeed(folder, WHIP + " --save @c.tune");
        Call.succeed(folder, "export @c.tune --to @order.csv --what order");
        assertTrue(read("order.csv").lines().anyMatch(line -> line.contains("R1") && line.contains("0201")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.2pF 16V", "2.2pF|0402|(property \"Voltage\" \"16\")"})
    void aDrawnVoltageIsARating(String part) throws IOException {
        draw("a", "s|C9|" + part + ";" + PI);
        Call call = Call.of(folder, "recommend 50 --band eu868 --board @a.kicad_pcb --power 4W --parts 2 --check");
        assertEquals(3, call.exit());
        assertHas(call.out().replaceAll("\\s+", " "), "above its rating of 16 V");
    }

    @Test
    void onlyAnEarlierCopyIsReplaced() throws IOException {
        draw("a", PI);
        draw("other", PI + ";s|C3|47pF");
        String before = read("other.kicad_pcb");
        Call.succeed(folder, WHIP + " --save @a.tune");
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        assertEquals(2, Call.of(folder, "export @a.tune --to @other.kicad_pcb").exit());
        assertEquals(before, read("other.kicad_pcb"));
    }

    @Test
    void theExampleOpensWithNoWarning() {
        assertEquals(
                "",
                Call.succeed(folder, "analyze " + Call.EXAMPLES.resolve("layout/radio.tune"))
                        .err());
    }
}
