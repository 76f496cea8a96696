package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Networks;
import org.tunewright.design.posing.Task;
import org.tunewright.design.tuning.Improvement;
import org.tunewright.model.Design;

/** One question has one answer, however it is put, and optimising does no harm. */
class InvariantsTest {

    private static final String TWO_LIMITS = " --band 280:285MHz@1.5 --band 315:320MHz@6";

    @TempDir
    Path folder;

    private final IProgressMonitor monitor = new NullProgressMonitor();

    /** It remembers a solved shape and a learned board. */
    private final DesignEvaluator evaluator = new DesignEvaluator();

    /** Every example that has parts. */
    static List<String> designs() throws IOException {
        try (Stream<Path> files = Files.walk(Call.EXAMPLES)) {
            return files.map(file -> Call.EXAMPLES.relativize(file).toString())
                    .filter(name -> name.endsWith(".tune") && !name.contains("antenna-alone"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void anIdleAdditionChangesNoOptimum(String name) {
        Path file = Call.EXAMPLES.resolve(name);
        Random random = new Random(name.hashCode());
        Design design = Designs.load(file, monitor);
        FullAssessment plain = optimised(evaluated(design), file).requireAssessment();
        // Several feeds and the widest band take only a resistance, but any design takes a power too small to matter.
        if (!design.getGoal().getBands().isEmpty() && Feeds.of(design).size() == 1) {
            design.getSource().setReactance(design.getSource().getReactance() + random.nextDouble(1e-5, 1e-4));
        }
        design.getSource().setTransmitPower(design.getSource().getTransmitPower() + random.nextDouble(1e-9, 1e-8));
        FullAssessment added = optimised(evaluated(design), file).requireAssessment();
        assertEquals(plain.meetsGoal(), added.meetsGoal());
        assertEquals(plain.worstEfficiencyDb(), added.worstEfficiencyDb(), 0.01);
        assertEquals(plain.fractionalBandwidth(), added.fractionalBandwidth(), 1e-4);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void optimisingNeverWorsensADesignOrLeavesItsStock(String name) {
        Path file = Call.EXAMPLES.resolve(name);
        Random random = new Random(name.hashCode());
        Design design = Designs.load(file, monitor);
        Evaluation given = evaluated(design);
        assertOptimisingIsHarmless(given, file);
        Networks.setValues(
                design,
                given.parts().stream()
                        .map(part -> part.withValue(0, part.values().getFirst() * random.nextDouble(0.9, 1.1)))
                        .toList());
        assertOptimisingIsHarmless(evaluated(design), file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --parts 3"})
    void anIdleAdditionChangesNoMatch(String options) throws IOException {
        Files.writeString(folder.resolve("all.csv"), "Frequency (MHz),Radiation efficiency (%)\n200,100\n400,100\n");
        JsonObject plain = best("match DIPOLE" + TWO_LIMITS + options);
        for (String addition : List.of(
                "--source 50+j0.001", "DIPOLE", "--stop-band 270:271MHz@0.1dB", "--radiation-efficiency @all.csv")) {
            assertSameAnswer(plain, best("match DIPOLE " + addition + TWO_LIMITS + options));
        }
    }

    /** An antenna that is as lossy in both bands is matched as one without loss is. */
    @Test
    void anAntennasOwnLossDoesNotShiftTheWeights() throws IOException {
        Files.writeString(folder.resolve("half.csv"), "Frequency (MHz),Radiation efficiency (%)\n200,50\n400,50\n");
        String match = "match DIPOLE --parts 3" + TWO_LIMITS;
        assertEquals(
                number(best(match), "worstVswr"),
                number(best(match + " --radiation-efficiency @half.csv"), "worstVswr"),
                0.02);
    }

    /** A resonator of a lower Q is matched better, whatever else the design has. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--balanced",
                "--source 40-j20",
                "--stop-band 90:91MHz@0.1dB",
                "--pcb 4-layer --board 5mm,pi",
                "--values E12"
            })
    void dimensionsMoveWithAllThatADesignHas(String addition) {
        run("antenna series-resonator --frequency 108MHz --q 10 --resistance 20 --sweep 90:110MHz:41 --to @shape.tune");
        JsonObject before = best("match @shape.tune --band 98:102MHz --parts 2 --save @own.tune " + addition);
        JsonObject after = json("optimise @own.tune --vary frequency,q");
        assertTrue(number(after, "worstVswr") < 0.8 * number(before, "worstVswr"), after::toString);
    }

    @Test
    void aFreeResistorMovesBesideTheKit() {
        run("recommend DIPOLE --band 295:305MHz --kit 0603 --pcb 4-layer --board 5mm,pi,series=5ohm --save @own.tune");
        run("set @own.tune R1.locked=false");
        double before = number(json("analyze @own.tune"), "worstEfficiencyDb");
        assertTrue(number(json("optimise @own.tune --save @own.tune"), "worstEfficiencyDb") > before + 0.1);
        Path file = folder.resolve("own.tune");
        assertTrue(isStocked(evaluated(Designs.load(file, monitor)), file));
    }

    @Test
    void aTrapStaysBesideTheKitAndSaysSo() {
        run("match DIPOLE --band 295:305MHz --stop-band 330:331MHz@35dB --traps --parts 3 --save @own.tune");
        run("set @own.tune kit=0603");
        Call call = Call.succeed(folder, "optimise @own.tune --save @own.tune");
        assertTrue(call.err().contains("kit has no part like"), call.err());
        Path file = folder.resolve("own.tune");
        assertTrue(isStocked(evaluated(Designs.load(file, monitor)), file));
    }

    /** The efficiency is best without the resistor, but only with it does the design hold its VSWR. */
    @Test
    void aGoalThatHeatMeetsStaysMet() {
        run("match 10+j0 --band 99:101MHz --parts 1 --pcb 4-layer --board series,series=40ohm --save @own.tune");
        run("set @own.tune R1.locked=false");
        double before = number(json("analyze @own.tune"), "worstEfficiencyDb");
        JsonObject after = json("optimise @own.tune");
        assertTrue(after.get("meetsGoal").getAsBoolean());
        assertTrue(number(after, "worstEfficiencyDb") > before + 1, after::toString);
    }

    /** A value off its stock has to go at whatever cost, so only a stocked design is held to its figures. */
    private void assertOptimisingIsHarmless(Evaluation before, Path file) {
        Evaluation after = optimised(before, file);
        assertTrue(isStocked(after, file));
        if (isStocked(before, file)) {
            assertTrue(after.requireAssessment().meetsGoal()
                    || !before.requireAssessment().meetsGoal());
            // Built units are judged on one sample, and reported from another.
            double noise = before.design().getKit() != null ? 0.01 : 1e-5;
            assertTrue(aimOf(after) >= aimOf(before) - noise, () -> aimOf(before) + " became " + aimOf(after));
        }
    }

    private double aimOf(Evaluation evaluation) {
        if (evaluation.goal() instanceof Goal.Widest) {
            return evaluation.requireAssessment().fractionalBandwidth();
        }
        return evaluation.design().getKit() != null
                ? evaluation.production().builtUnits(monitor).keptEfficiencyDb()
                : evaluation.requireAssessment().worstEfficiencyDb();
    }

    private boolean isStocked(Evaluation evaluation, Path file) {
        FullScenario scenario =
                evaluation.scenarioFor(Task.revaluing(evaluation.design(), file, warning -> {}), monitor);
        assertEquals(
                evaluation.design().getKit() != null, scenario.allowed().kit().isPresent());
        return evaluation.parts().stream()
                .allMatch(part -> scenario.allowed()
                        .permits(Ladder.of(part), Set.of(), evaluation.goal().center()));
    }

    private Evaluation optimised(Evaluation evaluation, Path file) {
        Design design = EcoreUtil.copy(evaluation.design());
        Improvement.of(evaluation, file, warning -> {}, monitor).applyTo(design);
        return evaluated(design);
    }

    private Evaluation evaluated(Design design) {
        return evaluator.evaluateWithoutBound(EcoreUtil.copy(design), List.of(), monitor);
    }

    private static void assertSameAnswer(JsonObject plain, JsonObject added) {
        assertEquals(plain.get("meetsGoal"), added.get("meetsGoal"));
        assertEquals(number(plain, "worstEfficiencyDb"), number(added, "worstEfficiencyDb"), 0.01);
        assertEquals(number(plain, "fractionalBandwidth"), number(added, "fractionalBandwidth"), 1e-4);
    }

    private JsonObject best(String line) {
        return json(line).getAsJsonArray("candidates").get(0).getAsJsonObject();
    }

    private JsonObject json(String line) {
        return Call.json(folder, line);
    }

    private String run(String line) {
        return Call.succeed(folder, line).out();
    }

    private static double number(JsonObject result, String field) {
        return result.get(field).getAsDouble();
    }
}
