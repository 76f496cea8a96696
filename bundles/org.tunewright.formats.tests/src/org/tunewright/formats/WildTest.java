package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Interpretation;

/** One antenna, 30 ohms and a reactance of -20 and then 10, in the ways that instruments and simulators write it. */
class WildTest {
    private static final List<Complex> OHMS = List.of(new Complex(30, -20), new Complex(30, 10));

    @TempDir
    private Path folder;

    private static String rows(String row, UnaryOperator<Complex> written) {
        return IntStream.range(0, 2)
                .mapToObj(i -> {
                    Complex value = written.apply(OHMS.get(i));
                    return row.replace("@F", (i + 1) + "00000000")
                                    .replace("@M", (i + 1) + "00")
                                    .replace("@R", "" + value.getReal())
                                    .replace(
                                            "@J",
                                            (value.getImaginary() < 0 ? "-j" : "+j") + Math.abs(value.getImaginary()))
                                    .replace("@I", "" + value.getImaginary())
                                    .replace("@D", "" + 20 * Math.log10(value.abs()))
                                    .replace("@A", "" + Math.toDegrees(value.getArgument()))
                            + "\n";
                })
                .collect(Collectors.joining());
    }

    private static String at(double reference, String row) {
        return rows(row, ohms -> Reflection.of(ohms, reference));
    }

    private static String ohms(String row) {
        return rows(row, ohms -> ohms);
    }

    static Stream<Arguments> readable() {
        return Stream.of(
                Arguments.of(
                        "75 Ω, from the option line", "# Hz S RI R 75 50\n" + at(75, "@F @R @I 0.1 0 0.1 0 0.2 0")),
                Arguments.of(
                        "75 Ω, from the PortZ comment",
                        "! PortZ Port1:75+j0 Port2:50+j0\n# Hz S RI R 50\n" + at(75, "@F @R @I 0.1 0 0.1 0 0.2 0")),
                Arguments.of(
                        "S22, from a comment",
                        "# Hz S RI R 50\n! PortZ Port2:60+j0\n! freq[Hz] re:Trc3_S22 im:Trc3_S22\n"
                                + at(60, "@F @R @I")),
                Arguments.of("Sdd11", "!S1P File: Measurement: Sdd11:\n# Hz S RI R 100\n" + at(100, "@F @R @I")),
                Arguments.of(
                        "the block PORTZ[1]",
                        "CITIFILE A.01.00\nVAR freq MAG 2\nDATA PORTZ[1] RI\nDATA S[1,1] RI\nSEG 1E8 2E8 2\nBEGIN\n25,0\n25,0\nEND\nBEGIN\n"
                                + at(25, "@R,@I") + "END"),
                Arguments.of(
                        "90 Ω, from column 4",
                        "#\"Frequency / MHz\"\t\"S1,1 (3) [Re]\"\t\"S1,1 (3) [Im]\"\t\"Ref.Imp. [Re]\"\t\"Ref.Imp. [Im]\"\n#----\n"
                                + at(90, "@M\t@R\t@I\t90\t0")),
                Arguments.of("75 Ω, from column 2", "f (MHz),Z0 (ohm),S11 (dB),Phase (deg)\n" + at(75, "@M,75,@D,@A")),
                Arguments.of(
                        "75 Ω, from line 1",
                        "Reference impedance: 75 ohm\nf (MHz),S11 real,S11 imag\n" + at(75, "@M,@R,@I")),
                Arguments.of("75 Ω, from line 2", "Whip\n# Z0 = 75\nf (MHz),S11 real,S11 imag\n" + at(75, "@M,@R,@I")),
                Arguments.of("75 Ω, from line 1", "f (MHz),S11 real (75 ohm),S11 imag (75 ohm)\n" + at(75, "@M,@R,@I")),
                Arguments.of(
                        "normalised",
                        "Normalized to 100 ohm\nf (MHz),R/Z0,X/Z0\n" + rows("@M,@R,@I", ohms -> ohms.divide(100))),
                Arguments.of("an impedance", "f (MHz),S11 Re [Ohm],S11 Im [Ohm]\n" + ohms("@M,@R,@I")),
                Arguments.of(
                        "an admittance",
                        "f (MHz);G (mS);B (mS)\n"
                                + rows("@M;@R;@I", ohms -> ohms.reciprocal().multiply(1000))),
                Arguments.of("an admittance", "Freq [Hz],Re(Y),Im(Y)\n" + rows("@F,@R,@I", Complex::reciprocal)),
                Arguments.of(
                        "4 is S11 (dB)",
                        "freq[Hz];re:S11_thru_S21;im:S11_thru_S21;db:My_ant_S11;ang:My_ant_S11;mag:Mem_S11;ang:Mem_S11;\n"
                                + at(50, "@F;0.1;0.2;@D;@A;0.5;10;")),
                Arguments.of(
                        "a reflection",
                        "\"Freq [MHz]\",\"dB(St(A_T1,B_T1)) []\",\"dB(St(A_T1,A_T1)) []\",\"ang_deg(St(A_T1,A_T1)) [deg]\"\n"
                                + at(50, "@M,-30,@D,@A")),
                Arguments.of(
                        "an impedance", "\"Freq [MHz]\",\"re(Zt(P,P)) []\",\"im(Zt(P,P)) []\"\n" + ohms("@M,@R,@I")),
                Arguments.of("frequency in MHz", "/\"Freq(MHz)\" \"Rs\" \"Xs\"/\n" + ohms("@M @R @I")),
                Arguments.of(
                        "frequency in Hz",
                        "Frequency,S21_Real,S21_Imaginary,S11_Real,S11_Imaginary,\n" + at(50, "@F,0.1,0.1,@R,@I,")),
                Arguments.of("frequency in Hz", "NOTE,S11_IMAGINARY,S11_REAL,FREQUENCY\n" + at(50, "1,@I,@R,@F")),
                Arguments.of(
                        "an impedance", "\"FREQ [MHZ]\",\"RE(ZT(P,P)) []\",\"IM(ZT(P,P)) []\"\n" + ohms("@M,@R,@I")),
                Arguments.of("Zin(v1)", "Freq.\tV(out)\tZin(v1)\n" + ohms("@F\t(0dB,0°)\t(@DdB,@A°)")),
                Arguments.of("assumed", "Freq.\tS11(v1)\n" + at(50, "@F\t@R,@I")),
                Arguments.of(
                        "S[1,1]",
                        "<Qucs Dataset 0.0.19>\n<dep S[2,1] frequency>\n+1\n+1\n</dep>\n<dep S[1,1] frequency>\n"
                                + at(50, "  @R@J") + "</dep>\n<indep frequency 2>\n+1e8\n+2e8\n</indep>"));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of("S21, a transmission", "!S1P File: Measurement: S21:\n# Hz S RI R 50\n1 0.1 0"),
                Arguments.of("S12, a transmission", "# Hz S DB R 50\n! freq[Hz] db:Trc1_S12 ang:Trc1_S12\n1 -3 0"),
                Arguments.of("S21, a transmission", "! S11 -> S21\n# Hz S RI R 50\n1 0.1 0"),
                Arguments.of(
                        "--reference 100",
                        "!S2P File: Measurements: <Sdd11,Sdc11,Scd11,Scc11>:\n# Hz S RI R 50\n1 0.1 0 0 0 0 0 0.3 0"),
                Arguments.of("--reference 100", "freq[Hz];re:Trc1_Sdd11;im:Trc1_Sdd11;\n1;0.1;0.2;"),
                Arguments.of("normalised", "f (MHz),Re(Z/Z0),Im(Z/Z0)\n1,1,0"),
                Arguments.of("3 references", "# Hz S RI R 50 60 70\n1 0.1 0"),
                Arguments.of("line 2 one of 75", "Z0 = 50\nZ0 = 75\nf (MHz),S11 real,S11 imag\n1,0.1,0"),
                Arguments.of("none of X", "f (MHz),R (ohm),SWR\n1,30,2"),
                Arguments.of("a header and no rows", "f (MHz),R,X\n"),
                Arguments.of("longer than the limit", "1,".repeat(600_000)),
                Arguments.of(
                        "several sweeps",
                        "\"Freq [MHz]\",\"re(Zt(P,P)) [] - L='1mm'\",\"re(Zt(P,P)) [] - L='2mm'\",\"im(Zt(P,P)) [] - L='1mm'\"\n1,2,3,4"),
                Arguments.of("V(out)", "Freq.\tV(out)\n1\t0.1,0.2"),
                Arguments.of(
                        "several sweeps",
                        "Freq.\tZin(v1)\nStep Information: C=1p\n1\t1,2\nStep Information: C=2p\n1\t1,3"),
                Arguments.of("several sweeps", "<Qucs Dataset 0.0.19>\n<dep S[1,1] frequency length>\n+0.1\n</dep>"),
                Arguments.of("MDIF", "BEGIN ACDATA\n# GHz S RI R 50\n% F n11x n11y\n1 0.1 0.2\nEND"));
    }

    private Interpretation read(String text, double reference, Assurances assurances) throws IOException {
        return ImpedanceFiles.interpret(
                Files.writeString(folder.resolve("wild.txt"), text, StandardCharsets.ISO_8859_1),
                new ReadOptions(1, List.of(), "", reference),
                assurances,
                new NullProgressMonitor());
    }

    private static void assertIsTheAntenna(Interpretation read) {
        Sweep sweep = read.reading().sweep();
        assertArrayEquals(new double[] {1e8, 2e8}, sweep.frequencies());
        IntStream.range(0, 2)
                .forEach(i ->
                        assertEquals(0, sweep.impedance(i).subtract(OHMS.get(i)).abs(), 1e-9));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void readsItAndSaysHow(String fact, String text) throws IOException {
        Interpretation read = read(text, 50, Assurances.NONE);
        assertIsTheAntenna(read);
        assertTrue(read.facts().toString().contains(fact), read.facts()::toString);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void refusesItWithTheCause(String cause, String text) {
        String message = assertThrows(FileException.class, () -> read(text, 50, Assurances.NONE))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aGivenReferenceServesOnlyWhereTheFileHasNone() throws IOException {
        Assurances given = new Assurances(true, false);
        assertIsTheAntenna(read("!S1P File: Measurement: Sdd11:\n# Hz S RI R 50\n" + at(100, "@F @R @I"), 100, given));
        assertIsTheAntenna(read("f (MHz),Re(Z/Z0),Im(Z/Z0)\n" + rows("@M,@R,@I", ohms -> ohms.divide(50)), 50, given));
        Interpretation stated = read("# Hz S RI R 75\n" + at(75, "@F @R @I"), 60, given);
        assertIsTheAntenna(stated);
        assertTrue(stated.reading().warnings().getFirst().contains("is not used"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Hz S RI R 75\n1 0 0\n2 0 0",
                "# Hz S DB R 50\n1 -200 0 -3 0 -3 0 -200 0\n2 -200 0 -3 0 -3 0 -200 0",
                "f (Hz),S11 real,S11 imag\n1,0,0\n2,0,0"
            })
    void warnsOfAPortThatWasNotMeasured(String text) throws IOException {
        assertTrue(
                read(text, 50, Assurances.NONE).reading().warnings().getFirst().contains("not measured"));
    }

    /** A whip that is capacitive, then has a series and a parallel resonance, in whole ohms as a small analyser gives them. */
    @ParameterizedTest
    @CsvSource({"3,6", "5,10", "9,22", "4,22"})
    void restoresALostSignOnlyWhenAsked(double low, double high) throws IOException {
        Sweep whip = Sweep.of(
                new Band(low * 1e6, high * 1e6),
                200,
                hertz -> new Complex(0, 2 * Math.PI * hertz * 14e-12)
                        .add(new Complex(40, 500 * (hertz / 7.5e6 - 7.5e6 / hertz)).reciprocal())
                        .add(2e-4)
                        .reciprocal());
        Function<DoubleUnaryOperator, String> table = sign -> IntStream.range(0, whip.size())
                .mapToObj(i -> whip.frequency(i) + "," + Math.rint(whip.resistance(i)) + ","
                        + sign.applyAsDouble(Math.rint(whip.reactance(i))))
                .collect(Collectors.joining("\n", "f (Hz),R,X\n", ""));
        assertFalse(read(table.apply(x -> x), 50, Assurances.NONE).lacksSign());
        Interpretation left = read(table.apply(Math::abs), 50, Assurances.NONE);
        assertTrue(left.lacksSign() && left.reading().sweep().reactance(0) > 0);
        Sweep restored = read(table.apply(Math::abs), 50, new Assurances(false, true))
                .reading()
                .sweep();
        IntStream.range(0, whip.size())
                .forEach(i -> assertEquals(
                        Math.rint(whip.reactance(i)), restored.reactance(i), 1e-9, "at " + whip.frequency(i)));
    }

    @Test
    void anInductiveLoopKeepsItsSign() throws IOException {
        assertFalse(read(
                        IntStream.rangeClosed(1, 50)
                                .mapToObj(i -> i + ",2," + (5 * i + i % 3))
                                .collect(Collectors.joining("\n", "f (MHz),R,X\n", "")),
                        50,
                        Assurances.NONE)
                .lacksSign());
    }
}
