package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.cli.internal.output.Exit;

class CoupledCoilsTest {
    private static final String BAND = " DIPOLE --band 286.5:313.5MHz ";

    @TempDir
    private Path folder;

    private static double couplingOf(JsonObject network) {
        List<JsonObject> pairs = network.getAsJsonArray("parts").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(part -> part.has("coupling"))
                .toList();
        assertEquals(1, pairs.size());
        return pairs.getFirst().get("coupling").getAsDouble();
    }

    @Test
    void aLinkCouplerComesWithHowToWindIt() throws IOException {
        JsonObject answer = Call.json(
                folder,
                "recommend 60+30uH+63pF --band 3.55:3.75MHz --coupled --parts 3 --power 100W --save @link.tune");
        assertTrue(couplingOf(answer.getAsJsonObject("recommended")) <= 0.6 + 1e-9);
        Call.succeed(folder, "export @link.tune --what parts --to @parts.csv");
        for (String text : List.of(answer.get("notes").toString(), Files.readString(folder.resolve("parts.csv")))) {
            assertTrue(
                    text.matches("(?s).*a primary, .* turns of .* a secondary of .* Hold that distance to .*"), text);
        }
    }

    @Test
    void optimisingKeepsATightPairUnlessALimitIsStated() {
        Call.succeed(
                folder, "match 200 --band 10:30MHz --coupled --max-k 0.9 --parts 2 --inductor-q 50 --save @pair.tune");
        assertTrue(couplingOf(Call.json(folder, "optimise @pair.tune")) > 0.7);
        assertEquals(0.3, couplingOf(Call.json(folder, "optimise @pair.tune --max-k 0.3")), 1e-6);
        Call.succeed(folder, "set @pair.tune rules.coupled=true rules.mostCoupling=0.25");
        JsonObject best = Call.json(folder, "match @pair.tune --parts 3 --inductor-q 50")
                .getAsJsonArray("candidates")
                .get(0)
                .getAsJsonObject();
        assertTrue(couplingOf(best) <= 0.25 + 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "match, --max-k 0.3, Add --coupled",
        "match, --coupled --max-k 1, below 1",
        "match, --coupled --parts 1, at least 2 parts",
        "match, --coupled --board pi, fits no footprint",
        "match, --coupled --catalog generic, no pair that is coupled",
        "recommend, --coupled --kit 0402, --kit wound",
        "recommend, --coupled --core T50-6, in air"
    })
    void whatCannotHaveAPairIsRefusedWithTheWayOut(String command, String options, String words) {
        Call call = Call.of(folder, command + BAND + options);
        assertEquals(Exit.BAD_INPUT, call.exit());
        assertTrue(call.err().contains(words), call.err());
    }
}
