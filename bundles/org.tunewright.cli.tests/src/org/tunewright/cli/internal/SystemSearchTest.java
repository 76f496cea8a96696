package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the search for several feeds, or for throws, to answers that are known another way. */
class SystemSearchTest {
    private static final String FEEDS = " --feed 1=280:320MHz --feed 2=280:320MHz --feed 3=280:320MHz";

    @TempDir
    private Path folder;

    /** Without coupling the best network of each size is known: each further part goes to the feed that is worst so far. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void eachNumberOfPartsGoesToTheFeedsThatNeedThem(int seed) throws IOException {
        String rules = " --parts 2 --inductor-q 50 --strategy search";
        List<Double> worst = new ArrayList<>();
        for (JsonObject alone : eachAlone(seed, rules)) {
            IntStream.rangeClosed(0, 2).forEach(parts -> worst.add(bestWith(alone, parts)));
        }
        double ceiling = IntStream.of(2, 5, 8).mapToDouble(worst::get).min().orElseThrow();
        Collections.sort(worst);
        JsonObject together = Call.json(folder, "match @apart.ts" + FEEDS + rules);
        for (int parts = 0; parts <= 6; parts++) {
            assertEquals(Math.min(ceiling, worst.get(parts)), bestWith(together, parts), 0.01, parts + " parts");
        }
    }

    /** Coarse values often need a part that free values can do without. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void standardValuesServeTheWorstFeedAsWellAsAlone(int seed) throws IOException {
        String rules = " --parts 3 --inductor-q 50 --e-series E6 --strategy search";
        double worstAlone = eachAlone(seed, rules).stream()
                .mapToDouble(alone -> bestWith(alone, 3))
                .min()
                .orElseThrow();
        assertEquals(worstAlone, bestWith(Call.json(folder, "match @apart.ts" + FEEDS + rules), 9), 0.01);
    }

    /** The ports are two series resonators. In the lower band 89 nH resonates with the aperture, and is 0.04 dB better than a short. */
    @Test
    void aThrowThatResonatesWithTheAntennaIsFound() throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "[Version] 2.0", "# MHz Z RI", "[Number of Ports] 2", "[Two-Port Data Order] 12_21", "[Network Data]"));
        for (double mhz = 380; mhz < 490; mhz += 2) {
            double feed = 1000 * (mhz / 433 - 433 / mhz);
            double aperture = 400 * (mhz / 500 - 500 / mhz);
            lines.add(String.format(Locale.ROOT, "%f 50 %f 5 -6 5 -6 20 %f", mhz, feed, aperture));
        }
        Files.write(folder.resolve("tuned.ts"), lines);
        JsonObject answer = Call.json(
                folder, "match @tuned.ts --feed 1=390:406MHz,458:476MHz --aperture 2 --parts 2 --inductor-q 100");
        assertTrue(bestWith(answer, 2) > -3.11, answer::toString);
    }

    /** Writes three random loads as the uncoupled ports of apart.ts, and matches each as a one-port. */
    private List<JsonObject> eachAlone(int seed, String rules) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        List<String> loads = Stream.generate(() -> random.nextInt(5, 40) + " " + random.nextInt(-120, -20))
                .limit(3)
                .toList();
        String header = "[Version] 2.0\n# MHz Z RI\n[Number of Ports] %d\n[Network Data]\n200 %2$s\n400 %2$s\n";
        Files.writeString(folder.resolve("apart.ts"), header.formatted(3, String.join(" 0 0 0 0 0 0 ", loads)));
        List<JsonObject> answers = new ArrayList<>();
        for (String load : loads) {
            Files.writeString(folder.resolve("alone.ts"), header.formatted(1, load));
            answers.add(Call.json(folder, "match @alone.ts --band 280:320MHz" + rules));
        }
        return answers;
    }

    private static double bestWith(JsonObject answer, int mostParts) {
        return answer.getAsJsonArray("candidates").asList().stream()
                .filter(candidate -> partsIn(candidate.getAsJsonObject()) <= mostParts)
                .mapToDouble(candidate ->
                        candidate.getAsJsonObject().get("worstEfficiencyDb").getAsDouble())
                .max()
                .orElseThrow();
    }

    private static int partsIn(JsonObject result) {
        return result.has("feeds")
                ? result.getAsJsonArray("feeds").asList().stream()
                        .mapToInt(feed -> partsIn(feed.getAsJsonObject()))
                        .sum()
                : result.getAsJsonArray("parts").size();
    }
}
