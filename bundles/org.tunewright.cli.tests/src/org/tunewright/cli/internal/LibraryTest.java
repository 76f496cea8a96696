package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.Catalog;

/** A maker's library in MDIF as a kit. */
class LibraryTest {
    private static final String TITLES = "# MHz S RI R 50\n% F n11x n11y n21x n21y n12x n12y n22x n22y\n";
    private static final double[] VALUES = {1, 1.5, 2.2, 3.3, 4.7, 6.8};

    @TempDir
    private Path folder;

    /** The rows of a part in series with a Q of 100, as Touchstone has them. */
    private static String rows(boolean inductor, double value, double hertzPerUnit) {
        StringBuilder text = new StringBuilder();
        for (int step = 1; step <= 20; step++) {
            double omega = 2 * Math.PI * 1e8 * step;
            double x = inductor ? omega * value * 1e-9 : -1e12 / (omega * value);
            double r = Math.abs(x) / 100;
            double size = (r + 100) * (r + 100) + x * x;
            String through = 100 * (r + 100) / size + " " + -100 * x / size;
            String back = (1 - 100 * (r + 100) / size) + " " + 100 * x / size;
            text.append(String.join(" ", "" + 1e8 * step / hertzPerUnit, back, through, through, back))
                    .append('\n');
        }
        return text.toString();
    }

    private static String numberOf(boolean inductor, double value) {
        String code = String.valueOf(value).replace('.', inductor ? 'N' : 'R');
        return inductor ? "0402CS-" + code + "XGRW" : "GQM1555C2D" + code + "BB01D";
    }

    private List<JsonObject> listed(String library) throws IOException {
        Files.writeString(folder.resolve("maker.mdf"), library);
        return Call.json(folder, "catalog @maker.mdf").getAsJsonArray("parts").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void aLibraryGivesWhatTheFolderOfItsPartsGives() throws IOException {
        Path parts = Files.createDirectory(folder.resolve("parts"));
        StringBuilder library = new StringBuilder("! Made for a test\n");
        for (double value : VALUES) {
            library.append("VAR part = \"" + numberOf(true, value) + "\"\nBEGIN ACDATA\n" + TITLES
                    + rows(true, value, 1e6) + "END\n\n");
            library.append("! " + numberOf(false, value) + "\nVAR C = " + value + "\nBEGIN ACDATA\n" + TITLES
                    + rows(false, value, 1e6) + "END\n");
            for (boolean inductor : List.of(true, false)) {
                Files.writeString(
                        parts.resolve(numberOf(inductor, value) + ".s2p"),
                        "# MHz S RI R 50\n" + rows(inductor, value, 1e6));
            }
        }
        assertEquals(2 * VALUES.length, listed(library.toString()).size());
        assertEquals(Call.json(folder, "catalog @parts"), Call.json(folder, "catalog @maker.mdf"));
        String problem = " " + Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868 --parts 1";
        assertEquals(
                Call.json(folder, "recommend" + problem + " --kit @parts").get("recommended"),
                Call.json(folder, "recommend" + problem + " --kit @maker.mdf").get("recommended"));
        assertTrue(Call.json(folder, "match" + problem + " --catalog @maker.mdf")
                .toString()
                .contains("partNumber"));
    }

    @Test
    void theDialectsAreRead() throws IOException {
        String generic =
                "VAR name(string) = \"LQW15AN4N7B00D\"\nBEGIN ACDATA\n% freq(real) S[1,1](complex) S[1,2](complex)\n% S[2,1](complex) S[2,2](complex)\n"
                        + rows(true, 4.7, 1).replaceAll("(?m)^((?:\\S+ ){5})", "$1\n") + "END\n";
        String older = "REM ABC0402X2R2B\nVAR n = 2\nBEGIN ACDATA\n# AC ( GHZ S RI R 50 FC 1 0 )\n"
                + rows(false, 2.2, 1e9) + "END\nBEGIN NDATA\n1 2 3 4 5\nEND\n";
        List<JsonObject> parts = listed(generic + older);
        assertEquals(
                List.of("LQW15AN4N7B00D", "ABC0402X2R2B"),
                parts.stream().map(part -> part.get("partNumber").getAsString()).toList());
        assertEquals(4.7e-9, parts.getFirst().get("value").getAsDouble(), 1e-13);
        assertEquals(2.2e-12, parts.getLast().get("value").getAsDouble(), 1e-16);
    }

    @Test
    void aShortHouseNumberIsKept() throws IOException {
        String block = "\nBEGIN ACDATA\n" + TITLES + rows(true, 4.7, 1e6) + "END\n";
        for (String above : List.of("VAR PartNumber = \"MYL4R7\"", "! MYL4R7")) {
            String part = listed(above + block).getFirst().toString();
            assertTrue(part.contains(":\"MYL4R7\""), part);
        }
    }

    @Test
    void oneThatIsCutShortOrHoldsOtherThanTwoPortsIsRefusedWithItsLine() throws IOException {
        // 25 lines
        String whole = "VAR part = 0402CS-4N7XGRW\nBEGIN ACDATA\n" + TITLES + rows(true, 4.7, 1e6) + "END\n";
        String next = "VAR part = 0402CS-6N8XGRW\nBEGIN ACDATA\n";
        Map<String, Integer> lines = Map.of(
                whole + next + TITLES + rows(true, 6.8, 1e6), 49,
                whole + "VAR part = 0402CS-6N8XGRW\n", 26,
                whole + next + TITLES + "100 0.1 0.2 0.3\nEND\n", 30,
                whole + next + TITLES + whole, 31,
                whole + next + "# MHz S RI R 50\n% F n11x n11y\n100 0.1 0.2\nEND\n", 29,
                whole + next + "# MHz S RI R 50\n1 0.1 0.2\n2 0.1 0.2\n3 0.1 0.2\nEND\n", 29);
        for (Map.Entry<String, Integer> damaged : lines.entrySet()) {
            Files.writeString(folder.resolve("maker.mdf"), damaged.getKey());
            FileException refusal = assertThrows(
                    FileException.class, () -> Catalog.read(folder.resolve("maker.mdf"), new NullProgressMonitor()));
            assertEquals(damaged.getValue(), refusal.line(), refusal.getMessage());
        }
    }
}
