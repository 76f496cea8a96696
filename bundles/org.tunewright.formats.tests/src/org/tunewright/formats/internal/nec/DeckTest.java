package org.tunewright.formats.internal.nec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Unit;
import org.tunewright.formats.FileException;

class DeckTest {
    private static final String DIPOLE =
            "CE;SY arm=5.1;GW 1 21 0 -arm 9 0 arm 9 0.001;GE 0;EX 0 1 11 0 1 0;FR 0 1 0 0 14.1;EN";

    /** A deck with a semicolon for each line's end. */
    static Deck deckOf(String lines) {
        return Deck.parse(Path.of("a.nec"), lines.replace(';', '\n'));
    }

    private static List<String> cardsOf(String lines) {
        return deckOf(lines).cardsAt(new double[] {14e6}).stream()
                .map(card -> card.written(80))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gw\t1\t21\t0\t-ARM\t9\t0\tArm\t9\t1mm\t' the arm's wire, 2,5 m",
                "GW1,21,0.,-5.1,9.,,5.1,9.,1.D-3",
                "GW 1,21 0,-5.1,9 0,5.1,9 .001",
                "GW, 1, 21, 0, -arm, 9, 0, arm, 9, .001,",
                "GW\t1\t21\t0\t0 - arm\t900 cm\t0\t( arm + arm ) /2\t9\t1 mm",
                "'GW 2 5 0 0 0 0 0 1 0.1;;# note;  GW 1 7*3 0 \u2212arm\u00a09 0 arm 9 0.001 the wire"
            })
    void everyLayoutGivesTheSameCards(String wire) {
        assertEquals(cardsOf(DIPOLE), cardsOf(DIPOLE.replace("GW 1 21 0 -arm 9 0 arm 9 0.001", wire)));
    }

    @Test
    void theSolverGetsPlainNumbersAndOurFrequencies() {
        assertEquals(
                List.of(
                        "GW 1 21 0 -5.1 9 0 5.1 9 0.001",
                        "GE 0",
                        "LD 5 0 0 0 58000000",
                        "LD 4 1 3 3 7",
                        "EX 0 1 11 0 1",
                        "PT -1",
                        "GN 1",
                        "FR 0 1 0 0 14",
                        "GD 0 0 0 0 13 0.005",
                        "RP 3 19 13 1002 0 0 5 30",
                        "EN"),
                cardsOf(DIPOLE.replace("GE 0;EX 0 1 11", "GE 0 1;LD 5 0 0 0 5.8e7;WG a.ngf;PL 1 1 1 1 b.dat;EX 6 1 50%")
                        .replace("EN", "RP 0 37 73 1000;LD 4 1 3 0 7;GN 3 0 0 0 13 0.005;EN;what follows")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 arm 9|0 amr 9|3|amr",
                "arm=5.1|arm=5,1|2|defines no symbol",
                "0.001|0,001|3|one number or two",
                " 0.001|' '|3|radius",
                "0 arm 9|0 arm -1 9|3|9 fields",
                "GW 1 21|GW 1 3001|3|limit is 3000",
                "GE 0|GM 1 99999999 0 0 0 1;GE 0|4|limit is 3000",
                "GE 0|SM 9999 9999;GE 0|4|patch",
                "-arm|arm|3|no length",
                "GE 0;|' '|4|GE card",
                "EX 0 1 11|EX 0 2 11|5|tag 2",
                "EX 0 1 11|EX 0 1 22|5|has 21",
                "EX 0 1 11|EX 1 1 1|5|EX 1",
                "EX 0 1 11|EX 0 1 1.5|5|whole number",
                "EX 0 1 11 0 1 0|XQ|0|no source",
                "EN|LD 8 1|7|LD 8",
                "EN|LD 7 0 0 0 3 0.5mm|7|less than",
                "EN|IS 0 1|7|IS is",
                "CE|CE;GF 0|2|GF reads",
                "EN|hello|7|hello",
                "EN|GW 2 1 0 0 0 1 1 1 0.1|7|geometry",
                "GE 0|GM 0 0 0 0 0 0 0 -10;GE 0;GN 1|3|below the ground",
                "GE 0|GM 0 0 0 0 0 1 0 0 1.003;GE 0|4|range of tags"
            })
    void aFaultNamesItsLine(String old, String changed, int line, String cause) {
        FileException fault = assertThrows(FileException.class, () -> deckOf(DIPOLE.replace(old, changed)));
        assertEquals(line, fault.line(), fault.getMessage());
        assertTrue(fault.reason().contains(cause), fault.getMessage());
    }

    @Test
    void severalSourcesNeedAChoice() {
        Deck deck = deckOf(DIPOLE.replace("EN", "EX 0 1 3"));
        deck.requireSource(2);
        assertEquals(
                7,
                assertThrows(FileException.class, () -> deck.requireSource(0)).line());
        assertThrows(FileException.class, () -> deck.requireSource(3));
        assertTrue(assertThrows(
                        FileException.class,
                        () -> deckOf(DIPOLE.replace("EN", "EX 6 1 3")).requireSource(1))
                .reason()
                .startsWith("EX 6"));
    }

    @Test
    void ofSeveralRunsTheFirstIsUsedAndThatIsSaid() {
        String twice = DIPOLE.replace("EN", "XQ;GN 1;EX 0 1 11;XQ");
        assertEquals(cardsOf(DIPOLE), cardsOf(twice));
        assertTrue(deckOf(twice).warnings(14e6).getFirst().contains("line 8"));
        assertEquals(List.of(), deckOf(DIPOLE).warnings(150e6));
        assertTrue(deckOf(DIPOLE).warnings(160e6).getFirst().contains("quarter wave"));
    }

    @Test
    void onlyTheDigitsOfTheDimensionsChange() {
        String text =
                "CM arm=5\r\nSY f=14, n=21, Arm = 5.10,h=32ft\t' high: h=32\r\nsy r=1.5*mm, d=arm/2, c=12pF\r\nGW 1 n 0 -d h 0 d h r\r\nGE\r\nLD 0 1 2 2 0 0 c\r\nEX 0 1 11\r\nFR 0 1 0 0 f";
        Deck deck = Deck.parse(Path.of("a.nec"), text);
        assertEquals(
                List.of("Arm", "h", "r", "c"), List.copyOf(deck.dimensions().keySet()));
        assertEquals(
                List.of(Unit.NONE, Unit.METRE, Unit.FARAD),
                Stream.of("arm", "H", "c").map(deck::unitOf).toList());
        assertEquals(text, deck.with(deck.dimensions()).text());
        Deck changed = deck.with(Map.of("ARM", 12.25, "h", 3.048, "c", 4.7e-12));
        assertEquals(text.replace("5.10", "12.25").replace("32ft", "10ft").replace("12pF", "4.7pF"), changed.text());
        assertTrue(changed.isAlike(deck));
        assertFalse(changed.isAlike(deckOf(DIPOLE)));
        for (String name : List.of("f", "n", "d", "x")) {
            assertTrue(assertThrows(FileException.class, () -> deck.nameOf(name))
                    .reason()
                    .endsWith("Arm, h, r, c."));
        }
    }

    @Test
    void aDamagedDeckIsReadOrRefusedWithAMessage() {
        String whole = DIPOLE.replace(
                "GE 0",
                "GH 2 9 1 2 1 1 2 2 #14;GA 3 5 1 0 90 1mm;GW 4 3 0 0 1 0 0 2 0;GC 0 0 2 .01 .02;GM 4 1 10 0 0 1 0 0 2;GX 9 100;GR 20 2;GS 0 0 ft;GE 0;LD 6 1 2 2 0 1uH 9pF;LD 7 1 0 0 3 .1;TL 1 2 3 50% 50");
        String signs = "0123456789 ,;.-+*/^()'%=#eGX\t";
        Random random = new Random(3);
        int read = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(whole);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(signs.charAt(random.nextInt(signs.length()))));
            }
            try {
                Deck deck = deckOf(text.toString());
                deck.band();
                assertTrue(
                        deck.cardsAt(new double[] {1e6}).stream()
                                .map(card -> card.written(80))
                                .allMatch(card -> card.matches("[A-Z]{2}[- +.E\\d]{0,78}")),
                        text.toString());
                read++;
            } catch (FileException refused) {
                assertTrue(refused.reason().endsWith("."), text.toString());
            }
        }
        assertTrue(read > 100);
    }
}
