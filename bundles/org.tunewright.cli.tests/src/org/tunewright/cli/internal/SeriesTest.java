package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.PartDoubts;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.compute.internal.parts.VoltageCode;
import org.tunewright.design.stock.Reels;

/** The laws of real series, their numbers, and what is said of a part near its self-resonance. */
class SeriesTest {

    @TempDir
    private Path folder;

    private static Part partOf(String number) {
        return Reels.itemOf(number).orElseThrow().part();
    }

    @ParameterizedTest
    @CsvSource({
        "GQM1555C2D2R2BB01D, GQM15, 0402, 2.2e-12, 0.1e-12, 200",
        "QSCF500Q1R8B1GV001T, R07, 0402, 1.8e-12, 0.1e-12, 50",
        "QSCP251Q180J1GV001T, R14, 0603, 18e-12, 0.9e-12, 250",
        "QSCT251Q101J1GV001E, R15, 0805, 100e-12, 5e-12, 250",
        "QLCD250Q220G1GV001T, R05, 0201, 22e-12, 0.44e-12, 25",
        "LRC0201BS4N7GV001T, L05, 0201, 4.7e-9, 0.3e-9, 0",
        "LRC0402CJ12NGV001T, L07, 0402, 12e-9, 0.6e-9, 0",
        "LRC0603CS4N7GV001T, L14, 0603, 4.7e-9, 0.3e-9, 0"
    })
    void aNumberTellsItsPart(String number, String series, String size, double value, double tolerance, double volts) {
        Series.Decoded read = Series.decode(number).orElseThrow();
        assertEquals(
                series + " " + size, read.series().label() + " " + read.series().size());
        assertEquals(1, read.marking().value() / value, 1e-9);
        assertEquals(tolerance / value, read.marking().tolerance(), 1e-9);
        assertEquals(volts, VoltageCode.voltsOf(number));
    }

    @Test
    void eachSeriesIsFoundByItsLabel() {
        for (Series series : Series.values()) {
            assertEquals(Optional.of(series), Series.named(series.label()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LQW18AN4N2C00D, 4.2, 3.8",
        "LQP03TN0N6B02D, 0.6, 0.27",
        "LQG15HH1N0B02D, 1, 1.2",
        "0402CS-4N7XGRW, 4.7, 4.7"
    })
    void aCoilKeepsItsPrintedValueAndActsAsItsSeriesDoes(String number, double printed, double real) {
        assertEquals(printed, 1e9 * partOf(number).values().getFirst(), 1e-9);
        assertEquals(real, 1e9 * partOf(number).impedance(1e8).getImaginary() / (2e8 * Math.PI), 0.002);
    }

    @Test
    void theLessAModelRestsOnTheMoreItIsDoubted() {
        List<Double> offsets = Stream.of("0402CS-4N7XGRW", "LQW15AN4N7B00D", "LQW18AN4N3C00D", "MLG1005S4N7ST000")
                .map(number ->
                        PartDoubts.of(partOf(number)).orElseThrow().common().offset())
                .toList();
        assertEquals(offsets.stream().distinct().sorted().toList(), offsets);
    }

    @Test
    void theSearchLeavesACoilAboveItsResonanceAlone() throws IOException {
        // At 3.5 GHz the coil is 20 fF, which is just what this load needs in series.
        Files.writeString(
                folder.resolve("one.csv"), "0402CS-R12XGRW\nGQM1555C2D330GB01D\nGQM1555C2D9R0BB01D\n0402CS-1N0XJRW\n");
        JsonObject answer = Call.json(folder, "recommend 50+j2300 --band 3499:3501MHz --parts 2 --kit @one.csv");
        assertFalse(answer.get("choices").toString().contains("R12X"));
        assertFalse(answer.get("choices").toString().contains("2D330"));
    }

    @Test
    void aPartAboveAThirdOfItsResonanceIsMarked() throws IOException {
        Files.copy(Path.of("../org.tunewright.design.tests/fixtures/format-4-layout.tune"), folder.resolve("a.tune"));
        Call.succeed(folder, "set @a.tune R1.partNumber=0402CS-68NXGRW");
        assertFalse(exported("parts.csv --what parts").contains("used at"));
        Call.succeed(folder, "set @a.tune R1.partNumber=0402CS-R12XGRW");
        // 120 nH and 0.037 pF resonate at 2.39 GHz, and the band ends at 870 MHz.
        String mark = "used at 36 % of 2.4 GHz";
        List<String> rows = exported("parts.csv --what parts").lines().toList();
        assertTrue(rows.getFirst().endsWith("Rated for,Self-resonance,Position"));
        assertEquals(
                List.of("R1"),
                rows.stream()
                        .filter(row -> row.matches(".*," + mark + ",footprint \\d from the antenna"))
                        .map(row -> row.split(",")[0])
                        .toList());
        assertTrue(Call.succeed(folder, "analyze @a.tune").out().contains(mark));
    }

    @Test
    void theOrderHasTheTitlesThatJlcpcbAsksFor() throws IOException {
        Files.copy(Path.of("../org.tunewright.design.tests/fixtures/format-4-layout.tune"), folder.resolve("a.tune"));
        assertEquals(
                List.of(
                        "\ufeffComment,Designator,Footprint",
                        "4.7 nH ±0.1 nH LQW15AN4N7B00D,R1,0402",
                        "3.9 nH ±0.1 nH LQW15AN3N9B00D,C2,0402"),
                exported("bom.csv --what jlcpcb").lines().toList());
    }

    private String exported(String target) throws IOException {
        Call.succeed(folder, "export @a.tune --to @" + target);
        return Files.readString(folder.resolve(target.split(" ")[0]));
    }
}
