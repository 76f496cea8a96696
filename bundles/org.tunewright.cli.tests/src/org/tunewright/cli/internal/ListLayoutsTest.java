package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each list holds an inductor of 6.8 nH and a capacitor of 2.2 pF, among parts that only look like either. */
class ListLayoutsTest {
    @TempDir
    private Path folder;

    static Stream<String> lists() {
        return Stream.of(
                "Nr;Bauteil;Wert;Bauform\n1;L1;6,8n;0402\n2;C1,C2;2p2;0402\n3;J1;4p;Stift\n4;FB1;120n;0402\n",
                "Qty,Item\n1,6.8nH 0402 coil\n2,Crystal load capacitor 2.2pF\n1,16MHz 9pF 10ppm\n1,Header 4p\n",
                "Part   Value   Device   Package\nD1     1N914   DIODE    SOD\nJ1             PINS     4P\nL1     6n8     L0402\nC1, C2 2,2pF   C-EU     C0402\n",
                "# Parts\nUse 10pF at first.\n## Inductors\n| Qty | Value |\n|--|--|\n| 1 | **6.8n** |\n## Capacitors\n| Value | Qty |\n|--|--|\n| 2.2p | 4 |\n## Crystals\n| Value | Qty |\n| 8pF | 1 |\n",
                "Inductors\n2x 6n8 0402\n\nCapacitors\n5x .0022n 0402\n1x 3pF trimmer\n",
                "Order code,Price\n81-LQW15AN6N8G00D,0.1\n81-GJM1555C1H2R2BB01D,0.1\n81-BLM15AG121SN1D,0.1\n",
                "Bin,Amount,Unit\nD1,6.8,nH\nD2,2.2,pF\n",
                "Ref,MPN\nL1,ACME0402C6N8ST\nC1,ACME0402N2R2C500\nR1,ACME0402J2R2JT\n",
                "Ref,Value,Footprint\nR1,6.8nH,R_0402\nC1,2,2pF,C_0402\nR2,10k,R_0402\nL2,600R,L_0402\n",
                "Mfr. No,Description\nX1,\"CAP,0402,2.2pF,50V,0.1pF\"\nX2,IND 6.8NH +-0.3nH\nX3,LED 0402 15pF\n",
                "Value,Note\n6.8nH,antenna match\n2.2pF,harmonic filter\n8pF,crystal\n",
                "L (nH)\tC (pF)\n6.8\t\n\t2.2\n");
    }

    @ParameterizedTest
    @MethodSource("lists")
    void bothPartsAreFoundAndNothingElse(String list) throws IOException {
        Files.writeString(folder.resolve("list.txt"), list);
        assertEquals(
                List.of("capacitor 2200", "inductor 6800000"),
                Call.json(folder, "catalog @list.txt").getAsJsonArray("parts").asList().stream()
                        .map(part -> part.getAsJsonObject().get("kind").getAsString() + " "
                                + Math.round(
                                        part.getAsJsonObject().get("soldAs").getAsDouble() * 1e15))
                        .sorted()
                        .toList());
    }

    @Test
    void aLinkGivesTheNumberAndThePackageIfItSpellsTheValue() throws IOException {
        Files.writeString(folder.resolve("list.md"), """
        | Part | Ref | Datasheet |
        |--|--|--|
        | [6.8nH coil](https://shop.example/part/Murata-LQW15AN6N8G00D/C1) | L1 | |
        | [8.2nH coil](https://shop.example/part/Murata-LQW15AN6N8G00D/C1) | L2 | |
        | [10nH coil](https://shop.example/part/Acme-AC1608C10NJT/C2) | L3 | |
        | [12nH coil](https://shop.example/coilcraft/0402hp-12nxglw/7) | L4 | |
        | [power coil](https://shop.example/part/LQG15HS27NJ02D) | L5 | |
        | [2.2pF](https://shop.example/part/17-0402AC2R2C500/C3) | C1 | |
        | [GJM1555C1H3R3BB01D](https://shop.example/a_(b)) | C2 | |
        | 4.7pF | C3 | https://shop.example/GJM1555C1H4R7BB01D.pdf |
        """);
        String shown = Call.succeed(folder, "catalog @list.md").out();
        for (String row : List.of(
                "LQW15AN6N8G00D +6.8 nH",
                "8.2 nH",
                "0402HP-12NXGLW +12 nH",
                "0402AC2R2C500 +2.2 pF",
                "GJM1555C1H3R3BB01D +3.3 pF",
                "4.7 pF")) {
            assertTrue(shown.matches("(?s).*\\n +" + row + ".*"), shown);
        }
        assertFalse(shown.contains("10 nH") || shown.contains("27 nH"), shown);
    }

    @Test
    void aLinkNeverOverrulesItsRow() throws IOException {
        Files.writeString(folder.resolve("list.md"), """
        | Ref | Value | Package | Tolerance | Link |
        |--|--|--|--|--|
        | C1 | 10 pF | 0402 | 1% | [buy](https://shop.example/GRM1555C1H100JA01D) |
        | C2 | 12 pF | 0402 | 5% | [Data sheet](https://shop.example/GRM1555C1H120JA01D) |
        | L1 | 15 nH | 0402 | 5% | [LQG15HS15NJ02D](https://shop.example/C1.html) |
        """);
        String shown = Call.succeed(folder, "catalog @list.md").out();
        assertTrue(shown.matches("(?s).*LQG15HS15NJ02D +15 nH.*\\n +10 pF +±1 %.*"), shown);
        assertFalse(shown.contains("GRM"), shown);
    }

    @Test
    void aPackageIsReadFromTheNumberOrCalledUnknown() throws IOException {
        Files.writeString(folder.resolve("list.csv"), """
        Part number,Description
        LQW15AN6N8G00D,6.8 nH ±5%
        GQM2195C2E4R7BB12D,4.7 pF ±0.1pF
        1008HQ-15NXJLB,15 nH ±5%
        ,2.2 pF ±0.1pF
        """);
        Call call = Call.succeed(folder, "catalog @list.csv");
        assertFalse(call.out().contains("GQM21") || call.out().contains("1008HQ"), call.out());
        assertTrue(call.err().contains("line 5: no package is given"), call.err());
        assertTrue(call.err().contains("line 2: the tolerance is not that of the part number"), call.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Ref;Value/C1;47 | has no unit
        Value;Qty/6.8n;5 | henries or farads
        Ref;Value/C1;1pF or 2pF | several values
        Ref;Value/L1;TBD | has no value
        """)
    void aRefusalNamesWhatIsMissing(String rows, String cause) throws IOException {
        Files.writeString(folder.resolve("list.csv"), rows.replace('/', '\n'));
        String said = Call.of(folder, "catalog @list.csv").err();
        assertTrue(said.contains("line 2") && said.contains(cause), said);
    }
}
