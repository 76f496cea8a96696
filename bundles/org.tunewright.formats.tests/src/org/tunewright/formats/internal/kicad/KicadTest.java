package org.tunewright.formats.internal.kicad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Unit;
import org.tunewright.formats.FileException;

class KicadTest {
    private static final Path NAME = Path.of("a.kicad_pcb");

    /** From AE1: 5 mm, a via, 3 mm on the back through C1's pad, Z18 on the back, a zone of 2 mm, a test connector, 4 mm with a diode and a fork, and U1 with C9 back to its own pin. */
    private static String board(int version) {
        boolean old = version == 5;
        List<String> nets = List.of("", "GND", "ANT", "MID", "RF", "FORK", "PA", "SDA");
        UnaryOperator<String> net =
                name -> version == 10 ? "(net \"" + name + "\")" : "(net " + nets.indexOf(name) + " \"" + name + "\")";
        UnaryOperator<String> on = name -> version == 10 ? net.apply(name) : "(net " + nets.indexOf(name) + ")";
        String front = old ? "Top" : "F.Cu";
        String back = old ? "Bottom" : "B.Cu";
        StringBuilder text = new StringBuilder("(kicad_pcb (version "
                + Map.of(5, 20171130, 8, 20240108, 10, 20260206).get(version)
                + ")\n(general (thickness 1.6))\n(layers (0 " + front + " signal) (" + (version == 10 ? 2 : 31) + " "
                + back + " signal) (37 F.SilkS user))\n");
        IntStream.range(0, version == 10 ? 0 : nets.size())
                .forEach(i -> text.append(net.apply(nets.get(i))).append('\n'));
        for (String row : List.of(
                "AE1 Antenna 0 0 0 F ANT",
                "C1 C_0603 7 0.5 90 B GND ANT",
                "Z18 Chip 8.5 0 0 B ANT MID",
                "J2 Conn_MM8130 11.5 0 0 B MID RF",
                "D1 D_0402 13 0.5 -90 B RF GND",
                "R7 R_0402 14 2.5 -90 B RF FORK",
                "C9 C_0402 15 0.5 -90 B RF PA",
                "U1 QFN 17 0 0 B RF PA SDA")) {
            String[] words = row.split(" ");
            text.append("(" + (old ? "module " : "footprint ") + words[1] + " (at " + words[2] + " " + words[3] + " "
                    + words[4] + ")\n");
            text.append(
                    old
                            ? "(fp_text reference " + words[0] + ") (fp_text value TBD)\n"
                            : "(property \"Reference\" \"" + words[0]
                                    + "\") (property \"Value\" \"µ (TBD\") (property \"LCSC\" \"C1\") (attr smd"
                                    + ("Z18".equals(words[0]) ? " dnp" : "") + ")\n");
            for (int pad = 6; pad < words.length; pad++) {
                text.append("(pad " + pad + " smd rect (at " + (pad - (words.length + 5) / 2.0)
                        + " 0) (size 0.5 0.5) (layers " + ("F".equals(words[5]) ? front : back) + ") "
                        + net.apply(words[pad]) + ")\n");
            }
            text.append(")\n");
        }
        for (String row : List.of(
                "0 0 5 0 ANT " + front, "5 0 8 0 ANT " + back, "12 0 16 0 RF " + back, "14 0 14 2 RF " + back)) {
            String[] words = row.split(" ");
            text.append("(segment (start " + words[0] + " " + words[1] + ") (end " + words[2] + " " + words[3]
                    + ") (width 0.3) (layer " + words[5] + ") " + on.apply(words[4]) + ")\n");
        }
        return text + "(via (at 5 0) (size 0.6) " + on.apply("ANT") + ")\n(zone " + on.apply("MID") + " (layer " + back
                + ") (filled_polygon (pts (xy 9 -1) (xy 11 -1) (xy 11 1) (xy 9 1))))\n)\n";
    }

    private static Trace trace(String text) {
        KicadBoard board = KicadBoard.parse(NAME, text.getBytes(StandardCharsets.UTF_8));
        return Tracer.trace(board, Ends.of(board, "AE1", "U1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 8, 10})
    void theWayIsFollowedAndWhatIsLeftOutIsSaid(int version) {
        Trace trace = trace(board(version));
        assertEquals(
                "5 via 2 shunt C1 1 series Z18 6 shunt C9 1",
                trace.items().stream()
                        .map(item -> switch (item) {
                            case Trace.Track track -> Unit.NONE.format(1e3 * track.length());
                            case Trace.Via via -> "via";
                            case Trace.Place place ->
                                (place.shunt() ? "shunt " : "series ")
                                        + place.part().reference();
                        })
                        .collect(Collectors.joining(" ")));
        for (String said : List.of(
                "J2.* lies in the way",
                "D1.* is beside the way",
                "R7.* branches off",
                "C9 returns to a pin of U1",
                "The board has no stack-up")) {
            assertTrue(trace.notes().stream().anyMatch(note -> note.matches(said + ".*")), said + trace.notes());
        }
        assertEquals(1.51e-3, trace.stack().height(), 1e-9);
        assertEquals("AE1 to U1", Ends.of(trace.board(), "", "").toString());
    }

    @Test
    void aStackUpCountsOnceAndNotAtAllIfItWasNeverSet() {
        String stack =
                "(layer \"F.Cu\" (type \"copper\") (thickness 0.035)) (layer \"dielectric 1\" (type \"core\") (thickness H) (epsilon_r 3.5)) (layer \"B.Cu\" (type \"copper\") (thickness 0.035))";
        UnaryOperator<String> with =
                layers -> board(8).replace("(general", "(setup (stackup " + layers + ")) (general");
        assertEquals(
                0.8e-3,
                trace(with.apply(stack.repeat(2).replace("H", "0.8"))).stack().height(),
                1e-9);
        assertTrue(
                trace(with.apply(stack.replace("H", "4.63"))).notes().toString().contains("adds up to 4.7 mm"));
    }

    @Test
    void aCopyDiffersInItsValuesNumbersAndMarksAlone() {
        String text = board(8);
        Trace trace = trace(text);
        KicadCopy copy = new KicadCopy(trace.board());
        copy.set(trace.places().get(0).part(), "DNP", "", "", false);
        copy.set(trace.places().get(1).part(), "3.9nH", "A\"1", "", true);
        String written = new String(copy.bytes(), StandardCharsets.UTF_8);
        assertEquals(
                text.replace(
                                "\"C1\") (property \"Value\" \"µ (TBD\") (property \"LCSC\" \"C1\") (attr smd)",
                                "\"C1\") (property \"Value\" \"DNP\") (property \"LCSC\" \"\") (attr smd dnp)")
                        .replace(
                                "\"µ (TBD\") (property \"LCSC\" \"C1\") (attr smd dnp)",
                                "\"3.9nH\") (property \"MPN\" \"A\\\"1\" (at 0 0 0) (layer \"F.Fab\") (hide yes) (effects (font (size 1 1) (thickness 0.15)))) (property \"LCSC\" \"\") (attr smd)"),
                written);
        assertEquals("3.9nH", trace(written).places().get(1).part().value());
    }

    @Test
    void aBrokenBoardIsRefusedWithItsLineAndAMissingWaySaysWhereItStops() {
        String text = board(8);
        Map.of(
                        text.substring(0, text.indexOf("(zone") + 9),
                        "line " + text.substring(0, text.indexOf("(zone")).split("\n", -1).length
                                + ": The file is cut short",
                        "(kicad_pcb\n" + "(".repeat(1_000_000),
                        "line 2: The lists are nested",
                        text.replace("(end 5 0)", "(end 2 0)"),
                        "The way stops at (2.00, 0.00) mm",
                        text.replace("(end 5 0)", "(end five 0)"),
                        "needs a number here, not \"five\"",
                        text.replaceFirst("(\\(pad 7 [^\\n]*)\\(net 3 \"MID\"\\)", "$1(net 9 \"X\")"),
                        "It stops behind Z18, on the net X, which leads nowhere")
                .forEach((broken, cause) -> {
                    String message = assertThrows(FileException.class, () -> trace(broken))
                            .getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }

    @Test
    void noDamageMakesItFailInAnotherWay() {
        Random random = new Random(7);
        List<String> splinters = List.of(
                "(", ")", "\"", "\\", " ", "", "-", "0", "1e9", "NaN", "(at)", "(pad)", "\u0000", "(mid 0 0)", "(net)");
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(board(List.of(5, 8, 10).get(trial % 3)));
            for (int wound = 0; wound <= trial % 3; wound++) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(6)),
                        splinters.get(random.nextInt(splinters.size())));
            }
            try {
                Trace trace = trace(text.toString());
                assertTrue(trace.items().stream()
                        .allMatch(item -> !(item instanceof Trace.Track track)
                                || track.length() > 0 && Double.isFinite(track.length())));
            } catch (FileException clear) {
                refused++;
            }
        }
        assertTrue(refused > 500 && refused < 2900, refused + " were refused");
    }
}
