package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.sweep.Sweep;

/** WIPL-D and MININEC, and filler in any format. */
class SolverFilesTest {
    private static final String ONE_GENERATOR = """
          >  GHz
          0.100000E+00     1     1  0.120000E+02 -0.160000E+02  0.300000E+02  0.400000E+02  0.0E+00  0.5E+00
          0.200000E+00     1     1  0.100000E+02  0.000000E+00  0.100000E+03  0.000000E+00  0.333333E+00  0.0E+00
        """;

    /** A T of 10 and 20 ohms with 30 to ground. Y and S are not read where there is a matrix. */
    private static final String TWO_GENERATORS = """
        >> gap 1.0e-002
          >  kHz
          500 1 1 0 0 40 0 0 0
          500 1 2 0 0 30 0 0 0
          500 2 1 0 0 30 0 0 0
          500 2 2 0 0 50 0 0 0
        """;

    private static final String MININEC = """
        FREQUENCY (MHZ): 7
        PULSE  5      VOLTAGE = ( 1 , 0 J)
                      IMPEDANCE = ( 34 ,-.5 J)
        PULSE  9      VOLTAGE = ( 1 , 0 J)
                      IMPEDANCE = ( .25 ,-1.2E+03 J)
        FREQUENCY (MHZ): 7.1
        PULSE  5      VOLTAGE = ( 1 , 0 J)
                      IMPEDANCE = ( 35.5 ,  12 J)
        PULSE  9      VOLTAGE = ( 1 , 0 J)
                      IMPEDANCE = (1,2J)
        """;

    @TempDir
    private Path folder;

    private Sweep read(String text, int port) throws IOException {
        return Fixtures.read(folder, text.getBytes(StandardCharsets.UTF_8), new ReadOptions(port, List.of(), "", 50))
                .sweep();
    }

    private void assertRefused(String text, String cause) {
        String message = assertThrows(FileException.class, () -> read(text, 1)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void wiplGivesItsImpedanceInItsUnit() throws IOException {
        Sweep sweep = read(ONE_GENERATOR, 1);
        assertEquals(2e8, sweep.frequency(1), 1e-3);
        assertEquals(30, sweep.resistance(0));
        assertEquals(40, sweep.reactance(0));
    }

    @Test
    void wiplsOtherGeneratorsAreTerminated() throws IOException {
        assertEquals(10 + 30 * 70 / 100.0, read(TWO_GENERATORS, 1).resistance(0), 1e-9);
        assertEquals(20 + 30 * 60 / 90.0, read(TWO_GENERATORS, 2).resistance(0), 1e-9);
    }

    @Test
    void aDamagedOrSweptWiplFileIsRefused() {
        assertRefused(TWO_GENERATORS + TWO_GENERATORS, "second run");
        assertRefused(TWO_GENERATORS + "600 1 1 0 0 40 0 0 0\n", "lacks rows");
        assertRefused(ONE_GENERATOR + "0.3 1 1 10 0", "has 5");
        assertRefused(ONE_GENERATOR.replace("0.300000E+02", "0.600000E+02"), "disagree");
    }

    @Test
    void mininecGivesEachSourceAtEachFrequency() throws IOException {
        assertEquals(-0.5, read(MININEC, 1).reactance(0));
        assertEquals(35.5, read(MININEC, 1).resistance(1));
        assertEquals(7.1e6, read(MININEC, 1).frequency(1), 1e-3);
        assertEquals(-1200, read(MININEC, 2).reactance(0));
        assertEquals(2, read(MININEC, 2).reactance(1));
        assertRefused(MININEC.replace("12 J)", "1"), "cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# MHz S DB R 50\n100 0 0\n200 0 0\n300 0 0\n",
                "Freq (MHz),S11 (dB),S11 phase (deg)\n100,0,0\n200,0,0\n300,0,0\n",
                "Freq (MHz),R (ohm),X (ohm)\n100,0,0\n200,0,0\n300,0,0\n",
                "CITIFILE A.01.00\nNAME DATA\nVAR FREQ MAG 2\nDATA S[1,1] RI\nVAR_LIST_BEGIN\n1e8\n2e8\nVAR_LIST_END\nBEGIN\n1,0\n1,0\nEND\n"
            })
    void fillerIsCalledThatInAnyFormat(String text) {
        assertRefused(text, "filler");
    }
}
