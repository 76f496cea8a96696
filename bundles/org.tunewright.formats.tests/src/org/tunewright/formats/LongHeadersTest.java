package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tunewright.formats.FieldTablesTest.ohms;
import static org.tunewright.formats.FieldTablesTest.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.ImpedanceFiles;

/** The antenna of {@link FieldTablesTest} under titles of several lines, and in blocks that a line far above explains. */
class LongHeadersTest {
    private static final String POLAR = "IMPEDANCE MAG PHASE (DEG)";

    @TempDir
    private Path folder;

    /** The title of a list of ADS, with the lines that follow its name. */
    private static String listed(String name, String type) {
        return "\"" + name + "\nReferences : []\nDependency : [freq]\nNum. Points : [11]\nMatrix Size : scalar\nType : "
                + type + "\"";
    }

    private static String list(String name, String format, String cell) {
        return listed("freq", "Real") + "," + listed(name, "Complex\nComplex Format : " + format) + "\n"
                + rows("@F.0 MHz," + cell + " ");
    }

    /** An impedance analyser's two traces. A row may have R and X before the trace. */
    private static String traces(String parameter, String first, String second) {
        String titles = "\"Frequency\"\t" + (first.startsWith("@R\t@X") ? "\"Data Real\"\t\"Data Imag\"\t" : "")
                + "\"Data Trace Real\"\t\"Data Trace Imag\"\n";
        return "4294A REV1.11\n\"DATE: Mar 3 2021\"\n\n\"MEASURE PARAMETER: " + parameter
                + "\"\n\"SWEEP TYPE: LIN FREQ\"\n\"NUMBER of POINTS: 11\"\n\n\"TRACE: A\"\n\"FORMAT: LOG\"\n\n" + titles
                + rows("@H\t" + first + "\t0.0e+00") + "\n\n\"TRACE: B\"\n\"FORMAT: LINEAR\"\n\n" + titles
                + rows("@H\t" + second + "\t0.0e+00");
    }

    static Stream<String> readable() {
        return Stream.of(
                list("S(1,1)", "Mag/Deg", "@M / @P"),
                list("S(1,1)", "dB/Deg", "@D / @P"),
                list("Zin1", "Mag/Deg", "@Z / @T"),
                list("Z(1,1)", "Real/Imag", "@R+@Xj"),
                listed("freq", "Real") + "," + listed("dB(S(1,1))", "Real") + "," + listed("phase(S(1,1))", "Real")
                        + "\n" + rows("0.@F GHz,@D,@P"),
                "\"Frequency\n(MHz)\";\"R\n(kohm)\";\"X\n(ohm)\"\n" + rows("@F;0.0@R;@X"),
                "freq\tdB(S(1,1))\n" + rows("@H\t@D") + "\nfreq\tphase(S(1,1))\n" + rows("@H\t@P"),
                traces(POLAR, "@Z", "@T"),
                traces("IMPEDANCE REAL IMAG", "@R", "@X"),
                traces(POLAR, "@R\t@X\t@Z", "@R\t@X\t@T"),
                traces("Ls-Rs", "@R\t@X\t@Le-9", "@R\t@X\t@R"),
                traces(POLAR, "@Z", "@T")
                        .replace(
                                "\"TRACE: A",
                                "\"Frequency\"\t\"Comp[open] Real\"\t\"Comp[open] Imag\"\n40\t3e-9\t-1e-9\n\"TRACE: A"));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of(list("S(2,1)", "Mag/Deg", "@M / @P"), "a transmission"),
                Arguments.of(
                        "#Sample rate: 400Hz\n#Frequency: 100 mHz\nTime (s),A (V),B (V)\n" + rows("-@F,@A,@B"),
                        "which column is the frequency"),
                Arguments.of(list("S(1,1)", "Mag/Deg", "@M / @P").replace("860.0 MHz", "none"), "line 13: \"none"),
                Arguments.of(list("Sopt", "Mag/Deg", "@M / @P"), "No column beside"),
                Arguments.of(
                        listed("freq", "Real") + "," + listed("dB(S(1,1))", "Real") + "\n" + rows("@F.0 MHz,@D"),
                        "only the magnitude"),
                Arguments.of(traces("ADMITTANCE MAG PHASE (DEG)", "@M", "@P"), "The traces hold \"ADMITTANCE"),
                Arguments.of(traces("Cp-Rp", "@C", "@Q"), "The traces hold \"Cp-Rp"),
                Arguments.of(traces(POLAR, "@Z", "@T").replace("MEASURE", "OTHER"), "no line says which"),
                Arguments.of(traces(POLAR, "@Z", "@T").replaceFirst("880000000.*\n$", ""), "has 10 rows"),
                Arguments.of(traces(POLAR, "@Z", "@T").replace("870000000\t0.0", "870000000\t?"), "line 34: \"?\""));
    }

    private Sweep read(String text) throws IOException {
        return ImpedanceFiles.read(Files.writeString(folder.resolve("data.txt"), text), ReadOptions.DEFAULT)
                .sweep();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("readable")
    void eachGivesTheAntenna(String text) throws IOException {
        Sweep sweep = read(text);
        assertEquals(11, sweep.size());
        IntStream.range(0, 11)
                .forEach(i -> assertEquals(
                        0, sweep.at(860e6 + 2e6 * i).subtract(ohms(860 + 2 * i)).abs(), 1e-6));
    }

    @Test
    void columnsAreChosenAcrossBlocks() throws IOException {
        Path table = Files.writeString(folder.resolve("data.txt"), traces("unheard of", "@R", "@X"));
        Sweep sweep = ImpedanceFiles.read(table, new ReadOptions(1, Column.parseAll("f,r,skip,skip,x,skip"), "", 50))
                .sweep();
        assertEquals(0, sweep.at(860e6).subtract(ohms(860)).abs(), 1e-6);
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void eachIsRefusedForItsCause(String text, String cause) {
        String message = assertThrows(FileException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
