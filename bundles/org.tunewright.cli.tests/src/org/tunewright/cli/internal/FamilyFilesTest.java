package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.solver.Extent;
import org.tunewright.compute.internal.solver.Family;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.files.FamilyLink;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.model.FamilyAntenna;
import org.tunewright.model.FamilyMember;

/** Each way in which a solver or a user states dimensions gives the same family. */
class FamilyFilesTest {
    private static final String GOAL = " --family --band 850:900MHz";
    private static final double[] ARMS = {78, 81, 84};
    private static final double[] TAPS = {2, 3};
    private static final double[] MEGAHERTZ = {800, 820, 840, 860, 880, 900, 920, 940};

    @TempDir
    private Path folder;

    private static Complex ohms(double arm, double tap, double megahertz) {
        double share = megahertz * arm / 71e3;
        return new Complex(14 * tap, 300 * (share - 1 / share));
    }

    private static String pair(double arm, double tap, double megahertz, String between) {
        Complex reflection = Reflection.of(ohms(arm, tap, megahertz), 50);
        return reflection.getReal() + between + reflection.getImaginary();
    }

    private static String rows(DoubleFunction<String> row) {
        return Arrays.stream(MEGAHERTZ).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String each(BiFunction<Double, Double, String> text) {
        return Arrays.stream(ARMS)
                .boxed()
                .flatMap(arm -> Arrays.stream(TAPS).mapToObj(tap -> text.apply(arm, tap)))
                .collect(Collectors.joining());
    }

    private static String touchstone(double arm, double tap) {
        return "# MHz S RI R 50\n" + rows(f -> f + " " + pair(arm, tap, f, " "));
    }

    @Test
    void aLengthMayStandBehindTheFrequency() {
        String titles = "\"re(S(1,1)) []\",\"im(S(1,1)) []\",\"Freq [MHz]\",\"arm [mm]\",\"tap [mm]\"\n";
        write(
                "moved.csv",
                titles + each((arm, tap) -> rows(f -> pair(arm, tap, f, ",") + "," + f + "," + arm + "," + tap)));
        assertTrue(Call.succeed(folder, "match @runs/moved.csv --parts 1" + GOAL)
                .out()
                .contains("tap"));
    }

    @Test
    void aRunWithBrokenTitlesIsNotLeftOut() {
        write(
                "cst.txt",
                each((arm, tap) -> "#Parameters = {arm=" + arm + "; tap=" + tap + "}\n"
                        + (arm == 81 ? "" : "#\"Frequency / MHz\"\t\"S1,1 [Re]\"\t\"S1,1 [Im]\"\n")
                        + rows(f -> f + "\t" + pair(arm, tap, f, "\t"))));
        String said = Call.of(folder, "match @runs/cst.txt --parts 1" + GOAL).err();
        assertTrue(said.contains("titles above this run"), said);
    }

    private void write(String name, String text) {
        assertDoesNotThrow(() -> Files.writeString(
                Files.createDirectories(folder.resolve("runs")).resolve(name), text));
    }

    private void writeEach(BiFunction<Double, Double, String> name, BiFunction<Double, Double, String> comments) {
        Arrays.stream(ARMS)
                .forEach(arm -> Arrays.stream(TAPS)
                        .forEach(tap -> write(name.apply(arm, tap), comments.apply(arm, tap) + touchstone(arm, tap))));
    }

    private void writeAs(String style) {
        BiFunction<Double, Double, String> numbered = (arm, tap) -> "run" + arm.intValue() + tap.intValue() + ".s1p";
        String cst = "#Parameters = {arm=%s; h=1.6; tap=%s}\n#\"Frequency / MHz\"\t%s\n#-----\n";
        switch (style) {
            case "CST" ->
                writeEach(
                        numbered,
                        (arm, tap) -> "! Parameters = {arm=" + arm + "; h=1.6; tap=" + tap + "; whole=" + (arm + tap)
                                + "; f=" + 71 / arm + "}\n");
            case "HFSS" ->
                writeEach(
                        numbered,
                        (arm, tap) -> "! Variables:\n!    arm = " + arm + "mm\n!    sub = \"FR4\"\n!    tap = "
                                + tap / 10 + "cm\n!\n");
            case "names" ->
                writeEach(
                        (arm, tap) ->
                                "whip_arm=" + arm + "mm_tap=" + tap.toString().replace('.', 'p') + "mm.s1p",
                        (arm, tap) -> "");
            case "CST's text" ->
                write(
                        "all.txt",
                        each((arm, tap) -> cst.formatted(arm, tap, "\"S1,1 (7) [Re]\"\t\"S1,1 (7) [Im]\"")
                                + rows(f -> f + "\t" + pair(arm, tap, f, "\t")) + "\n"));
            case "CST's curves" ->
                write(
                        "all.txt",
                        each((arm, tap) -> cst.formatted(arm, tap, "\"Z1,1 [Real Part]\"")
                                        + rows(f -> f + "\t" + ohms(arm, tap, f).getReal()))
                                + each((arm, tap) -> cst.formatted(arm, tap, "\"Z1,1 [Imaginary Part]\"")
                                        + rows(f -> f + "\t" + ohms(arm, tap, f).getImaginary())));
            case "HFSS's columns" ->
                write(
                        "all.csv",
                        "\"arm [mm]\",\"tap [mm]\",\"Freq [MHz]\",\"re(S(1,1)) []\",\"im(S(1,1)) []\"\n"
                                + each((arm, tap) ->
                                        rows(f -> arm + "," + tap + "," + f + "," + pair(arm, tap, f, ","))));
            case "HFSS's titles" ->
                write(
                        "all.csv",
                        "\"Freq [MHz]\""
                                + each((arm, tap) ->
                                        ",\"re(S(1,1)) [] - arm='%1$smm' tap='%2$smm'\",\"im(S(1,1)) [] - arm='%1$smm' tap='%2$smm'\""
                                                .formatted(arm, tap))
                                + "\n"
                                + rows(f -> f + each((arm, tap) -> "," + pair(arm, tap, f, ","))));
            default ->
                write(
                        "all.mdf",
                        each((arm, tap) -> "VAR arm(real) = " + arm + "\nVAR tap = " + tap
                                + "\nBEGIN ACDATA\n# MHz S RI R 50\n% F n11x n11y\n"
                                + rows(f -> f + " " + pair(arm, tap, f, " ")) + "END\n"));
        }
    }

    private FamilyAntenna read() {
        return FamilyLink.read(
                List.of(folder.resolve("runs")),
                ReadOptions.DEFAULT,
                Assurances.NONE,
                folder.resolve("a.tune"),
                warning -> {},
                new NullProgressMonitor());
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "CST,1",
                "HFSS,0.001",
                "names,0.001",
                "CST's text,1",
                "CST's curves,1",
                "HFSS's columns,0.001",
                "HFSS's titles,0.001",
                "MDIF,1"
            })
    void everySourceGivesItsDimensionsAndItsSweeps(String style, double scale) {
        writeAs(style);
        FamilyAntenna family = read();
        assertEquals(
                List.of("arm", "tap"), List.copyOf(Dimensions.valuesOf(family).keySet()));
        assertEquals(ARMS.length * TAPS.length, family.getMembers().size());
        for (int i = 0; i < family.getMembers().size(); i++) {
            FamilyMember member = family.getMembers().get(i);
            assertEquals(ARMS[i / 2] * scale, member.getValues().get(0), 1e-12);
            assertEquals(TAPS[i % 2] * scale, member.getValues().get(1), 1e-12);
            assertEquals(
                    0,
                    Antennas.toSweep(member.getSamples())
                            .at(860e6)
                            .subtract(ohms(ARMS[i / 2], TAPS[i % 2], 860))
                            .abs(),
                    1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "CST's text,all.txt",
                "CST's curves,all.txt",
                "HFSS's columns,all.csv",
                "HFSS's titles,all.csv",
                "MDIF,all.mdf"
            })
    void withoutTheOptionSeveralSweepsAreRefusedByItsName(String style, String file) {
        writeAs(style);
        Call call = Call.of(folder, "match @runs/" + file + " --band 850:900MHz");
        assertEquals(2, call.exit(), call.out());
        assertTrue(call.err().contains("--family"), call.err());
    }

    @Test
    void withoutDimensionsTheAnswerIsTheBestMember() {
        write("long.s1p", touchstone(90, 3));
        write("right.s1p", touchstone(81, 3));
        write("short.s1p", touchstone(72, 3));
        JsonObject best = Call.json(folder, "match @runs --parts 1 --inductor-q 30" + GOAL)
                .getAsJsonArray("candidates")
                .get(0)
                .getAsJsonObject();
        assertEquals("right.s1p", best.get("member").getAsString());
        assertEquals(0, best.getAsJsonObject("dimensions").size());
        assertEquals(0, best.get("doubtDb").getAsDouble());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a=1mm b=1mm_a=1.0mm a=2mm|have the same dimensions",
                "a=1mm a=2 a=3mm|a unit of one kind",
                "a=1_b=1 a=2_b=2 a=3|does not state b",
                "a=1|only one"
            })
    void membersThatMakeNoFamilyAreNamed(String names, String cause) {
        Stream.of(names.split(" ")).forEach(name -> write(name + ".s1p", touchstone(81, 3)));
        assertTrue(assertThrows(InputException.class, this::read).getMessage().contains(cause));
    }

    @Test
    void tooManyMembersAreRefusedBeforeAnyIsRead() {
        IntStream.rangeClosed(0, Family.MOST_MEMBERS).forEach(i -> write("arm=" + i + ".s1p", "no sweep"));
        assertTrue(assertThrows(InputException.class, this::read).getMessage().contains("may have 500 members"));
    }

    @Test
    void fiveDimensionsAreRefused() {
        IntStream.range(0, 6)
                .forEach(i -> write(
                        "run" + i + ".s1p",
                        IntStream.range(0, 5)
                                        .mapToObj(k -> "d" + k + "=" + (k == i ? 2 : 1))
                                        .collect(Collectors.joining("; ", "! Parameters = {", "}\n"))
                                + touchstone(81, 3)));
        assertTrue(assertThrows(InputException.class, this::read).getMessage().contains("differ in 5 dimensions"));
    }

    @Test
    void runsThatAreGivenAsStatesOrAsAFolderPointToTheOption() {
        writeAs("HFSS");
        assertTrue(Call.succeed(folder, "match @runs/run812.s1p @runs/run813.s1p --parts 1 --band 850:900MHz")
                .err()
                .contains("differ in tap"));
        assertTrue(Call.of(folder, "match @runs --band 850:900MHz").err().contains("--family"));
    }

    @Test
    void aReportThatASpreadsheetHasTouchedKeepsItsUnitsOrNamesItsLine() {
        String table = "ARM [MM],FREQ [MHZ],\"RE(Z(1,1)) []\",\"IM(Z(1,1)) []\"\n" + rows(f -> "78," + f + ",40,-9")
                + rows(f -> "8.1 cm," + f + ",40,9");
        write("all.csv", table);
        assertEquals(
                new Extent(0.078, 0.081),
                Dimensions.rangeOf(read().getDimensions().getFirst()));
        write("all.csv", table.replace("78,840", "n/a,840"));
        assertTrue(Call.of(folder, "match @runs/all.csv" + GOAL).err().contains("line 4: \"n/a\" is no value"));
    }
}
