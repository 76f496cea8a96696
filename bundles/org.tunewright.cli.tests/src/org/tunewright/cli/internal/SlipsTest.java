package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On simulated boards, a mistake in stating a build is named or harmless, and right builds are not doubted. */
class SlipsTest {
    private static final List<String> BARE = List.of("open", "link", "open");
    private static final int[] E12 = {10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82};

    @TempDir
    private Path folder;

    private enum Mistake {
        NONE,
        REVERSED,
        EXCHANGED,
        NEIGHBOUR,
        TENFOLD,
        OTHER_UNIT,
        FORGOTTEN,
        SWEEPS
    }

    /** Some builds as they were soldered, and as they are typed. */
    private final class Session {
        private final SimulatedBench bench;
        private final List<List<String>> soldered = new ArrayList<>(List.of(BARE));
        private final List<List<String>> typed = new ArrayList<>();
        private final int wrong;

        Session(Mistake mistake, int count, int seed) throws IOException {
            Random random = new Random(new Random(1000L * seed + 10L * mistake.ordinal() + count).nextLong());
            bench = new SimulatedBench(random);
            while (soldered.size() < count) {
                List<String> values =
                        new ArrayList<>(List.of(part(random, 40, 250), part(random, 15, 120), part(random, 40, 250)));
                if (random.nextInt(3) > 0) {
                    values.set(2 * random.nextInt(2), "open");
                }
                // Nobody solders what is far worse than no network.
                if (bench.efficiencyDb(values) > bench.efficiencyDb(BARE) - 1 && !values.equals(values.reversed())) {
                    soldered.add(values);
                }
            }
            for (int n = 0; n < count; n++) {
                bench.measure(folder.resolve("b" + n + ".s1p"), soldered.get(n));
                typed.add(new ArrayList<>(soldered.get(n)));
            }
            wrong = random.nextInt(1, count);
            while (mistake != Mistake.NONE && typed.equals(soldered)) {
                make(mistake, typed.get(wrong), random);
            }
        }

        private void make(Mistake mistake, List<String> words, Random random) {
            int place = random.nextInt(3);
            String word = words.get(place);
            if ("open".equals(word)) {
                return;
            }
            double value = Double.parseDouble(word.substring(0, word.length() - 2));
            String unit = word.substring(word.length() - 2);
            switch (mistake) {
                case REVERSED -> Collections.reverse(words);
                case EXCHANGED -> Collections.swap(words, place, 1);
                case NEIGHBOUR -> words.set(place, standard(value, random.nextBoolean() ? 1 : -1) + unit);
                case TENFOLD -> words.set(place, standard(value, random.nextBoolean() ? 12 : -12) + unit);
                case OTHER_UNIT -> words.set(place, value + ("nH".equals(unit) ? "pF" : "nH"));
                case FORGOTTEN -> words.set(place, BARE.get(place));
                default -> Collections.swap(typed, wrong, wrong - 1);
            }
        }

        private String part(Random random, double leastOhms, double mostOhms) {
            double ohms = leastOhms * Math.pow(mostOhms / leastOhms, random.nextDouble());
            double omega = 2 * Math.PI * bench.center;
            return random.nextBoolean()
                    ? standard(1e9 * ohms / omega, 0) + "nH"
                    : standard(1e12 / (ohms * omega), 0) + "pF";
        }

        String command() {
            StringBuilder words = new StringBuilder("recommend --parts 2" + bench.options());
            IntStream.range(0, typed.size())
                    .forEach(n -> words.append(" --build @b" + n + ".s1p " + String.join(",", typed.get(n))));
            return words.toString();
        }

        /** By how many dB the claim for the recommended parts differs from what they give. */
        double errorOf(JsonObject answer) {
            JsonObject best = answer.getAsJsonObject("recommended");
            List<String> values = SimulatedBench.valuesOf(best);
            return Math.abs(best.get("worstEfficiencyDb").getAsDouble() - bench.efficiencyDb(values));
        }
    }

    /** So many steps of E12 from the one nearest to a value. */
    private static String standard(double value, int steps) {
        int index = (int) Math.round(12 * Math.log10(value)) + steps;
        return BigDecimal.valueOf(E12[Math.floorMod(index, 12)], 1 - Math.floorDiv(index, 12))
                .stripTrailingZeros()
                .toPlainString();
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(Mistake.values()).skip(1).map(mistake -> Arguments.of(mistake, 2 + mistake.ordinal() % 2));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aSlipIsNamedOrHarmless(Mistake mistake, int count) throws IOException {
        Session session = new Session(mistake, count, 0);
        JsonObject answer = Call.json(folder, session.command());
        assertTrue(
                answer.get("doubt").toString().contains("b" + session.wrong + ".s1p") || session.errorOf(answer) < 0.4,
                session.soldered + " typed as " + session.typed + ": " + answer.get("warnings"));
    }

    @Test
    void rightBuildsAreNotDoubted() throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            Session session = new Session(Mistake.NONE, 2 + seed % 2, seed);
            JsonObject answer = Call.json(folder, session.command());
            assertTrue(answer.get("doubt").isJsonNull(), answer.get("warnings").toString());
            assertEquals(0, session.errorOf(answer), 0.4);
        }
    }

    @Test
    void aSlipThatLeavesNoAntennaIsNamedInTheRefusal() throws IOException {
        Call call = Call.of(folder, new Session(Mistake.EXCHANGED, 2, 12).command());
        assertTrue(call.err().matches("(?s)error: No board explains.*b1.s1p as .*negative resistance.*"), call.err());
    }

    @Test
    void noVerdictIsPlainWhileTheBuildsDisagree() throws IOException {
        Session session = new Session(Mistake.REVERSED, 2, 0);
        Call recommended = Call.of(folder, session.command() + "  --check --save @a.tune");
        assertTrue(
                recommended
                        .err()
                        .contains("b1.s1p as " + String.join(",", session.soldered.get(1)) + " (the order reversed"),
                recommended.err());
        Call analysed = Call.of(folder, "analyze @a.tune --check");
        assertEquals(List.of(3, 3), List.of(recommended.exit(), analysed.exit()));
        Call.succeed(folder, "export @a.tune --to @a.html");
        for (String text : List.of(recommended.out(), analysed.out(), Files.readString(folder.resolve("a.html")))) {
            assertTrue(text.contains("In doubt: the builds disagree. Check b1.s1p"), text);
            assertFalse(text.matches("(?s).*(Likely to pass|Passes as|: met|goal is met).*"), text);
        }
    }
}
