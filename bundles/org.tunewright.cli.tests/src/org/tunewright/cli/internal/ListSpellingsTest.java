package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each list has one part that can be used, however it is written. */
class ListSpellingsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Value;Tolerance/1,500 pF;J | 1.5e-9 | 0.05
        Value;Tolerance/2,2 pF;±0,11pF | 2.2e-12 | 0.05
        Value;Tolerance/20pF;NP0, 10%/1nF;X7R, 10% | 20e-12 | 0.1
        Value;Tolerance/20pF;2% C0G 50V | 20e-12 | 0.02
        Value;Stock/15nH;3 | 15e-9 | 0.05
        Value;Stock/2.5pF;3 | 2.5e-12 | 0.1
        Value;Tolerance/18nH;10 | 18e-9 | 0.1
        Inductance (nH);Tolerance (%)/5.6;3 | 5.6e-9 | 0.03
        Inductance (nH);Tolerance (%)/1.000;2,5/Total;2,5 | 1e-6 | 0.025
        Inductance (nH);Tolerance (%)/4.7E+00;5 | 4.7e-9 | 0.05
        Reference;Value;Tolerance/L4;3n3;K/D1;0.5pF;K | 3.3e-9 | 0.1
        MPN;Description;Tol/A;ESD diode 0.3pF;/B;Xtal 16MHz 9pF;/C;Capacitor for filters 15pF;G | 15e-12 | 0.02
        Value;Stock;Tol/1nH;Not in stock;/2nH;0 pcs;/15nH;2,500 in stock;J | 15e-9 | 0.05
        """)
    void aListIsReadAsItIsMeant(String rows, double value, double tolerance) throws IOException {
        Files.writeString(folder.resolve("list.csv"), rows.replace('/', '\n'));
        JsonArray parts = Call.json(folder, "catalog @list.csv").getAsJsonArray("parts");
        assertEquals(1, parts.size(), parts.toString());
        JsonObject part = parts.get(0).getAsJsonObject();
        assertEquals(value, part.get("soldAs").getAsDouble(), 1e-6 * value);
        assertEquals(tolerance, part.get("tolerance").getAsDouble(), 1e-9);
    }
}
