package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.ImpedanceFiles;

/** One antenna, 28 ohms in series with a resonance at 870 MHz, in layouts that take more than a row of titles to read. */
class FieldTablesTest {
    @TempDir
    private Path folder;

    static Complex ohms(double megahertz) {
        return new Complex(28, 520 * (megahertz / 870 - 870 / megahertz));
    }

    /**
     * F is the frequency in MHz, H in Hz, and I counts. R, X, Z and T are the impedance, and N is minus X. A, B, M, P, D and V are the
     * reflection, and S its parts at 75 ohms. L is the series inductance, and Q and C are the parallel circuit.
     */
    static String rows(String row) {
        return IntStream.rangeClosed(0, 10)
                .mapToObj(i -> {
                    int megahertz = 860 + 2 * i;
                    Complex z = ohms(megahertz);
                    Complex s = Reflection.of(z, 50);
                    return row.replace("@F", "" + megahertz)
                                    .replace("@H", megahertz + "000000")
                                    .replace("@R", "28")
                                    .replace("@X", "" + z.getImaginary())
                                    .replace("@N", "" + -z.getImaginary())
                                    .replace("@A", "" + s.getReal())
                                    .replace("@B", "" + s.getImaginary())
                                    .replace("@M", "" + s.abs())
                                    .replace("@P", "" + Math.toDegrees(s.getArgument()))
                                    .replace("@D", "" + 20 * Math.log10(s.abs()))
                                    .replace("@V", "" + Reflection.vswr(s.abs()))
                                    .replace("@Z", "" + z.abs())
                                    .replace("@T", "" + Math.toDegrees(z.getArgument()))
                                    .replace("@L", "" + z.getImaginary() / (2e6 * Math.PI * megahertz) * 1e9)
                                    .replace("@Q", "" + 1 / z.reciprocal().getReal())
                                    .replace(
                                            "@C",
                                            "" + z.reciprocal().getImaginary() / (2e6 * Math.PI * megahertz) * 1e12)
                                    .replace(
                                            "@S",
                                            Reflection.of(z, 75).getReal() + ","
                                                    + Reflection.of(z, 75).getImaginary())
                                    .replace("@I", "" + (i + 1))
                                    .replace("+-", "-")
                            + "\n";
                })
                .collect(Collectors.joining());
    }

    static Stream<String> readable() {
        return Stream.of(
                "f (MHz);Z real (ohm);-Im(Z) (ohm)\n" + rows("@F;@R;@N"),
                "Freq (MHz),S11\n" + rows("@F,@A+@Bi"),
                "Freq (MHz)\tZ (ohm)\n" + rows("@F\t(@R+@Xj)"),
                "% Column 1: frequency in Hz\n% Column 2: reactance\n% Column 3: resistance\n" + rows("@H @X @R"),
                "freq;reTrc4_S11;imTrc4_S11\n" + rows("@H;@A;@B"),
                "!PARAMETER,S21,S11,S11\nFREQ1.MHZ,LINMAG1,FREQ2.MHZ,LINMAG2,FREQ3.MHZ,PHASE3.deg\n"
                        + rows("@F,0.01,@F,@M,@F,@P"),
                "#\"Frequency / MHz\"\t\"S1,1 [Mag]\"\t\"S1,1 [Pha / deg]\"\t\"Ref.Imp. [Mag]\"\t\"Ref.Imp. [Pha / deg]\"\n"
                        + rows("@F\t@M\t@P\t50\t0"),
                "Frequency (MHz),Im(Z)\n" + rows("@F,@X") + "\nFrequency (MHz),Re(Z)\n" + rows("@F,@R"),
                "# MHz S MA R 50\n" + rows("@F @M @P 0.001 12"),
                "Freq (MHz),Real,Imag\n" + rows("@F,@A,@B"),
                "Freq (MHz),Real,Imag\n" + rows("@F,@R,@X"),
                "Frequency,Formatted Data,Formatted Data\n" + rows("@H,@A,@B"),
                "Imag,Real,Freq (MHz)\n" + rows("@B,@A,@F"),
                "Frequency,R,X\n" + rows("@H,@R,@X"),
                rows("@H,@A,@B"),
                "mast,site,sky,frequency_mhz,r_ohm,x_ohm,source,remark\n" + rows("a,b c,dry,@F,@R,@X,mine,none"),
                "f (GHz),|S[2][1]| (dB),arg(S[2][1]) (deg.),|S[1][1]| (dB),arg(S[1][1]) (deg.)\n"
                        + rows("0.@F,-30,5,@D,@P"),
                "Frequency(Hz), |Z|(Ohm)-data, theta-z(deg)-data\n" + rows("@H,@Z,@T"),
                "Frequency;S11-Gain (dB);S11-Phase (°)\n" + rows("@H;@D;@P"),
                "frequency;r S[3,3];i S[3,3]\n" + rows("@H;@A;@B"),
                "Freq [MHz],\"rect(Z(1,1)) []\"\n" + rows("@F,@R+@Xi"),
                "freqMHz,ZinRe,ZinImag,s11dB\n" + rows("@F,@R,@X,@D"),
                "Freq(Hz),Ampl,Bias,Time(Sec),Z'(a),Z''(b),GD\n" + rows("@H,0.01,0,@I,@R,@X,0"),
                "f (MHz),dipole R (mOhm),dipole X (Ohm)\n" + rows("@F,@R000,@X"),
                "f (MHz),R (ohm),R err (ohm),X (ohm),Gain (dBi),F/B (dB)\n" + rows("@F,@R,1,@X,2,0"),
                "f (MHz),S11 Magnitude,S11 Phase (deg)\n" + rows("@F,@D,@P"),
                "f (MHz),Magnitude,Phase (deg)\n" + rows("@F,@Z,@T"),
                "f (MHz),S11 (dB),Phase (deg),S21 (dB),Phase (deg)\n" + rows("@F,@D,@P,-20,7"),
                "f (MHz),SWR,|Z|,Phase\n" + rows("@F,@V,@Z,@P"),
                "f (MHz),SWR,|Z|,Phase\n" + rows("@F,@V,@Z,@T"),
                "f (MHz),|Z|,Phase,RL,Phase\n" + rows("@F,@Z,@T,@D,@P"),
                "f (MHz),Wirk,Blind,Welligkeit\n" + rows("@F,@R,@X,@V"),
                "f (MHz),Real,Imag,Foo\n" + rows("@F,@A,@B,@T1"),
                "f (MHz),Ls (nH),Rs (ohm)\n" + rows("@F,@L,@R"),
                "f (MHz),Cp (pF),Rp (ohm)\n" + rows("@F,@C,@Q"),
                "f (MHz),S11 re,S11 im,|Z| (ohm)\n" + rows("@F,@S,@Z"),
                "freq\tS(1,1)\n" + rows("@F.0 MHz\t@M / @P"),
                "band,f (kHz),R,X\n" + rows("UHF,0.@F GHz,@R,@X"),
                "band,f (MHz),R,X\n" + rows("870 MHz,@F,@R,@X"),
                "\"  Freq(Hz)    Z'(a)    Z''(b)\"\n" + rows("@H, @R, @X"),
                "Freq/Hz, Z'/ohm, Z\"/ohm, Z/ohm, Phase/deg\n" + rows("@H, @R, @X, @Z, @T"),
                "Sweep Frequency: on\n0,3,0,1\nf (MHz),R,X\n" + rows("@F,@R,@X"),
                "f (MHz),Welligkeit,Blind,Wirk\n" + rows("@F,@V,@X,@R"),
                "f (MHz),re(S(1,1)),im(S(1,1))\n" + rows("@F,@A,@B"),
                rows("@I @H 1 1 @R @X @A @B 0"),
                "\"Zin(v1)\",\"Freq.\"\n" + rows("\"@R,@X\",@H"),
                "Freq.;Zin(v1)\n" + rows("@H;@R,@X"),
                "Freq.,V(a,b),Zin(v1)\n" + rows("@H,\"1,0\",\"@R,@X\""));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of("Frequency (MHz),R,X\n" + rows("@H,@R,@X"), "unit"),
                Arguments.of(
                        "\"Freq [MHz]\",\"re(St(Diff1,Diff1))\",\"im(St(Diff1,Diff1))\"\n" + rows("@F,@A,@B"),
                        "mixed-mode"),
                Arguments.of("Freq (MHz),A dB,logmag,logmag\n" + rows("@F,-1,-2,-3"), "phase"),
                Arguments.of("# MHz S DB R 50\n" + rows("@F 0 0 0 0 -80 0 -9 @P"), "not measured"),
                Arguments.of(
                        "# MHz S RI R 50\n100 " + "0 0 0 0 0 0 0 0\n".repeat(257 * 257 / 4 + 1), "limit of 256 ports"),
                Arguments.of(
                        "Frequency (MHz),Re(Z)\n" + rows("@F,@R") + "Frequency (MHz),Im(Z)\n" + rows("1@F,@X"),
                        "different frequencies"),
                Arguments.of("Frequency,Formatted Data,Formatted Data\n" + rows("@H,@D,0"), "only the magnitude"),
                Arguments.of("f (MHz),S11 real,S11 imag\n" + rows("@F,@M,0"), "only the magnitude"),
                Arguments.of(rows("@H,@S,75,0"), "--columns f,re,im,z0,skip"),
                Arguments.of("f (MHz),S_cal(2,1)_real,S_cal(2,1)_imag\n" + rows("@F,@A,@B"), "a transmission"),
                Arguments.of("at,f (MHz),R,X,by\nroof,858,n/a,,me\n" + rows("roof,@F,@R,@X,me"), "line 2: \"n/a\""),
                Arguments.of("at,f (MHz),R,X\n" + rows("roof,@F,@R,@X") + "Total,9570,308,1\n", "line 13: The row"),
                Arguments.of(rows("@F,@D,0"), "only the magnitude"),
                Arguments.of(
                        "! DATA Freq,S11\n! FREQ UNIT Hz\n! DATA UNIT Degrees\n" + rows("@H,@P"), "only the phase"),
                Arguments.of("f (MHz),S11 (dB),S21 (dB),Phase (deg)\n" + rows("@F,@D,-20,@P"), "only the magnitude"),
                Arguments.of("f (MHz),|Z|,S11 phase (deg)\n" + rows("@F,@Z,@P"), "if you know"),
                Arguments.of("f (MHz),SWR,Gain (dBi),Gain theta (deg)\n" + rows("@F,@V,2,@P"), "only the magnitude"),
                Arguments.of("f (MHz),Voltage,Current\n" + rows("@F,@R,@X"), "No column beside"),
                Arguments.of("f (kHz),Foo,Bar\n" + rows("@F,@R,@X"), "(--columns f,r,x, the one"),
                Arguments.of(rows("@F,@R,@X"), "--columns f,r,x --frequency-unit MHz, the one reading"),
                Arguments.of(rows("@F,@A,@B"), "--columns f,re,im --frequency-unit MHz, the one reading"),
                Arguments.of("Freq (MHz),Eps,Mu\n" + rows("@F,@A,@B"), "--columns f,re,im"),
                Arguments.of("Trace: S21\nFreq (MHz),Real,Imag\n" + rows("@F,@A,@B"), "--columns f,re,im"),
                Arguments.of(
                        "Freq (MHz),Real,Imag\n" + rows("@F,@R,@X").replace("868,28", "868,2B"),
                        "line 6: \"2B\" is not a number"),
                Arguments.of("Freq (MHz),Real,Imag\n" + rows("@F,@R,@X").replace("868,28", "868"), "line 6: The row"),
                Arguments.of("Freq (MHz),Real,Imag\n" + rows("@F,@R,@N"), "does not say"),
                Arguments.of("Freq (MHz),Real,Imag\n" + rows("@F,0.56,@B"), "does not say"));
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
    void whatPhysicsSettledOrContradictsIsSaid() throws IOException {
        assertEquals("", warningsOf("Freq (MHz),R,X\n" + rows("@F,@R,@X")));
        assertTrue(warningsOf("Freq (MHz),Real,Imag\n" + rows("@F,@R,@X")).contains("read as R (Ω) and X (Ω)"));
        assertTrue(warningsOf("Freq (MHz),R,X\n" + rows("@F,@R,@N")).contains("anticlockwise"));
    }

    @Test
    void chosenColumnsKeepTheUnitAndTheSignOfTheirTitles() throws IOException {
        Path table = Files.writeString(folder.resolve("data.txt"), "f (MHz),R (kohm),-X\n" + rows("@F,0.0@R,@N"));
        Sweep sweep = ImpedanceFiles.read(table, new ReadOptions(1, Column.parseAll("f,r,x"), "", 50))
                .sweep();
        assertEquals(0, sweep.at(860e6).subtract(ohms(860)).abs(), 1e-6);
    }

    @Test
    void thePreviewOffersWhatTheRefusalDoes() throws IOException {
        Path table = Files.writeString(folder.resolve("data.txt"), "f (MHz),who,Foo,Bar\n" + rows("@F,me,@R,@X"));
        assertEquals(
                List.of(Column.parseAll("f,skip,r,x")),
                ImpedanceFiles.previewTable(table, 3).offers());
        assertTrue(assertThrows(FileException.class, () -> ImpedanceFiles.read(table, ReadOptions.DEFAULT))
                .reason()
                .contains("--columns f,skip,r,x, the one"));
    }

    @Test
    void aPortThatASettledTableLacksIsRefusedWithItsFile() throws IOException {
        Path table = Files.writeString(folder.resolve("data.txt"), "Freq (MHz),Real,Imag\n" + rows("@F,@A,@B"));
        ReadOptions second = new ReadOptions(2, List.of(), "", 50);
        assertTrue(assertThrows(FileException.class, () -> ImpedanceFiles.read(table, second))
                .reason()
                .contains("no port 2"));
    }

    /** Seeded resonators behind a line, with noise, in each form and under no telling title. None may be read as another antenna. */
    @Test
    void aReadingThatStandsAloneIsTheRightOne() throws IOException {
        Random random = new Random(5);
        int read = 0;
        for (int trial = 0; trial < 300; trial++) {
            double resistance = Math.exp(1 + 4.5 * random.nextDouble());
            double slope = Math.exp(3 + 4 * random.nextDouble());
            double centre = 800e6 + 300e6 * random.nextDouble();
            double delay = trial % 3 == 0 ? 2e-9 * random.nextDouble() : 0;
            StringBuilder text = new StringBuilder("Frequency,Data,Data\n");
            Complex z = Complex.NaN;
            for (int i = 0; i <= 200; i++) {
                double hertz = 850e6 + 1e6 * i;
                Complex s = Reflection.of(new Complex(resistance, slope * (hertz / centre - centre / hertz)), 50)
                        .multiply(ComplexUtils.polar2Complex(1, -2 * Math.PI * hertz * delay))
                        .add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(1e-4));
                z = Complex.ONE.add(s).divide(Complex.ONE.subtract(s)).multiply(50);
                text.append(hertz + "," + cellsOf(trial % 7, s, z) + "\n");
            }
            try {
                assertEquals(0, read(text.toString()).at(1050e6).subtract(z).abs(), 1e-6 * z.abs(), "trial " + trial);
                read++;
            } catch (FileException doubtful) {
                assertTrue(doubtful.getMessage().contains("--columns"), doubtful::getMessage);
            }
        }
        assertTrue(read > 60, read + " were read");
    }

    @Test
    void aMagnitudeIsNeverOfferedAsTheReactance() {
        // A reactance that falls is the mirror image of an antenna, and its magnitude rises as an antenna's reactance
        // does.
        String text = IntStream.range(1, 9)
                .mapToObj(i -> (100 + i) + " 2 " + -20 * i + " " + Math.hypot(2, 20 * i) + "\n")
                .collect(Collectors.joining());
        String message = assertThrows(FileException.class, () -> read(text)).getMessage();
        assertFalse(message.contains("r,skip,x"), message);
    }

    @Test
    void aUnitThatIsOfferedIsCalledAGuess() {
        String message = assertThrows(FileException.class, () -> read("x,real,imag\n" + rows("@F,@R,@X")))
                .getMessage();
        assertTrue(message.contains("--columns f,r,x") && message.contains("a guess: the numbers also fit"), message);
    }

    private static String cellsOf(int form, Complex s, Complex z) {
        double degrees = Math.toDegrees(s.getArgument());
        return switch (form) {
            case 0 -> z.getReal() + "," + z.getImaginary();
            case 1 -> s.getReal() + "," + s.getImaginary();
            case 2 -> s.abs() + "," + degrees;
            case 3 -> 20 * Math.log10(s.abs()) + "," + degrees;
            case 4 -> z.abs() + "," + Math.toDegrees(z.getArgument());
            case 5 -> s.abs() + "," + s.getArgument();
            default -> Reflection.vswr(s.abs()) + "," + degrees;
        };
    }

    private String warningsOf(String text) throws IOException {
        return String.join(
                " ",
                ImpedanceFiles.read(Files.writeString(folder.resolve("data.txt"), text), ReadOptions.DEFAULT)
                        .warnings());
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void eachIsRefusedForItsCause(String text, String cause) {
        String message = assertThrows(FileException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
