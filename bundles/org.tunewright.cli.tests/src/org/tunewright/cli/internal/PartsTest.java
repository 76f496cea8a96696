package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.design.files.Designs;
import org.tunewright.design.stock.Reels;
import org.tunewright.model.StubElement;

/** Parts to order, wind, cut or etch. */
class PartsTest {
    private static final String MONOPOLE = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868";

    @TempDir
    private Path folder;

    private static List<JsonObject> partsOf(JsonObject result) {
        return result.getAsJsonArray("parts").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private String exported(String design, String what) throws IOException {
        Call.succeed(folder, "export @" + design + " --to @out.csv --what " + what);
        return Files.readString(folder.resolve("out.csv"));
    }

    @Test
    void aBoardGetsPartsWithNumbersThatFollowTheirValues() throws IOException {
        JsonObject answer = Call.json(folder, "recommend " + MONOPOLE + " --pcb 4-layer --board 8mm,pi --save @a.tune");
        assertEquals("murata-0402", answer.get("kit").getAsString());
        for (JsonObject part : partsOf(answer.getAsJsonObject("recommended"))) {
            assertTrue(
                    exported("a.tune", "order").contains(part.get("partNumber").getAsString() + ",1,"));
        }
        assertTrue(exported("a.tune", "parts")
                .startsWith("\ufeffName,Kind,Connection,Value,Tolerance,Part number,Details,Footprint,Reference"));

        Call.succeed(folder, "set @a.tune L1.inductance=12nH");
        assertTrue(exported("a.tune", "order").contains("LQW15AN12NG00D,1,L1,Murata,12 nH,±2 %,0402"));
        Call.succeed(folder, "set @a.tune L1.inductance=12.3nH");
        assertFalse(exported("a.tune", "order").contains("LQW15AN12N"));
        Call.succeed(folder, "set @a.tune L1.inductance=3.9nH");
        assertTrue(exported("a.tune", "order").contains("3.9 nH,±0.1 nH"));
        Call.succeed(folder, "set @a.tune L1.partNumber=0402HP-15NXGLW");
        assertTrue(exported("a.tune", "order").contains("0402HP-15NXGLW,1,L1,Coilcraft,15 nH,±2 %,0402"));
        Call.succeed(folder, "set @a.tune L1.skinQ=20");
        assertFalse(exported("a.tune", "order").contains("0402HP"));
        Call.succeed(folder, "optimise @a.tune --save @b.tune");
        assertEquals(2, exported("b.tune", "order").split("LQW15AN").length - 1);
        assertTrue(Call.of(folder, "set @a.tune L1.partNumber=GJM1555C1H1R0WB01D")
                .err()
                .contains("is a capacitor"));
    }

    @ParameterizedTest
    @CsvSource({
        "LQW15AN3N9B00D, 3.9e-9, 0.1e-9",
        "LQW18ANR15G00D, 150e-9, 3e-9",
        "GJM1555C1HR50WB01D, 0.5e-12, 0.05e-12",
        "GRM1555C1H101JA01D, 100e-12, 5e-12",
        "251R14S390JV4T, 39e-12, 1.95e-12",
        "C1005C0G1H050C050BA, 5e-12, 0.25e-12",
        "UMK105CG050CV-F, 5e-12, 0.25e-12",
        "0402HP-15NXGLW, 15e-9, 0.3e-9",
        "744765110A, 10e-9, 0.2e-9"
    })
    void aNumberTellsItsValueAndItsTolerance(String number, double value, double tolerance) {
        Kit.Item item = Reels.itemOf(number).orElseThrow();
        assertEquals(1, item.modelValue() / value, 1e-9);
        assertEquals(1, item.tolerance() * value / tolerance, 1e-9);
    }

    @Test
    void aListIsAKitAndSaysWhatItSkipped() throws IOException {
        Files.writeString(folder.resolve("list.csv"), """
        Search results
        Digi-Key Part Number;Mfr Part #;Mfr;Description;Stock;Inductance;Package / Case
        1-ND;LQG15HS4N3S02D;Murata;"FIXED IND; 4.3NH";5;4,3 nH;0402 (1005 Metric)
        2-ND;LQW15AN4N3B00D;Murata;;5;;
        3-ND;=ACME-39;Acme;IND 3.9NH 0402;5;;
        4-ND;LQW15AN12NG00D;Murata;;5;15 nH;
        5-ND;LQW18AN10NG00D;Murata;;5;;
        6-ND;X;;CAP CER 1000PF X7R 0402;5;;
        7-ND;LQW15AN15NG00D;Murata;;0;;
        """);
        JsonObject answer = Call.json(
                folder, "recommend " + MONOPOLE + " --pcb 4-layer --board 8mm,pi --kit @list.csv --save @a.tune");
        // Of the two of 4.3 nH, that is the wire-wound one.
        assertEquals(
                List.of("LQW15AN4N3B00D", "LQW15AN4N3B00D"),
                partsOf(answer.getAsJsonObject("recommended")).stream()
                        .map(part -> part.get("partNumber").getAsString())
                        .toList());
        assertTrue(Call.succeed(folder, "catalog @list.csv").out().matches("(?s).*=ACME-39 +3.9 nH.*"));
        for (String said : List.of(
                "line 6: the value and the part number disagree",
                "line 8: the part is a choke or a bypass",
                "line 9: none is in stock",
                "line 5: the series is not known",
                "1 in other packages")) {
            assertTrue(
                    answer.get("warnings").toString().contains(said),
                    answer.get("warnings").toString());
        }
        Files.delete(folder.resolve("list.csv"));
        assertTrue(exported("a.tune", "order").contains("LQW15AN4N3B00D,2,L1 L2,Murata"));
        Call.succeed(folder, "set @a.tune L2.partNumber==ACME-39");
        assertTrue(exported("a.tune", "order").contains("'=ACME-39,1,L2"));
        assertEquals(
                answer.getAsJsonObject("recommended").get("worstVswr").getAsDouble(),
                Call.json(folder, "analyze @a.tune").get("worstVswr").getAsDouble(),
                1e-9);

        Files.writeString(folder.resolve("list.csv"), "Price,Colour\n1,red\n");
        assertTrue(
                Call.of(folder, "recommend " + MONOPOLE + " --kit @list.csv")
                        .err()
                        .contains(
                                "line 1: The list has no column of part numbers or values. Its columns are \"Price\", \"Colour\""));
    }

    @Test
    void aCoreGivesEachCoilItsOwnQAndAPowerItsRatings() throws IOException {
        JsonObject answer =
                Call.json(folder, "recommend 12-j140 --band 80m --core T200-2 --power 100W --parts 2 --save @a.tune");
        JsonObject coil = partsOf(answer.getAsJsonObject("recommended")).stream()
                .filter(part -> part.has("woundOn"))
                .findFirst()
                .orElseThrow();
        double own = Call.json(folder, "coil " + coil.get("value") + "H --at 3.74MHz --core T200-2")
                .get("q")
                .getAsDouble();
        assertEquals(1, coil.get("q").getAsDouble() / own, 0.03);
        Call.succeed(folder, "export @a.tune --to @a.html");
        assertTrue(Files.readString(folder.resolve("a.html"))
                .matches("(?s).*Wind L1 as \\d+ turns of .* on a T200-2.* mT peak.*"));

        double onCore = Call.json(folder, "analyze @a.tune").get("heatLossDb").getAsDouble();
        Call.succeed(folder, "set @a.tune L1.winding=16mm/0.3mm");
        assertTrue(Call.json(folder, "analyze @a.tune").get("heatLossDb").getAsDouble() > 1.2 * onCore);
        assertTrue(Call.of(folder, "set @a.tune L1.winding=3mm/1mm").err().contains("cannot be wound"));
    }

    @Test
    void aCableIsCutToTheLengthThatIsPrinted() {
        JsonObject best = Call.json(folder, "recommend 20-j60 --band 14.1:14.11MHz --kit RG-213 --parts 2")
                .getAsJsonObject("recommended");
        Complex load = new Complex(20, -60);
        for (JsonObject part : partsOf(best)) {
            assertEquals("RG-213", part.get("medium").getAsString());
            Complex tanh = new Complex(0.021 / 8.686, 2 * Math.PI * 14.105e6 / (0.66 * 299_792_458))
                    .multiply(part.get("length").getAsDouble())
                    .tanh();
            load = switch (part.get("kind").getAsString()) {
                case "line" ->
                    load.add(tanh.multiply(50))
                            .divide(load.multiply(tanh).add(50))
                            .multiply(50);
                case "open-stub" -> load.reciprocal().add(tanh.divide(50)).reciprocal();
                default -> load.reciprocal().add(tanh.multiply(50).reciprocal()).reciprocal();
            };
        }
        double reflection = load.subtract(50).abs() / load.add(50).abs();
        assertEquals((1 + reflection) / (1 - reflection), best.get("worstVswr").getAsDouble(), 0.03);
        assertTrue(reflection < 1.0 / 3);
    }

    @Test
    void aPrintedStubIsShorterByItsEndAndOpensAsItWasSaved() {
        JsonObject best = Call.json(
                        folder, "recommend 15-j30 --band ble --kit printed --pcb 4-layer --parts 2 --save @a.tune")
                .getAsJsonObject("recommended");
        JsonObject stub = partsOf(best).stream()
                .filter(part -> part.get("kind").getAsString().endsWith("stub"))
                .findFirst()
                .orElseThrow();
        assertTrue(stub.get("extension").getAsDouble() > 0 && stub.get("width").getAsDouble() >= 0.15e-3);
        assertEquals(
                stub.get("length").getAsDouble(),
                Designs.load(folder.resolve("a.tune")).getElements().stream()
                        .filter(StubElement.class::isInstance)
                        .mapToDouble(element -> ((StubElement) element).getLength())
                        .findFirst()
                        .orElseThrow(),
                1e-12);
        assertEquals(
                best.get("worstVswr").getAsDouble(),
                Call.json(folder, "analyze @a.tune").get("worstVswr").getAsDouble(),
                1e-6);
        assertTrue(Call.of(folder, "recommend 15-j30 --band ble --kit printed")
                .err()
                .contains("Name the PCB"));
    }

    @ParameterizedTest
    @CsvSource({"true, 3", "true, 14", "false, 3", "false, 14"})
    void theTestBoardsLineIsTakenOffAVendorsPart(boolean series, double picoseconds) throws IOException {
        StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
        for (double hertz = 1e8; hertz <= 20e9; hertz += 1e8) {
            Complex ohms = new Complex(0.2, 2 * Math.PI * hertz * 0.2e-9 - 1 / (2 * Math.PI * hertz * 1e-12));
            Complex turn = new Complex(0, -4 * Math.PI * hertz * picoseconds * 1e-12).exp();
            Complex through = series ? new Complex(100).divide(ohms.add(100)) : ohms.divide(ohms.add(25));
            Complex back = (series ? Complex.ONE.subtract(through) : through.subtract(1)).multiply(turn);
            text.append(Stream.of(back, through.multiply(turn), through.multiply(turn), back)
                    .map(s -> " " + s.getReal() + " " + s.getImaginary())
                    .collect(Collectors.joining("", "" + hertz, "\n")));
        }
        Files.writeString(folder.resolve("XC0201-1R0.s2p"), text);
        Files.writeString(folder.resolve("GJM1555C1H1R8WB01D.s2p"), text);
        JsonObject listed = Call.json(folder, "catalog " + folder);
        assertEquals(1e-12, partsOf(listed).getLast().get("value").getAsDouble(), 0.01e-12);
        assertEquals(11.25e9, partsOf(listed).getLast().get("selfResonance").getAsDouble(), 0.1e9);
        assertTrue(
                listed.get("warnings").toString().contains("GJM1555C1H1R8WB01D disagree: 1.8 pF against 1 pF"),
                listed.toString());
    }
}
