package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Reading;

/** Small files of every format, each of the same antenna: 25 + j25 ohms at 100 MHz, and 100 ohms at 200 MHz. */
final class Fixtures {
    static final String TOUCHSTONE = "! A whip\n# MHz S RI R 50\n100 -0.2 0.4\n200 0.33333333333 0\n";

    static final List<String> READABLE = List.of(
            TOUCHSTONE,
            "  #mhz ri s r 5.0E+01 ! comment\r100 -0.2 0.4 ! more\r\r200 0.33333333333 0",
            "#\n0.1 0.4472135955 116.565051177\n0.2 0.33333333333 0\n",
            "# MHz S DB R\n100 -6,98970004336 116,565051177\n200 -9,54242509439 0\n",
            "# MHz Z RI R 25\n100 1 1\n200 4 0\n",
            "# MHz Y RI R 50\n100 1 -1\n200 0.5 0\n",
            "# MHz S RI R 50\n100 -0.2 0.4 1 0 0 0 0 0\n200 0.33333333333 0 1 0 0 0 0 0\n100 1 0.5 20 0.2\n",
            "# MHz S RI R 50\n100 -0.2 0.4 0 0 0 0\n0 0 1 0 0 0\n0 0 0 0 1 0\n200 0.33333333333 0 0 0 0 0\n0 0 1 0 0 0\n0 0 0 0 1 0\n",
            "[Version] 2.0\n# MHz S RI R 75\n[Number of Ports] 1\n[Reference]\n50\n[Begin Information]\n1 2\n[End Information]\n[Number of Frequencies] 2\n[Network Data]\n100\n-0.2 0.4\n200 0.33333333333 0\n",
            "[Version] 2.1\n# MHz Z RI R 50\n[Number of Ports] 2\n[Matrix Format] Lower\n[Network Data]\n100 26 25 10 0 50 0\n200 101 0 10 0 50 0\n[Noise Data]\n1 2 3 4 5\n[End]\n",
            "# MHz S RI\n100 0 0\n! Gamma 0 1\n! Port Impedance25 25\n200 0 0\n! Port Impedance 100 0\n",
            "! with the power definition\n# MHz S RI\n100 0 0\n! Port Impedance 25 -25\n200 0 0\n! Port Impedance 100 0\n",
            "CITIFILE A.01.00\nVAR FREQ MAG 2\nDATA S[2,1] RI\nDATA S[1,1] RI\nSEG_LIST_BEGIN\nSEG 1E8 2E8 2\nSEG_LIST_END\nBEGIN\n1,0\n1,0\nEND\nBEGIN\n-0.2,0.4\n0.33333333333,0\nEND\n",
            "CITIFILE A.01.00\nVAR FREQ MAG 2\nDATA S RI\nVAR_LIST_BEGIN\n1e8\n2e8\nEND\nBEGIN\n-0.2,0.4\n0.33333333333,0\nEND\n",
            "FREQUENCY : 1.0000E+02 MHz\nANTENNA INPUT PARAMETERS\nTAG SEG\nNo: No:\n 1 5 1.0E+00 0.0E+00 2.0E-02-2.0E-02 2.5E+01 2.5E+01 2.0E-02-2.0E-02 1.0E-02\n\nCURRENTS\n 1 1 0.5\n"
                    + "FREQUENCY= 2.0E+02 MHZ\nANTENNA INPUT PARAMETERS\n 1 5 1 1.0E+00 0.0E+00 1.0E-02 0.0E+00 1.0E+02 0.0E+00 1.0E-02 0.0E+00 5.0E-03\n",
            "Frequency in Hz:   FREQ = 1.00000E+08\nDATA OF THE VOLTAGE SOURCE NO. 1\n Impedance  in Ohm 2.5E+01 2.5E+01 3.5E+01 45.00\nFrequency in Hz:   FREQ = 2.0E+08\nDATA OF THE VOLTAGE SOURCE NO. 1\n Impedance  in Ohm 1.0E+02 0.0E+00 1.0E+02 0.00\n",
            "{\"DotsNumber\":2,\"Measurements\":[{\"fq\":100,\"r\":25,\"x\":25},{\"x\":0,\"fq\":200,\"r\":100}]}",
            "\"EZNEC\"\n\"Alt Z0: \",75\n\"Freq MHz\",\"Src #\",\"R\",\"X\",\"SWR (50 ohms)\",\"SWR (alt Z0)\"\n100,1,25,25,2.6,3\n100,2,1,1,9,9\n200,1,100,0,2,1.3\n",
            "#Frequency(MHz);R;X\n100,25,25\n200,100,0\n",
            "Frequency(Hz),Return Loss(dB),Phase(deg),Rs,SWR,Xs,|Z|,Theta\n100000000,-7,116,25,?,25,35,45\n200000000,-9,0,100,2.0,0,100,0\n",
            "\"Freq [GHz]\",\"re(Z(1,1)) [] - h='1mm'\",\"im(Z(1,1)) [] - h='1mm'\"\n0.1,25,25\n0.2,100,0\n",
            "!CSV A.01.01\nBEGIN CH1_DATA\nFreq(Hz),S11(DB),S11(DEG)\n1e8,-6.98970004336,116.565051177\n2e8,-9.54242509439,0\nEND\n",
            "Machine Type,SVA\nFormat,Smith,R+jX\nSpan,1e8,2e8\nTrace Data\n100000000,25,25,3.9e-8,0\n200000000,100,0,0,0\n",
            "2 m whip, roof;;\nDate;05.01.2026;12.30\n;;\nX (Ω);Frequency (kHz);R (kΩ)\n25,0;100.000,0;0,025\n;;\n0,0;200.000,0;0,100\n",
            "#MHz\tReZ\tImZ\n100\t25\t25\n200\t100\t0\n",
            "Frequency,|Z|,Phase\nMHz,ohm,deg\n100,35.3553390593,45\n200,100,0\n");

    private Fixtures() {}

    static Reading read(Path folder, byte[] content, ReadOptions options) throws IOException {
        return ImpedanceFiles.read(Files.write(folder.resolve("antenna.dat"), content), options);
    }

    static Reading read(Path folder, String text) throws IOException {
        return read(folder, text.getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT);
    }

    static void assertIsTheAntenna(Reading reading) {
        assertArrayEquals(new double[] {1e8, 2e8}, reading.sweep().frequencies(), 1e-3);
        assertEquals(
                0, reading.sweep().impedance(0).subtract(new Complex(25, 25)).abs(), 1e-6);
        assertEquals(0, reading.sweep().impedance(1).subtract(100).abs(), 1e-6);
    }
}
