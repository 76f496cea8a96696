package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a recommendation says must follow from the figures beside it. */
class AdviceTest {
    private static final Pattern LOSSES =
            Pattern.compile("([\\d.]+) dB is reflected, ([\\d.]+) dB heats .* tolerances cost ([\\d.]+) dB");
    private static final Pattern MISSED = Pattern.compile("Goal missed: VSWR ([\\d.]+) for ([\\d.]+)\\. ");

    @TempDir
    private Path folder;

    private static double figure(JsonObject object, String name) {
        return object.get(name).getAsDouble();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theVerdictAgreesWithTheFigures(int seed) {
        Random random = new Random(seed);
        String line = "recommend " + (5 + random.nextInt(40)) + "ohm+" + (20 + random.nextInt(150)) + "nH+0."
                + (2 + random.nextInt(7)) + "pF --band us915 --parts 3";
        JsonObject answer = Call.json(folder, line);
        String verdict = answer.get("verdict").getAsString();
        assertEquals(figure(answer.getAsJsonObject("recommended"), "yield") >= 0.9, !verdict.contains("miss"), verdict);
        assertTrue(Call.succeed(folder, line).out().contains(verdict));
        JsonObject best = answer.getAsJsonObject("recommended");
        boolean smallerDeliversMore = answer.getAsJsonArray("choices").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .anyMatch(other -> other.getAsJsonArray("parts").size()
                                < best.getAsJsonArray("parts").size()
                        && figure(other, "keptEfficiencyDb") > figure(best, "keptEfficiencyDb"));
        assertEquals(smallerDeliversMore, answer.get("reason").getAsString().contains("If power matters more"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void theAdviceAgreesWithTheLosses(int seed) {
        Random random = new Random(31 * seed + 7);
        String bands = seed % 2 == 0 ? "2400:2500MHz" : "800:860MHz@1.3 --band 900:1000MHz@6";
        String line = "recommend " + (3 + random.nextInt(30)) + "ohm+" + (3 + random.nextInt(30)) + "nH+0."
                + (2 + random.nextInt(7)) + "pF --kit 0603 --parts 2 --band " + bands;
        JsonObject answer = Call.json(folder, line);
        String reason = answer.get("reason").getAsString();
        Matcher losses = LOSSES.matcher(reason);
        assertTrue(losses.find(), reason);
        double reflected = Double.parseDouble(losses.group(1));
        double heat = Double.parseDouble(losses.group(2));
        double scatter = Double.parseDouble(losses.group(3));
        assertEquals(
                -figure(answer.getAsJsonObject("recommended"), "keptEfficiencyDb"), reflected + heat + scatter, 0.02);
        assertTrue(heat >= reflected || !reason.contains("higher Q"), reason);
        assertTrue(heat <= reflected || !reason.contains("Most is reflected"), reason);
        Matcher missed = MISSED.matcher(Call.succeed(folder, line).out());
        boolean exactValuesMiss =
                !answer.getAsJsonObject("recommended").get("meetsGoal").getAsBoolean();
        assertEquals(exactValuesMiss, missed.find(), line);
        assertTrue(!exactValuesMiss || Double.parseDouble(missed.group(1)) > Double.parseDouble(missed.group(2)), line);
    }
}
