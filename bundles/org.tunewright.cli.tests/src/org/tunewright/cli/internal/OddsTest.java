package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The odds of the first build, as the commands give them. */
class OddsTest {
    private static final String WHIP = "recommend " + Call.EXAMPLES.resolve("short-monopole.s1p");
    private static final String TOUCHY = WHIP + " --band lte-20 --vswr 3 --pcb 4-layer --board 8mm,pi";

    @TempDir
    private Path folder;

    @Test
    void aSavedRecommendationHasTheSameOddsEverywhere() throws IOException {
        JsonObject answer = Call.json(folder, TOUCHY + " --save @a.tune");
        JsonObject first = answer.getAsJsonObject("recommended").getAsJsonObject("firstBuild");
        double share = first.get("share").getAsDouble();
        assertTrue(share > 0.3 && share < 0.9, first.toString());
        assertTrue(answer.getAsJsonObject("recommended").get("yield").getAsDouble() > 0.95);

        for (String command : List.of("analyze", "tolerance")) {
            JsonObject again = Call.json(folder, command + " @a.tune").getAsJsonObject("firstBuild");
            first.keySet()
                    .forEach(key -> assertEquals(
                            first.get(key).getAsDouble(), again.get(key).getAsDouble(), 1e-9, key));
        }
        String verdict = (share < 0.8 ? "Plan on a second build (" : "Likely to pass at the first build (")
                + (int) (100 * share + 1e-9) + " %)";
        assertTrue(
                answer.get("verdict").getAsString().startsWith(verdict),
                answer.get("verdict").toString());
        assertTrue(answer.get("nextStep").getAsString().startsWith("What weighs most is the doubt in"));
        assertTrue(Call.succeed(folder, "analyze @a.tune --check").out().startsWith(verdict));
        assertTrue(Call.json(folder, "optimise @a.tune").has("firstBuild"));

        Call.succeed(folder, "export @a.tune --to @a.html");
        String report = Files.readString(folder.resolve("a.html"));
        assertTrue(report.contains("<b>" + verdict) && report.contains("First build, 9 in 10"));
    }

    @Test
    void anOrderOfPartsThatMissTheGoalSaysSo() throws IOException {
        Files.copy(Call.EXAMPLES.resolve("short-monopole.s1p"), folder.resolve("short-monopole.s1p"));
        String design = Files.readString(Call.EXAMPLES.resolve("short-monopole.tune"));
        Files.writeString(folder.resolve("good.tune"), design);
        Files.writeString(folder.resolve("bad.tune"), design.replace("\"4.3E-9\"", "\"9.1E-9\""));

        for (String what : new String[] {"order", "jlcpcb"}) {
            assertFalse(Call.succeed(folder, "export @good.tune --to @a.csv --what " + what)
                    .err()
                    .contains("missed"));
            assertTrue(Call.succeed(folder, "export @bad.tune --to @a.csv --what " + what)
                    .err()
                    .contains("is missed: the VSWR reaches"));
        }
    }

    @Test
    void anOrderGainsTheSparesThatWereListed() throws IOException {
        JsonArray spares =
                Call.json(folder, TOUCHY + " --spares --save @a.tune").getAsJsonArray("spares");
        Call.succeed(folder, "export @a.tune --to @plain.csv --what order");
        Call.succeed(folder, "export @a.tune --to @more.csv --what order --spares");
        String more = Files.readString(folder.resolve("more.csv"));

        assertFalse(spares.isEmpty());
        assertFalse(Files.readString(folder.resolve("plain.csv")).contains("spare"));
        for (JsonElement each : spares) {
            JsonObject spare = each.getAsJsonObject();
            assertTrue(
                    more.lines()
                            .anyMatch(row ->
                                    row.startsWith(spare.get("partNumber").getAsString() + ",")
                                            && row.contains(spare.get("for").getAsString() + "-spare")),
                    more);
        }
        assertEquals(2, Call.of(folder, "export @a.tune --to @a.svg --spares").exit());
    }

    /** The most efficient pair of coils misses this limit, and their neighbours meet it for 0.02 dB. */
    @Test
    void whereNoneHoldsTheLimitTheBetterOddsWin() throws IOException {
        ChoicesTest.writeShortWhip(folder);
        JsonObject best = Call.json(
                        folder,
                        "recommend @a.s1p --band 880:960MHz --vswr 2.75 --parts 2 --kit murata-0402 --pcb 4-layer --board 5mm,pi")
                .getAsJsonObject("recommended");
        assertTrue(best.get("yield").getAsDouble() < 0.9, best.toString());
        assertTrue(best.get("worstVswr").getAsDouble() < 2.75, best.toString());
    }

    @Test
    void noPassIsCalledLikelyThatAnOrdinaryBoardWouldBreak() {
        String verdict = Call.json(folder, "recommend 12-j60 --band wifi-2.4 --parts 2")
                .get("verdict")
                .getAsString();
        assertTrue(verdict.startsWith("Plan on a second build") && verdict.contains("leave out the board"), verdict);
    }
}
