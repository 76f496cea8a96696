package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;

/** Two-ports with values in designs: the balun, typed parts, and a part whose plug-in is missing. */
class DevicesTest {
    private static final String BALUN = "match 18-j42 --band eu868 --source 70+30j --balun --inductor-q 50";

    @TempDir
    private Path folder;

    private static JsonObject last(JsonObject result) {
        return result.getAsJsonArray("parts").asList().getLast().getAsJsonObject();
    }

    private static JsonObject best(JsonObject answer) {
        return answer.getAsJsonArray("candidates").get(0).getAsJsonObject();
    }

    private static double figure(JsonObject result, String name) {
        return result.get(name).getAsDouble();
    }

    private void assertRefused(String line, String words) {
        Call call = Call.of(folder, line);
        assertTrue(call.exit() != 0 && call.err().contains(words), call.err());
    }

    @Test
    void aBalunEndsTheNetworkAndIsSaved() {
        JsonObject found = best(Call.json(folder, BALUN + " --parts 5 --save @a.tune"));
        assertEquals(2, found.getAsJsonArray("parts").size());
        assertEquals("balun", last(found).get("kind").getAsString());
        assertEquals(50, figure(last(found), "inductanceQ"));
        JsonObject opened = Call.json(folder, "analyze @a.tune");
        assertEquals(figure(found, "worstEfficiencyDb"), figure(opened, "worstEfficiencyDb"), 1e-9);
        assertEquals(figure(found, "worstBalanceDb"), figure(opened, "worstBalanceDb"), 1e-9);

        assertRefused("set @a.tune add=tapped-coil@B1", "B1 is a balun, and must be next to the source");
        assertRefused("set @a.tune B1.turned=true", "cannot be turned round");
        Call.succeed(folder, "set @a.tune transmitPower=1W B1.voltageRating=3V");
        assertTrue(Call.succeed(folder, "analyze @a.tune --json").out().contains("above its rating of 3 V"));
        Call.succeed(folder, "set @a.tune remove=B1");
        assertTrue(Call.succeed(folder, "analyze @a.tune --json").out().contains("the network has no balun"));
    }

    @Test
    void aKitsBalunLiesBehindTheFootprints() {
        JsonObject chosen = Call.json(
                        folder,
                        "recommend 18-j42 --band eu868 --balun --kit murata-0402 --pcb 4-layer --board 8mm,shunt --save @a.tune")
                .getAsJsonObject("recommended");
        assertTrue(last(chosen).get("inductancePartNumber").getAsString().startsWith("LQW15"));
        assertTrue(last(chosen).get("capacitancePartNumber").getAsString().startsWith("G"));
        assertEquals(
                figure(chosen, "worstEfficiencyDb"),
                figure(Call.json(folder, "analyze @a.tune"), "worstEfficiencyDb"),
                1e-9);
        Call.succeed(folder, "export @a.tune --to @a.s1p");
        assertRefused(
                "retune @a.tune @a.s1p",
                "error: One port of an analyser cannot sweep through the two pins of the balun B1");
    }

    @Test
    void aBalunIsRefusedWhereItHasNoMeaning() {
        assertRefused(BALUN + " --balanced", "needs no balun");
        assertRefused(BALUN + " --parts 3", "at least 4 parts");
    }

    /** An ideal balun from 100 to 50 ohms passes half of the power to each pin, in opposite phase. One pin gets 10 % less here. */
    @Test
    void aBalunsThreePortsEndABoard() throws IOException {
        String matrix = " 0 0 0.7 0 -0.63 0\n0.7 0 0 0 0 0\n-0.63 0 0 0 0 0\n";
        Files.writeString(folder.resolve("b.s3p"), "# MHz S RI R 50\n800" + matrix + "900" + matrix);
        String board = "match 50 --band eu868 --source 100 --parts 1 --board ";
        JsonObject found =
                best(Call.json(folder, board + "any," + folder.resolve("b.s3p") + " --balun --save @a.tune"));
        assertEquals(10 * Math.log10(1.33 * 1.33 / 2), figure(found, "worstEfficiencyDb"), 1e-3);
        assertEquals(
                20 * Math.log10(1.33 / 0.07), figure(Call.json(folder, "analyze @a.tune"), "worstBalanceDb"), 1e-6);
        assertRefused(board + folder.resolve("b.s3p") + ",pi", "Make it the board's last item");
    }

    @Test
    void aTypedPartIsComparedAndOptimisedAroundItsLock() throws IOException {
        Call.succeed(folder, "match 400 --band eu868 --parts 1 --save @a.tune");
        Call.succeed(
                folder,
                "set @a.tune add=coupled-coils T1.primary=12nH T1.primary.q=80 T1.locked=true add=tapped-coil@antenna");
        Files.copy(folder.resolve("a.tune"), folder.resolve("b.tune"));
        Call.succeed(folder, "set @b.tune T1.primary.q=70 T1.coupling=0.5");
        String changes = Call.of(folder, "diff @a.tune @b.tune").out();
        assertTrue(changes.matches("(?s).*2 changes.*T1.primary.q +80 +70.*T1.coupling +0.3 +0.5.*"), changes);
        assertRefused("set @b.tune T1.coupling=1.2", "must be from 0.001 to 1");
        JsonObject better = Call.json(folder, "optimise @b.tune");
        assertEquals(12e-9, figure(last(better), "primary"));
        assertTrue(figure(better, "worstVswr") < figure(Call.json(folder, "analyze @b.tune"), "worstVswr"));
    }

    /** The copy in the fixture is that of 25 ohms in series. Behind it are the three parts of our own, bypassed. */
    @Test
    void aPartWhosePlugInIsMissingIsKnownByItsCopy() throws IOException {
        Path stored = Path.of("fixtures/two-ports.tune");
        Files.copy(stored, folder.resolve("a.tune"));
        Call call = Call.succeed(folder, "analyze @a.tune --json");
        assertTrue(call.out().contains("of a plug-in that is missing"), call.out());
        assertEquals(1.5, figure(Call.json(folder, "optimise @a.tune"), "worstVswr"), 1e-9);
        assertRefused("set @a.tune X1.ohms=30", "its values cannot change");
        Call.succeed(folder, "set @a.tune X1.locked=false");
        assertEquals(Files.readAllLines(stored), Files.readAllLines(folder.resolve("a.tune")));

        Call.succeed(folder, "set @a.tune band1.high=880MHz");
        Evaluation beyond = DesignEvaluator.evaluate(folder.resolve("a.tune"), new NullProgressMonitor());
        assertFalse(beyond.assessment().isPresent());
        assertTrue(beyond.summary().contains("example.pad"), beyond.summary());
    }

    @Test
    void aLatticeFarOffItsResonanceGetsNoPassAndHasSpares() {
        JsonObject answer = Call.json(
                folder,
                "recommend 18-j42 --band eu868 --source 70+30j --balun --kit murata-0402 --parts 4 --spares --pcb 4-layer --board 5mm,pi");

        assertTrue(answer.get("verdict").getAsString().startsWith("Poor balun"), answer::toString);
        assertTrue(answer.get("nextStep").getAsString().contains("--parts"));
        assertEquals(1, answer.getAsJsonArray("choices").size());
        assertFalse(answer.get("reason").getAsString().contains("bare"));
        assertTrue(
                answer.getAsJsonArray("spares").toString().matches(".*B1_([LC])1.*B1_\\12.*"),
                answer.get("spares")::toString);
    }

    @Test
    void anAddedBalunSuitsTheBandAndKeepsTheSourceDifferential() {
        Call.succeed(folder, "match 30-j25 --band eu868 --parts 1 --save @a.tune");
        Call.succeed(folder, "set @a.tune add=balun");

        assertEquals(50, 2 * Math.PI * 866.5e6 * figure(last(Call.json(folder, "analyze @a.tune")), "inductance"), 0.1);
        assertEquals(
                "balun",
                last(Call.json(folder, "recommend @a.tune --parts 4").getAsJsonObject("recommended"))
                        .get("kind")
                        .getAsString());
    }

    @Test
    void aSplitterIsNoBalun() throws IOException {
        String matrix = " 0 0 0.68 0 0.66 0\n0.68 0 0 0 0 0\n0.66 0 0 0 0 0\n";
        Files.writeString(folder.resolve("s.s3p"), "# MHz S RI R 50\n800" + matrix + "900" + matrix);

        assertRefused("match 50 --band eu868 --board pi," + folder.resolve("s.s3p"), "s.s3p is no balun");
    }

    @Test
    void aCoilOnAFormerIsDoubtedAsAWoundOne() {
        String answer = Call.json(
                        folder,
                        "recommend 12+30uH+63pF --band 3.635:3.665MHz --parts 2 --former 50mm --wire 2mm --vswr 1.615")
                .get("nextStep")
                .getAsString();

        assertTrue(answer.startsWith("What weighs most") && !answer.contains("chip"), answer);
    }
}
