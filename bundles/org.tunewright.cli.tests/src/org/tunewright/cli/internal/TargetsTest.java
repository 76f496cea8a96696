package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Efficiency targets and harmonics, as a product's specification states them. */
class TargetsTest {

    private static final String STATES = "@free.s1p @hand.s1p --inductor-q 50 --capacitor-q 300";
    private static final String TWO_BANDS = STATES + " --band 880:960MHz --band 1710:1880MHz --parts 2";
    private static final String RADIO = "18-j42 --band eu868 --parts 3 --inductor-q 50";

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheExamples() throws IOException {
        for (String name : List.of("free.s1p", "hand.s1p", "hand-efficiency.csv", "pair.s2p")) {
            Files.copy(Call.EXAMPLES.resolve("systems").resolve(name), folder.resolve(name));
        }
    }

    @Test
    void oneTargetForAllIsTheSearchForTheMostPower() {
        JsonObject plain = best(TWO_BANDS);
        JsonObject aimed = best(TWO_BANDS + " --target -20dB");
        assertEquals(numberOf(plain, "worstEfficiencyDb") + 20, numberOf(aimed, "marginDb"), 1e-3);
        assertTrue(
                aimed.get("meetsGoal").getAsBoolean() && !plain.get("meetsGoal").getAsBoolean());
    }

    @Test
    void aGoodBandIsNotGivenUpForAHopelessOne() {
        Call.succeed(folder, "match " + TWO_BANDS + " --save @plain.tune");
        String targets = " --target -15dB --target 880:960MHz=-1.5dB";
        assertTrue(numberOf(Call.json(folder, "analyze @plain.tune" + targets), "marginDb") < -1);
        assertTrue(numberOf(best(TWO_BANDS + targets), "marginDb") > 0);
    }

    @Test
    void theMostSpecificTargetWinsInAnyOrder() {
        List<String> targets = List.of("-4dB", "1710:1880MHz=-2dB", "hand/-6dB", "2/880:960MHz=25%", "900:920MHz=-1dB");
        for (List<String> order : List.of(targets, targets.reversed())) {
            JsonObject found = best(TWO_BANDS + " --target " + String.join(" --target ", order));
            // The lower band is cut in three, and each row has both states.
            assertArrayEquals(
                    new double[] {-4, -6.02, -1, -6.02, -4, -6.02, -2, -6},
                    cellsOf(found).mapToDouble(cell -> numberOf(cell, "asked")).toArray(),
                    0.005);
        }
    }

    @Test
    void aVswrLimitHoldsBesideTargetsOnlyIfItIsGiven() {
        String line = STATES + " --parts 2 --target -0.5dB --target hand/-6dB --band 895:935MHz";
        JsonObject free = best(line);
        assertTrue(numberOf(free, "worstVswr") > 2.05 && free.get("meetsGoal").getAsBoolean(), free::toString);
        for (String limit : List.of("@2", " --vswr 2", " --return-loss 9.5424dB")) {
            JsonObject held = best(line + limit);
            assertEquals(2, numberOf(held, "worstVswr"), 0.01, limit);
            assertTrue(numberOf(held, "marginDb") < numberOf(free, "marginDb"));
        }
    }

    @Test
    void aBandWithoutATargetKeepsItsVswrLimit() {
        JsonObject found = best(TWO_BANDS + " --target 880:960MHz=-20dB");
        assertEquals(
                List.of("target", "target", "vswr", "vswr"),
                cellsOf(found).map(cell -> cell.get("kind").getAsString()).toList());
        assertEquals(
                cellsOf(found).allMatch(cell -> cell.get("holds").getAsBoolean()),
                found.get("meetsGoal").getAsBoolean());
    }

    @Test
    void anAntennaThatCannotReachItsTargetIsBlamed() {
        JsonObject answer = Call.json(
                folder,
                "recommend @hand.s1p --radiation-efficiency @hand-efficiency.csv --band us915 --parts 2 --target -0.5dB");
        assertTrue(
                answer.get("verdict").getAsString().matches("Goal missed: -\\S+ dB for -0.5 dB over .*"),
                answer::toString);
        assertTrue(
                answer.get("reason").getAsString().contains("the antenna's own efficiency falls to"), answer::toString);
        assertTrue(
                answer.get("nextStep").getAsString().startsWith("Take a more efficient antenna")
                        || answer.get("nextStep").getAsString().contains("lower the targets"),
                answer::toString);
        String bound = "bound DIPOLE --band 260:340MHz --target ";
        assertTrue(Call.succeed(folder, bound + "-1dB").out().replace('\n', ' ').contains("No network can meet"));
        assertTrue(Call.succeed(folder, bound + "-9dB").out().replace('\n', ' ').contains("not ruled out"));
    }

    @Test
    void theYieldCountsTheTargets() {
        JsonObject chosen = Call.json(folder, "recommend @free.s1p --band us915 --parts 2 --target -3dB --save @a.tune")
                .getAsJsonObject("recommended");
        assertEquals(numberOf(chosen, "keptEfficiencyDb") + 3, numberOf(chosen, "keptMarginDb"), 1e-9);
        assertEquals(1, numberOf(chosen, "yield"));
        // Nine units in ten keep that efficiency, so as many meet it as a target.
        JsonObject tight = Call.json(folder, "analyze @a.tune --target " + numberOf(chosen, "keptEfficiencyDb"));
        assertEquals(0.9, numberOf(tight, "yield"), 0.005);
        assertTrue(numberOf(tight.getAsJsonObject("firstBuild"), "share") < 0.85);
    }

    @Test
    void aLevelIsTheRejectionThatThePowerAndTheHarmonicsLeave() {
        JsonObject found =
                best(RADIO + " --power 20dBm --harmonics -40dBc,2=-25dBc --stop-band 2f@-30dBm --stop-band 3f@-10dBm");
        JsonObject second = found.getAsJsonArray("stopBands").get(0).getAsJsonObject();
        assertEquals(List.of(1726e6, 1740e6), List.of(numberOf(second, "low"), numberOf(second, "high")));
        assertEquals(25, numberOf(second, "requiredRejectionDb"), 1e-9);
        assertEquals(-5 - numberOf(second, "worstRejectionDb"), numberOf(second, "levelDbm"), 1e-9);
        assertEquals(-30, numberOf(second, "levelDbm"), 0.1);
        // The radio keeps the third by itself.
        assertEquals(
                -10, numberOf(found.getAsJsonArray("stopBands").get(1).getAsJsonObject(), "requiredRejectionDb"), 1e-9);
    }

    @Test
    void onlyWhatLiesBeyondTheDataIsAssumed() {
        String line = "match @free.s1p --parts 2 --stop-band 2f@10dB --band ";
        assertFalse(Call.succeed(folder, line + "902:928MHz").err().contains("50 ohms"));
        Call across = Call.succeed(folder, line + "930:970MHz --save @a.tune");
        assertTrue(across.err().contains("50 ohms") && across.err().contains("VSWR 5"), across.err());
        double whole = rejectionOf("analyze @a.tune");
        assertEquals(
                Math.min(
                        rejectionOf("analyze @a.tune --stop-band 1860:1900MHz@1dB"),
                        rejectionOf("analyze @a.tune --stop-band 1900.01:1940MHz@1dB")),
                whole,
                0.001);
    }

    @Test
    void aHarmonicHoldsOnlyAtTheThrowOfItsBand() {
        String line = "match @free.s1p --band 880:915MHz --band 1710:1785MHz --stop-band 2f@10dB --parts 3";
        assertTrue(Call.of(folder, line).err().contains("2f (1.76-1.83 GHz) overlaps the band"));
        assertTrue(cellsOf(best(line.substring(6) + " --switched 1"))
                .filter(cell -> "stop".equals(cell.get("kind").getAsString()))
                .allMatch(cell -> numberOf(cell, "reached") >= 10));
    }

    @Test
    void setCheckAndDiffKnowThem() throws IOException {
        Call.succeed(folder, "match " + RADIO + " --stop-band 2f@20dB --save @a.tune");
        Files.copy(folder.resolve("a.tune"), folder.resolve("old.tune"));
        assertTrue(Call.of(folder, "set @a.tune stop1.level=-30dBm").err().contains("power is not known"));
        Call.succeed(folder, "set @a.tune stop1.level=-30dBm harmonics=-30dBc transmitPower=25dBm targets=-3dB");
        Call check = Call.of(folder, "check @a.tune");
        assertEquals(3, check.exit());
        assertTrue(
                check.out().matches("(?s).*-25.0\\d dBm into 50 ohms for -30 dBm: -(5.00|4.9\\d) dB FAIL.*"),
                check.out());
        String diff = Call.of(folder, "diff @old.tune @a.tune").out();
        Stream.of("-3 dB", "-30 dBc", "-30 dBm").forEach(word -> assertTrue(diff.contains(word), diff));
        Call.succeed(folder, "optimise @a.tune --check");
        Call.succeed(folder, "set @a.tune stopBands=none harmonics=none");
        JsonObject checked = Call.json(folder, "check @a.tune")
                .getAsJsonArray("designs")
                .get(0)
                .getAsJsonObject();
        assertEquals(numberOf(checked, "worstEfficiencyDb") + 3, numberOf(checked, "marginDb"), 1e-9);
    }

    @Test
    void theExampleKeepsItsHarmonicsBelowTheLimit() {
        JsonObject example = Call.json(Call.EXAMPLES, "analyze @transmitter-868.tune --check");
        assertEquals(2, example.getAsJsonArray("stopBands").size());
        example.getAsJsonArray("stopBands")
                .forEach(stop -> assertTrue(numberOf(stop.getAsJsonObject(), "levelDbm") < -30));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--band us915 --target 3/-4dB|is for state 3, and there are 2",
                "--band us915 --target head/-4dB|There is no state \"head\"",
                "--band us915 --target hand=-4dB|is a state, and not a band",
                "--band us915 --target ble=-4dB|a band that the goal does not have",
                "--band us915 --target 4dB|must be below 0 dB",
                "--band us915 --target -4dB --target -3dB|for the same band and state",
                "--band us915 --units --target 2/-4dB|units of a lot",
                "--center 915MHz --target -4dB|Give a band",
                "--center 915MHz --stop-band 2f@30dB|Give a band",
                "--band us915 --stop-band 2f@-30dBm --harmonics -25dBc|power is not known",
                "--band us915 --stop-band 3f@-30dBm --power 1W --harmonics 2=-25dBc|Give its harmonics",
                "--band us915 --stop-band 1f@30dB|order of a harmonic",
                "--band us915 --stop-band 2f@-30dB|A level is in dBm",
                "--band us915 --harmonics 25dBc|below its carrier",
                "--band us915 --vswr 2 --return-loss 10dB|Give one of them",
            })
    void refusesWithTheCause(String options, String cause) {
        Call call = Call.of(folder, "match @free.s1p @hand.s1p " + options);
        assertEquals(2, call.exit(), call.err());
        assertTrue(call.err().contains(cause), call.err());
    }

    private JsonObject best(String options) {
        return Call.json(folder, "match " + options)
                .getAsJsonArray("candidates")
                .get(0)
                .getAsJsonObject();
    }

    private double rejectionOf(String line) {
        return numberOf(
                Call.json(folder, line).getAsJsonArray("stopBands").get(0).getAsJsonObject(), "worstRejectionDb");
    }

    private static Stream<JsonObject> cellsOf(JsonObject result) {
        return result.getAsJsonArray("margins").asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static double numberOf(JsonObject object, String field) {
        return object.get(field).getAsDouble();
    }

    @Test
    void anotherSweepIsHeldToTheTargetsOfTheStateOfItsName() {
        Call.succeed(folder, "match " + TWO_BANDS + " --target -30dB --target hand/-0.01dB --save @a.tune");
        assertEquals(
                0,
                Call.of(folder, "analyze @a.tune --check --antenna @free.s1p").exit());
        Call hand = Call.of(folder, "analyze @a.tune --check --antenna @hand.s1p");
        assertEquals(3, hand.exit());
        assertTrue(hand.err().contains("held to the targets of the state \"hand\""), hand.err());
    }

    /** The bare antenna meets its target, and lets all of the harmonic through. */
    @Test
    void theKeptMarginCountsAMissedStopBand() {
        String line = "recommend 50 --band eu868 --target -2dB --stop-band 2f@10dB --parts 3";
        JsonObject bare =
                Call.json(folder, line).getAsJsonArray("choices").get(0).getAsJsonObject();
        assertEquals(-10, numberOf(bare, "keptMarginDb"), 0.01);
        assertEquals(-10, numberOf(bare.getAsJsonObject("firstBuild"), "marginDb"), 0.01);
    }

    @Test
    void anOverloadHidesNoMissedHarmonic() {
        Call.succeed(folder, "recommend 18-j42 --band eu868 --parts 2 --save @a.tune");
        Call.succeed(folder, "set @a.tune transmitPower=200W stopBands=2f@60dB");
        String out = Call.of(folder, "analyze @a.tune").out().replaceAll("\\s+", " ");
        assertTrue(out.matches(".*Goal missed: [^|]*60 dB[^|]*, and a part is beyond its rating.*"), out);
    }
}
