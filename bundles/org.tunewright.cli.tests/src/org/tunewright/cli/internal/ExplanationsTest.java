package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.files.Designs;
import org.tunewright.design.network.Provenances;
import org.tunewright.model.Design;

/** An explanation is of the network that is shown, goes with it into the design, and is not shown of any other. */
class ExplanationsTest {
    private static final String MATCH = "match DIPOLE --band 286.5:313.5MHz --save @a.tune --strategy ";

    @TempDir
    private Path folder;

    private JsonObject best(String line) {
        return Call.json(folder, line).getAsJsonArray("candidates").get(0).getAsJsonObject();
    }

    private Optional<String> stored() {
        Design design = Designs.load(folder.resolve("a.tune"));
        return Provenances.explanationOf(
                design,
                new DesignEvaluator()
                        .evaluateWithoutBound(design, List.of(), new NullProgressMonitor())
                        .requireAssessment());
    }

    private String report() throws IOException {
        Call.succeed(folder, "export @a.tune --to @a.html");
        return Files.readString(folder.resolve("a.html"));
    }

    @Test
    void doubleTuningGivesTheFiguresOfThePaper() {
        String text = Call.succeed(folder, MATCH + "double-tuned").out().replaceAll("\\s+", " ");
        // Lopez's dipole has a Q of 19.2, and S = sqrt(1 + (0.09 Q)^2) = 2.00.
        assertTrue(text.contains("Over this band of 9.01 %"), text);
        assertTrue(text.contains("an ideal resonator of that Q to VSWR 2.00"), text);
    }

    @Test
    void theFiguresAreThoseOfTheStockedValues() {
        JsonObject stocked = best(MATCH + "single-tuned-midband --values E6");
        Matcher edges = Pattern.compile("VSWR is (\\S+) and (\\S+) at")
                .matcher(stocked.get("explanation").getAsString());
        assertTrue(edges.find());
        assertEquals(
                stocked.get("worstVswr").getAsDouble(),
                Math.max(Double.parseDouble(edges.group(1)), Double.parseDouble(edges.group(2))),
                0.006);
        assertFalse(stocked.get("explanation").getAsString().contains("into 50.0 Ω"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--band 290:310MHz --values E12 --inductor-q 60", "--center 300MHz"})
    void aSavedDesignKeepsIt(String options) {
        String said = best("match DIPOLE --strategy single-tuned-edgeband --save @a.tune " + options)
                .get("explanation")
                .getAsString();
        assertTrue(said.contains("Q is"));
        assertEquals(Optional.of(said), stored());
    }

    @Test
    void anEditThatChangesTheFiguresHidesIt() throws IOException {
        Call.succeed(folder, MATCH + "double-tuned");
        Call.succeed(folder, "set @a.tune notes=mine");
        assertTrue(stored().isPresent());
        String saved = Files.readString(folder.resolve("a.tune"));
        for (String edit : List.of("L1.inductance=14nH", "vswrLimit=3")) {
            Files.writeString(folder.resolve("a.tune"), saved);
            Call.succeed(folder, "set @a.tune " + edit);
            assertEquals(Optional.empty(), stored(), edit);
        }
    }

    @Test
    void theReportShowsItAsText() throws IOException {
        // A load with no resonance spares the report its limits, which take seconds.
        Files.writeString(folder.resolve("flat.s1p"), "# MHz S RI\n100 0.5 0\n200 0.5 0\n");
        Call.succeed(folder, "match @flat.s1p --band 149:151MHz --strategy single-tuned-midband --save @a.tune");
        Path file = folder.resolve("a.tune");
        Files.writeString(file, Files.readString(file).replace("This match", "&lt;b>R&amp;D"));
        assertTrue(report().contains("&lt;b&gt;R&amp;D"));
    }
}
