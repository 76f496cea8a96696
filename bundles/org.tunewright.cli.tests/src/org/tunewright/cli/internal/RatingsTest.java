package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.internal.parts.VoltageCode;

/** A part beyond its rating is not recommended, and no verdict passes it. */
class RatingsTest {
    private static final String MONOPOLE = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "GJM1555C1H1R0WB01D,50",
        "GJM0335C1E2R7BB01D,25",
        "GJM0335C0J330JB01D,6.3",
        "GQM1875C2E560JB12D,250",
        "C1005C0G1H330J,50",
        "251R14S390JV4T,250",
        "500R07S4R7BV4T,50",
        "UMK105CG220JV-F,50",
        "LQW15AN10NG00D,0"
    })
    void aNumberStatesItsVoltage(String number, double volts) {
        assertEquals(volts, VoltageCode.voltsOf(number));
    }

    @Test
    void aWoundCoilThatWouldBurnMissesTheGoal() {
        String load = "recommend 5+8uH+100pF --band 3.6:3.62MHz --parts 2 --former 25mm --wire 0.8mm";
        Call.succeed(folder, load + " --power 10W --check --save @thin.tune");
        Call hot = Call.of(folder, "analyze @thin.tune --power 1kW --check");
        assertEquals(3, hot.exit());
        assertTrue(hot.err().contains("above its rating"), hot.err());
    }

    /** The heat is I squared R, and a surface in still air sheds at most some 30 W a square metre and kelvin. */
    @ParameterizedTest
    @ValueSource(strings = {"100W", "1kW", "5kW"})
    void withNoFormerNamedTheCoilGrowsWithThePower(String power) {
        JsonObject coil = Call.json(folder, "coil 10uH --at 3.6MHz --ohms 20 --power " + power);
        double amperes = coil.get("peakCurrent").getAsDouble();
        double ohms = 2 * Math.PI * 3.6e6 * 10e-6 / coil.get("q").getAsDouble();
        double wire = Math.PI
                * coil.get("wire").getAsDouble()
                * coil.get("wireLength").getAsDouble();
        assertTrue(amperes * amperes * ohms / 2 / wire < 30 * 100, coil.toString());
        assertTrue(coil.get("temperatureRise").getAsDouble() <= 100, coil.toString());
    }

    @Test
    void anOptimiserKeepsTheCouplingOfATappedCoil() {
        Call.succeed(folder, "match 400-j90 --band 7:7.1MHz --parts 1 --save @tap.tune");
        Call.succeed(folder, "set @tap.tune add=tapped-coil");
        JsonObject tuned = Call.json(folder, "optimise @tap.tune --inductor-q 100");
        JsonObject coil = tuned.getAsJsonArray("parts").asList().getLast().getAsJsonObject();
        assertEquals(0.4, coil.get("coupling").getAsDouble());
        assertTrue(coil.get("tap").getAsDouble() != 0.3);
    }

    @Test
    void theSearchFindsANetworkThatKeepsItsRatings() {
        Call.succeed(folder, "recommend " + MONOPOLE + " --kit murata-0402 --parts 4 --save @small.tune");
        assertEquals(
                3, Call.of(folder, "analyze @small.tune --power 2W --check").exit());

        Call.succeed(
                folder, "recommend " + MONOPOLE + " --kit murata-0402 --parts 4 --power 2W --check --save @a.tune");
        JsonObject built = Call.json(folder, "analyze @a.tune --check");
        assertTrue(built.get("meetsGoal").getAsBoolean());
        assertFalse(built.getAsJsonArray("parts").isEmpty());
        built.getAsJsonArray("parts")
                .forEach(part -> assertTrue(part.getAsJsonObject().get("heat").getAsDouble() <= 0.063));
    }

    @ParameterizedTest
    @ValueSource(strings = {"murata-0402", "0402"})
    void ifTheKitHasNothingElseTheRatingsAreTheReason(String kit) {
        Call call = Call.of(folder, "recommend " + MONOPOLE + " --kit " + kit + " --parts 2 --power 100W --check");
        assertEquals(3, call.exit());
        assertTrue(call.out().contains("Goal missed: this kit has no network for that power"), call.out());
        assertFalse(call.out().contains(". Fit "), call.out());
        assertTrue(call.out().replace('\n', ' ').contains("above its rating of 63 mW"), call.out());
    }

    /** 5 W into 50 ohms is 447 mA at its peak, which makes 98 V across the 219 ohms that cancel this load's. */
    @Test
    void aCapacitorForFiftyVoltsIsNotOrderedForMore() {
        Call.succeed(folder, "recommend 50+j219 --band 100MHz --kit murata-0402 --parts 1 --save @a.tune");
        Call call = Call.of(folder, "analyze @a.tune --power 5W --check");
        assertEquals(3, call.exit());
        assertTrue(call.err().matches("(?s).*C1 bears 9\\d\\S* V, above its rating of 50 V.*"), call.err());
        assertEquals(
                3,
                Call.of(folder, "recommend 50+j219 --band 100MHz --kit murata-0402 --parts 1 --power 5W --check")
                        .exit());
        Call.succeed(folder, "recommend 50+j219 --band 100MHz --kit murata-0402 --parts 3 --power 5W --check");
        Call.succeed(folder, "recommend 50+j219 --band 100MHz --kit murata-0603 --parts 1 --power 5W --check");
    }

    @Test
    void everyVerdictAgrees() throws IOException {
        Call.succeed(folder, "recommend " + MONOPOLE + " --kit murata-0402 --parts 2 --power 0.1W --save @a.tune");
        Call.succeed(folder, "export @a.tune --to @built.s1p");
        List<String> commands = List.of(
                "analyze @a.tune", "optimise @a.tune", "tolerance @a.tune --trials 200", "retune @a.tune @built.s1p");
        commands.forEach(command -> Call.succeed(folder, command + " --check"));

        Call.succeed(folder, "set @a.tune transmitPower=50W");
        for (String command : commands) {
            assertEquals(3, Call.of(folder, command + " --check").exit(), command);
            assertFalse(Call.json(folder, command).get("meetsGoal").getAsBoolean(), command);
        }
        assertEquals(0, Call.json(folder, "analyze @a.tune").get("yield").getAsDouble());
        Call.succeed(folder, "export @a.tune --to @report.html");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("Goal missed: a part is beyond"));
        Call.succeed(folder, "export @a.tune --to @parts.csv --what parts");
        assertTrue(Files.readString(folder.resolve("parts.csv")).contains("63 mW"));

        Call.succeed(folder, "set @a.tune L1.locked=true");
        assertEquals(
                3,
                Call.of(folder, "match @a.tune --keep-locked --parts 2 --check").exit());
        Call.succeed(folder, "match @a.tune --check");

        Call.succeed(folder, "set @a.tune L1.powerRating=10W L2.powerRating=10W");
        Call.succeed(folder, "analyze @a.tune --check");
    }
}
