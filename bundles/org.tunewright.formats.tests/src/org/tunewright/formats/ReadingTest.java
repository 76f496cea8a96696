package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Reading;

class ReadingTest {
    @TempDir
    private Path folder;

    static List<String> readable() {
        return Fixtures.READABLE;
    }

    static Stream<String[]> refused() {
        return Stream.of(new String[][] {
            {"", "empty"},
            {"\0\1\2\3\4\5", "binary"},
            {"Dear reader,\nhello.", "no known format"},
            {"# MHs S RI R 50\n1 0 0\n", "line 1.*MHs"},
            {Fixtures.TOUCHSTONE + "300 0.1", "line 5.*cut short"},
            {Fixtures.TOUCHSTONE + "300 NaN 0", "line 5.*NaN"},
            {Fixtures.TOUCHSTONE + "300 1e999 0", "line 5.*too large"},
            {"! Params: S21\n" + Fixtures.TOUCHSTONE, "S21"},
            {"# MHz S DB R 50\n1 -3\n2 -4\n", "phase"},
            {"# MHz S MA R 50\n1 -3 0\n", "line 2.*negative"},
            {"# MHz S RI\n1 0 0\n! Port Impedance 1 1\n2 0 0\n", "line 4.*Port Impedance"},
            {"[Version] 2.0\n# Hz S RI\n[Number of Ports] 1\n[Number of Frequencies] 3\n1 0 0\n", "cut short"},
            {Fixtures.TOUCHSTONE + "100 0 0\n200 0 0\n", "several sweeps"},
            {"100,25,25\n200,100,0\n", "--columns.*--frequency-unit"},
            {"Freq,R,X\n100,25,25\n", "--frequency-unit"},
            {"Freq (MHs),R,X\n100,25,25\n", "--frequency-unit"},
            {"Freq (MHz),Real,Imag\n100,0.1,0.2\n", "--columns"},
            {"Freq (MHz),Mag,Phase\n100,0.1,0.2\n", "degrees or radians"},
            {"Freq (MHz),R,X\n100,5,25,5,3,1\n", "semicolons"},
            {"Freq (MHz),R,X\n100,NaN,NaN\n200,1,1\n", "line 2"},
            {"Freq (MHz),R,X\n100,1,1\n200,1\n", "line 3"},
            {"Freq (MHz),R,X\n#DIV/0!,1,1\n200,1,1\n", "line 2"},
            {"# MHz S RI\n1 0 0\n2 0\n", "line 3"},
            {"Freq (MHz),R,|X|\n100,1,1\n", "--columns"},
            {"Freq(Hz),S21(REAL),S21(IMAG)\n1,0,0\n", "S21"},
            {"! DATA Freq,S11\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n1,-3\nEND\n", "phase"},
            {"[Mode]\nName=S11_SWR\n[Curve]\nF:1,2\n", "phase"},
            {"Format,Log Mag\n1,-3\n2,-4\n", "phase"},
            {"Frequency / MHz      S1,1/abs,dB\n-----\n 1   -3\n 2   -4\n", "phase"},
            {"{\"a\":" + "[".repeat(100_000), "nested too deeply"},
            {"{\"" + "a".repeat(3_000_000), "million characters"},
            {"{\"Measurements\":[{\"fq\":1,", "cut short"},
            {Fixtures.TOUCHSTONE + "1 ".repeat(600_000), "line 5.*million characters"}
        });
    }

    @ParameterizedTest
    @MethodSource("readable")
    void everyFormatGivesTheSameAntennaHoweverItIsSaved(String text) throws IOException {
        Fixtures.assertIsTheAntenna(Fixtures.read(folder, text));
        Fixtures.assertIsTheAntenna(Fixtures.read(folder, "\ufeff" + text.replace("\n", "\r\n")));
        Fixtures.assertIsTheAntenna(Fixtures.read(folder, text.toUpperCase(Locale.ROOT)));
        for (Charset charset : List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            Fixtures.assertIsTheAntenna(Fixtures.read(folder, text.getBytes(charset), ReadOptions.DEFAULT));
        }
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void refusalNamesTheFileAndTheCause(String text, String cause) {
        String message = assertThrows(FileException.class, () -> Fixtures.read(folder, text))
                .getMessage();
        assertTrue(
                message.contains("antenna.dat")
                        && Pattern.compile(cause).matcher(message).find(),
                message);
    }

    @Test
    void optionsSettleAnAmbiguousTable() throws IOException {
        Fixtures.assertIsTheAntenna(Fixtures.read(
                folder,
                "7;100;25;25\n8;200;100;0".getBytes(StandardCharsets.UTF_8),
                new ReadOptions(1, Column.parseAll("skip,f,r,x"), "mhz", 50)));
    }

    @Test
    void readsAnotherPortButNotFiller() throws IOException {
        ReadOptions second = new ReadOptions(2, List.of(), "", 50);
        Fixtures.assertIsTheAntenna(Fixtures.read(
                folder,
                "! 25 °C\n# MHz S RI\n100 0 0 0 0 0 0 -0.2 0.4\n200 0 0 0 0 0 0 0.33333333333 0"
                        .getBytes(StandardCharsets.ISO_8859_1),
                second));
        assertTrue(assertThrows(
                        FileException.class,
                        () -> Fixtures.read(
                                folder, "# MHz S RI\n1 0.5 0 0.1 0 0 0 0 0".getBytes(StandardCharsets.UTF_8), second))
                .reason()
                .contains("filler"));
    }

    @Test
    void oddRowsAreRepairedWithAWarning() throws IOException {
        Reading reading =
                Fixtures.read(folder, "# MHz S RI R 50\n0 1 -0\n200 0.33333333333 0\n100 -0.2 0.4\n100 -0.2 0.41\n");
        Fixtures.assertIsTheAntenna(reading);
        assertTrue(
                reading.warnings().toString().matches(".*0 Hz.*out of order.*repeat.*"), reading.warnings()::toString);
        assertTrue(Fixtures.read(folder, Fixtures.TOUCHSTONE + "300 1 0\n400 1.01 0")
                .warnings()
                .getFirst()
                .contains("2 of 4 points"));
    }

    @Test
    void mutatedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        RandomGenerator random = new SplittableRandom(5);
        String letters = "0123456789.,;-+eE#![]{}\" \t\n";
        int refusals = 0;
        for (int trial = 0; trial < 6000; trial++) {
            StringBuilder text = new StringBuilder(Fixtures.READABLE.get(trial % Fixtures.READABLE.size()));
            for (int edit = random.nextInt(4); edit >= 0 && !text.isEmpty(); edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(10) == 0 ? 60 : 2),
                        random.nextBoolean() ? "" : String.valueOf(letters.charAt(random.nextInt(letters.length()))));
            }
            try {
                assertTrue(Fixtures.read(folder, text.toString()).sweep().size() > 0);
            } catch (FileException refused) {
                refusals++;
            } catch (RuntimeException crash) {
                fail(text.toString(), crash);
            }
        }
        assertTrue(refusals > 1000 && refusals < 5500, "refused " + refusals);
    }

    @Test
    void readingStopsWhenItIsCancelled(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.s1p"), "# MHz S RI\n1 0 0\n");
        IProgressMonitor monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        assertThrows(OperationCanceledException.class, () -> ImpedanceFiles.read(file, ReadOptions.DEFAULT, monitor));
    }
}
