package org.tunewright.formats.internal.kicad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.formats.FileException;

class AsDrawnTest {
    private static final String HEAD = "(kicad_pcb (version 20240108) (layers (0 F.Cu signal) (1 In1.Cu signal)"
            + " (2 In2.Cu signal) (31 B.Cu signal))";
    private static final String ANTENNA = part("AE1", "Chip", 0, "", "A");
    private static final String RADIO = part("U1", "Radio", 10, "", "A", "X", "Y", "GND");

    /** Its pads lie 0.6 mm apart along x. */
    private static String part(String reference, String value, double x, String more, String... nets) {
        StringBuilder text = new StringBuilder("(footprint \"" + (nets.length == 2 ? "C_0402" : "Other") + "\" (at " + x
                + " 0) (property \"Reference\" \"" + reference + "\") (property \"Value\" \"" + value + "\") " + more);
        for (int i = 0; i < nets.length; i++) {
            text.append("(pad 1 smd rect (at " + 0.6 * i + " 0) (size 0.4 0.4) (layers F.Cu) (net " + nets[i] + "))");
        }
        return text + ")";
    }

    private static KicadBoard board(String... items) {
        return KicadBoard.parse(
                Path.of("a.kicad_pcb"), (HEAD + String.join("\n", items) + ")").getBytes(StandardCharsets.UTF_8));
    }

    private static Trace trace(String to, String... items) {
        KicadBoard board = board(items);
        return Tracer.trace(board, Ends.of(board, to.isEmpty() ? "" : "AE1", to));
    }

    /** A part behind a device has a star. */
    private static String placesOf(Trace trace) {
        return trace.places().stream()
                .map(place -> place.part().reference() + (place.behindDevice() ? "*" : ""))
                .collect(Collectors.joining(" "));
    }

    private static void assertSays(Trace trace, String words) {
        assertTrue(trace.notes().toString().contains(words), trace.notes().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        L1 | 2n7 | | INDUCTOR | 2.7e-9
        L1 | 2,7 nH | | INDUCTOR | 2.7e-9
        Z18 | 3N9 | | INDUCTOR | 3.9e-9
        C3 | 3.9nH | | INDUCTOR | 3.9e-9
        L1 | 500mA ±0.1nH 8.2nH 350mΩ 0603 | | INDUCTOR | 8.2e-9
        L1 | L_Small | (property "Code" "LQW15AN33NH00D") | INDUCTOR | 33e-9
        L1 | 15 | | INDUCTOR | 15e-9
        C1 | 1p5 | | CAPACITOR | 1.5e-12
        C1 | 1.0pF/50V/NP0 | | CAPACITOR | 1e-12
        C1 | 100n | (property "DNP" "") | CAPACITOR | 100e-9
        C1 | 1,000 pF | (property "Populate" "yes") | CAPACITOR | 1e-9
        C1 | C | (property "Manufacturer Part" "CL05C150JB51PNC") | CAPACITOR | 15e-12
        C1 | C | (property "Description" "CAP CER 1.2PF 50V") | CAPACITOR | 1.2e-12
        R1 | 4k7 | | RESISTOR | 4700
        R1 | 49.9 | | RESISTOR | 49.9
        R1 | 0R0 | | LINK | 0
        L1 | 0 Ω | | LINK | 0
        C1 | 0 | | LINK | 0
        C1 | N.C. | | NOTHING | 0
        C1 | TBD | | NOTHING | 0
        C1 | C_Small | (property "Description" "Unpolarized capacitor") | NOTHING | 0
        C1 | 1pF DNP | | NOTHING | 0
        C1 | NA(10pF/50V/5%) | | NOTHING | 0
        C1 | 1pF | (attr smd dnp) | NOTHING | 0
        C1 | 1pF | (property "Config" "DNF") | NOTHING | 0
        C1 | 1pF | (property "Populate" "No") | NOTHING | 0
        C1 | C | (property "LCSC" "C1550") | UNKNOWN | 0
        C1 | 1pF/2pF | | UNKNOWN | 0
        L1 | XYZ-17 | | UNKNOWN | 0
        """)
    void whatIsFittedIsReadInAnySpelling(String reference, String value, String more, Drawn.Kind kind, double size) {
        Drawn drawn = board(part(reference, value, 0, more == null ? "" : more, "A", "GND"))
                .footprints()
                .getFirst()
                .drawn();
        assertTrue(new Drawn(kind, size).isLike(drawn), drawn.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (gr_line (start 0 0) (end 10 0) (width 0.3) (layer F.Cu)) | 10
        (gr_arc (start 5 0) (end 0 0) (angle 180) (width 0.3) (layer F.Cu)) | 15.71
        (gr_arc (start 0 0) (mid 5 5) (end 10 0) (stroke (width 0.3)) (layer F.Cu) (net A)) | 15.71
        (gr_rect (start 0 -0.2) (end 10 0.2) (fill yes) (layer F.Cu)) | 10
        (footprint F (at 0 0 90) (fp_line (start 0 0) (end 0 10) (width 0.3) (layer F.Cu))) | 10
        (gr_poly (pts (xy 0 0) (xy 5 5) (xy 10 0) (xy 10 0.1) (xy 5 5.1) (xy 0 0.1)) (layer F.Cu)) | 14.14
        """)
    void graphicsAreCopper(String shape, double millimetres) {
        double length = trace("", ANTENNA, RADIO, shape).items().stream()
                .mapToDouble(item -> ((Trace.Track) item).length())
                .sum();
        assertEquals(millimetres, 1e3 * length, 0.15);
    }

    @Test
    void groundIsTheFirstLayerWithCopperUnderTheTrack() {
        String track = "(segment (start 0 0) (end 10 0) (width 1) (layer F.Cu) (net A))";
        String outline = "(polygon (pts (xy -1 -5) (xy 20 -5) (xy 20 5) (xy -1 5))))";
        String planes = "(zone (net GND) (layers In1.Cu B.Cu) " + outline;
        String cleared = "(zone (layer In1.Cu) (keepout (copperpour not_allowed)) " + outline;
        assertEquals(0.2104e-3, trace("", ANTENNA, RADIO, track, planes).stack().height(), 1e-9);
        assertEquals(
                1.51e-3,
                trace("", ANTENNA, RADIO, track, planes, cleared).stack().height(),
                1e-9);
    }

    @Test
    void theWayPassesASwitchAndNeitherItsControlNorAChoke() {
        String[] parts = {
            ANTENNA,
            part("L9", "47nH", 0.3, "", "A", "B"),
            part("C9", "100nF", 5, "", "B", "GND"),
            part("U9", "Regulator", 8, "", "B", "P", "Q"),
            part("C1", "100pF", 0.6, "", "A", "C"),
            part("U2", "RF switch", 1.8, "", "C", "D", "X", "GND"),
            part("L1", "3nH", 3, "", "D", "E"),
            part("U1", "Radio", 4.2, "", "E", "X", "Y")
        };
        Trace found = trace("", parts);
        assertEquals("U2", found.to().reference());
        assertSays(found, "L9 (47nH) is a choke");
        assertSays(found, "ends at U2 (RF switch), a switch");
        assertEquals("C1 L1*", placesOf(trace("U1", parts)));
    }

    @Test
    void noArmOfABalunIsOffered() {
        Trace trace = trace(
                "",
                ANTENNA,
                part("R1", "0R", 0.6, "", "A", "B"),
                part("L1", "TBD", 1.8, "", "B", "C"),
                part("C1", "TBD", 1.8, "", "B", "D"),
                part("L2", "TBD", 3, "", "D", "GND"),
                part("U1", "Radio", 3, "", "C", "D", "Y"));
        assertEquals("R1", placesOf(trace));
        assertSays(trace, "lumped balun");
    }

    @Test
    void anAntennaMayBeTrackAndReferencesMayBeOdd() {
        Trace trace = trace(
                "",
                "(segment (start -25 0) (end 0 0) (width 1) (layer F.Cu) (net A))",
                part("DNP3", "1pF", 0, "", "A", "B"),
                part("REF**", "2nH", 1.2, "", "B", "C"),
                part("REF**", "3nH", 2.4, "", "C", "D"),
                part("U1", "Radio", 3.6, "", "D", "X", "Y", "GND"));
        assertEquals("DNP3 REF** REF**-2", placesOf(trace));
        assertTrue(trace.endsAtChip());
    }

    @Test
    void aLaterFormatIsRefused() {
        byte[] later = (HEAD.replace("20240108", "20260616") + ")").getBytes(StandardCharsets.UTF_8);
        assertTrue(assertThrows(FileException.class, () -> KicadBoard.parse(Path.of("a"), later))
                .getMessage()
                .contains("newer"));
    }

    @Test
    void aChangedFootprintKeepsNoMarkAndNoNameOfTheOldPart() {
        String fields = "(property \"dnp\" \"\") (property \"Field4\" \"490-1234-1-ND\") (property \"Config\" \"DNF\")"
                + " (property \"Field5\" \"Murata\") (property \"Note\" \"tune for 868MHz\") (property \"Fitted\" \"no\")"
                + " (property \"Description\" \"Inductor 33nH\") (attr smd exclude_from_pos_files exclude_from_bom dnp)";
        KicadBoard board = board(part("L1", "33nH", 0, fields, "A", "GND"));
        KicadCopy copy = new KicadCopy(board);
        copy.set(board.footprints().getFirst(), "1.2pF", "NEW-1", "", true);
        String text = new String(copy.bytes(), StandardCharsets.UTF_8);
        for (String old : List.of("dnp", "DNF", "490", "Murata", "33nH", "exclude")) {
            assertFalse(text.contains(old), text);
        }
        assertTrue(text.contains("tune for 868MHz"), text);
        assertEquals(
                new Drawn(Drawn.Kind.CAPACITOR, 1.2e-12, "NEW-1"),
                KicadBoard.parse(board.file, copy.bytes())
                        .footprints()
                        .getFirst()
                        .drawn());
    }
}
