package org.tunewright.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.FileException;

class EfficiencyReaderTest {
    private static final Band BAND = new Band(880e6, 960e6);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path folder;

    private Tabulated read(String text) throws IOException {
        return EfficiencyReader.read(
                Files.writeString(folder.resolve("efficiency.txt"), text.replace('~', '\n')), BAND, warnings::add);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "   Frequency / GHz      Rad. Efficiency [1]/abs,dB~---------~  0.8    -3.0103~  1.0   -6.0206~~|",
                "Frequency / GHz    Rad. Efficiency [1]/abs~-----~0.8  0.5~1  0.25|",
                "\"Freq [GHz]\",\"dB(PeakGain) []\",\"dB(RadiationEfficiency) []\"~0.8,1,-3.0103~1,2,-6.0206|",
                "\"L [mm]\",\"Freq [MHz]\",\"RadiationEfficiency []\"~7,800,0.5~7,1000,0.25|",
                "% Freq(MHz) eff(lin)~800\t0.5~1000\t0.25|",
                "Frequency (MHz);Efficiency (%)~1000;25,0~800;50,0|",
                "800,50~1000,25|per cent",
                "0.8 -3.0103~1 -6.0206|GHz is taken",
                "Frequency (MHz),Efficiency~800,0.5~1000,0.25|as fractions",
                "Frequency / GHz    System Tot. Efficiency [AC1]/abs,dB~---~0.8  -3.0103~1  -6.0206|total efficiency"
            })
    void readsEachLayoutAndSaysWhatItGuessed(String text, String warning) throws IOException {
        assertEquals(0.375, read(text).at(900e6), 1e-5);
        assertTrue(warning == null ? warnings.isEmpty() : warnings.toString().contains(warning), warnings::toString);
    }

    @Test
    void aSolversNoiseIsTakenAsAll() throws IOException {
        assertEquals(1, read("% Freq(MHz) eff(lin)~800 1.04~1000 0.9").at(800e6));
        assertTrue(warnings.getFirst().contains("a little above"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "% Freq(MHz) eff(lin)~800 0.5~1000 1.2|line 3",
                "f (MHz),eff (%)~800,50~900,n/a|line 3",
                "f (MHz),eff (%)~800,50~800,60|several curves",
                "1 2 3~4 5 6|no title says",
                "# MHz S RI R 50~800 0.1 0.2|Touchstone",
                "5 0.5~6 0.6|no unit of frequency"
            })
    void refusesWhatItCannotBeSureOf(String text, String cause) {
        String message = assertThrows(FileException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
