package org.tunewright.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.PartTable;

/** A few symbols among many numbers are too little to tell an encoding by, so no reading may rest on a right guess. */
class SymbolsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @TempDir
    private Path folder;

    private static String rows(String format) {
        return IntStream.range(0, 50)
                .mapToObj(i -> String.format(Locale.ROOT, format, 100.0 + i))
                .collect(Collectors.joining());
    }

    private Sweep read(String text, Charset charset) throws IOException {
        return Fixtures.read(folder, text.getBytes(charset), ReadOptions.DEFAULT)
                .sweep();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Freq (MHz),R (Ω),X (Ω)|25,0|25",
                "Freq (MHz),R (kΩ),X (kΩ)|2,0|2000",
                "Freq (MHz),R (\u2126),X (\u2126)|25,0|25",
                "Freq (MHz),R (k\u2126),X (k\u2126)|2,0|2000",
                "Freq (MHz),G (µS),B (µS)|1000,0|1000",
                "Freq (MHz),Mag S11,Phase (°)|0.5,180|16.667",
                "Freq (MHz),Mag S11,S11 (°)|0.5,180|16.667",
                "Fréquence (MHz),R,X|25,0|25",
                "! Reference 75 Ω~Freq (MHz),Re S11,Im S11|0.2,0|112.5",
                "Freq (MHz),Re S11 (75 Ω),Im S11 (75 Ω)|0.2,0|112.5",
                "! Größe, 25 °C~# MHz S RI R 50|0.2 0|75"
            })
    void aSweepIsTheSameInEveryEncoding(String titles, String cells, double ohms) throws IOException {
        for (String number : List.of("%.1f", "%.3e")) {
            String text =
                    titles.replace('~', '\n') + "\n" + rows(number + (cells.contains(",") ? "," : " ") + cells + "\n");
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, WESTERN)) {
                if (charset.newEncoder().canEncode(text)) {
                    assertEquals(ohms, read(text, charset).resistance(0), 1e-3, number + " in " + charset);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Value,Tolerance\n1 µH,±5%\n2.2 µH,±5%\n",
                "Inductance (µH),Tolerance\n1,5%\n2.2,5%\n",
                "Value\n1µH\n2.2µH\n",
                "1µH\n2.2µH\n"
            })
    void aListKeepsItsMicroInEveryEncoding(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, WESTERN)) {
            String cells = PartTable.read(Files.writeString(folder.resolve("list.csv"), text, charset))
                    .getFirst()
                    .cells()
                    .toString();
            assertTrue(cells.matches(".*=1 ?µH.*"), cells + " in " + charset);
        }
    }
}
