package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.ECollections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.solver.Family;
import org.tunewright.compute.internal.solver.Landscape;
import org.tunewright.compute.internal.solver.Member;
import org.tunewright.compute.internal.solver.Solution;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.tolerance.FirstBuilds;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.posing.Variation;
import org.tunewright.design.tuning.Landscapes;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.nec.Deck;
import org.tunewright.formats.internal.nec.NecProgram;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** Dimensions are chosen with the network. The judge is a formula for the antenna, or nec2c. */
class DimensionsTest {
    private static final String GOAL = " --band 840:910MHz --inductor-q 50 --capacitor-q 300";

    @TempDir
    private Path folder;

    /** A series resonance behind a capacitance. The arm tunes it, and the tap sets its level. */
    private void write(String name, double arm, double tap, double detuning) {
        Sweep sweep = Sweep.of(new Band(700e6, 1900e6), 241, hertz -> {
            double share = hertz * arm * detuning / 71e9;
            return new Complex(10 * tap * share, 300 * (share - 1 / share))
                    .reciprocal()
                    .add(new Complex(0, hertz * 4e-12))
                    .reciprocal();
        });
        assertDoesNotThrow(() -> Files.createDirectories(folder.resolve(name).getParent()));
        assertDoesNotThrow(() -> Files.write(
                folder.resolve(name),
                Stream.concat(
                                Stream.of("! Parameters = {arm=" + arm + "; tap=" + tap + "}", "# Hz Z RI R 1"),
                                IntStream.range(0, sweep.size())
                                        .mapToObj(i -> sweep.frequency(i) + " " + sweep.resistance(i) + " "
                                                + sweep.reactance(i)))
                        .toList()));
    }

    private void family(String name, double detuning) {
        IntStream.range(0, 16).forEach(i -> write(name + "/" + i + ".s1p", 72 + 6 * (i / 4), 2 + i % 4, detuning));
    }

    private static JsonObject best(JsonObject matched) {
        return matched.getAsJsonArray("candidates").get(0).getAsJsonObject();
    }

    private static double dimension(JsonObject result, String name) {
        return result.getAsJsonObject("dimensions").get(name).getAsDouble();
    }

    private static double decibels(JsonObject result) {
        return result.get("worstEfficiencyDb").getAsDouble();
    }

    /** A saved design's network on other sweeps. */
    private Evaluation on(String design, String... sweeps) {
        Design other = Designs.load(folder.resolve(design));
        List<SweepAntenna> read = Stream.of(sweeps)
                .map(sweep -> AntennaLink.read(
                        folder.resolve(sweep),
                        ReadOptions.DEFAULT,
                        folder.resolve(design),
                        warning -> {},
                        new NullProgressMonitor()))
                .toList();
        other.setAntenna(read.getFirst());
        ECollections.setEList(other.getStates(), read.subList(1, read.size()));
        return new DesignEvaluator().evaluate(other, List.of(), new NullProgressMonitor());
    }

    @Test
    void theAnswerHoldsOnTheTrueAntennaBeatsEveryMemberAndARunEndsItsDoubt() {
        family("runs", 1);
        JsonObject found = best(Call.json(folder, "match @runs --family --parts 1 --save @a.tune" + GOAL));
        for (int member : new int[] {5, 6, 7, 9, 10}) {
            assertTrue(decibels(found)
                    >= decibels(best(Call.json(folder, "match @runs/" + member + ".s1p --parts 1" + GOAL))));
        }
        write("runs/next.s1p", dimension(found, "arm"), dimension(found, "tap"), 1);
        double truth = on("a.tune", "runs/next.s1p").requireAssessment().worstEfficiencyDb();
        assertEquals(truth, decibels(found), 0.02);
        assertTrue(found.get("doubtDb").getAsDouble() > 0);
        JsonObject followed = Call.json(folder, "analyze @a.tune");
        assertEquals(0, followed.get("doubtDb").getAsDouble());
        assertEquals("next.s1p", followed.get("member").getAsString());
        assertEquals(truth, decibels(followed), 1e-6);
    }

    @Test
    void fewMembersLeaveADoubtThatCoversTheErrorAndNamesTheNextRun() {
        DoubleStream.of(66, 74, 96).forEach(arm -> write("runs/" + arm + ".s1p", arm, 3, 1));
        JsonObject answer = Call.json(folder, "match @runs --family --parts 1 --save @a.tune" + GOAL);
        JsonObject found = best(answer);
        write("true.s1p", dimension(found, "arm"), 3, 1);
        assertEquals(
                on("a.tune", "true.s1p").requireAssessment().worstEfficiencyDb(),
                decibels(found),
                found.get("doubtDb").getAsDouble());
        assertEquals(found.get("dimensions"), found.get("simulateNext"));
        assertTrue(answer.get("warnings").toString().contains("Simulate or measure arm"));
    }

    @Test
    void statesFollowTheDimensionsOnABoardWithAKitAndAStopBand() throws IOException {
        family("free", 1);
        family("hand", 1.02);
        JsonObject found = Call.json(
                        folder,
                        "recommend @free @hand --family --vary tap=3:4 --band 860:890MHz --stop-band 1720:1780MHz@15dB --board shunt,series --pcb 4-layer --save @a.tune")
                .getAsJsonObject("recommended");
        assertEquals(3.5, dimension(found, "tap"), 0.5);
        write("true/free.s1p", dimension(found, "arm"), dimension(found, "tap"), 1);
        write("true/hand.s1p", dimension(found, "arm"), dimension(found, "tap"), 1.02);
        FullAssessment truth = on("a.tune", "true/free.s1p", "true/hand.s1p").requireAssessment();
        assertEquals(truth.worstEfficiencyDb(), decibels(found), 0.02);
        assertTrue(truth.meetsGoal());
        Files.move(folder.resolve("free"), folder.resolve("gone"));
        assertEquals(decibels(found), decibels(Call.json(folder, "analyze @a.tune")), 1e-9);
    }

    /** The yield of a tolerance alone is the share of its range in which the true antenna passes. */
    @Test
    void theYieldAndTheOddsCountADimensionsTolerance() {
        family("runs", 1);
        JsonObject found = Call.json(folder, "recommend @runs --family --band 860:890MHz --parts 0 --save @a.tune")
                .getAsJsonObject("recommended");
        assertEquals(1, found.get("yield").getAsDouble());
        Call.succeed(folder, "set @a.tune arm.tolerance=8");
        double share = IntStream.range(0, 40)
                .mapToDouble(i -> {
                    write(
                            "unit.s1p",
                            dimension(found, "arm") * (0.92 + 0.16 * (i + 0.5) / 40),
                            dimension(found, "tap"),
                            1);
                    return on("a.tune", "unit.s1p").meetsGoal() ? 1 : 0;
                })
                .average()
                .orElseThrow();
        JsonObject built = Call.json(folder, "analyze @a.tune");
        assertEquals(0.5, share, 0.3);
        assertEquals(share, built.get("yield").getAsDouble(), 0.05);
        assertEquals(share, built.getAsJsonObject("firstBuild").get("share").getAsDouble(), 0.05);
    }

    @Test
    void aDesignIsSetComparedOptimisedAndCharted() throws IOException {
        family("runs", 1);
        JsonObject found = best(Call.json(folder, "match @runs --family --parts 2 --save @a.tune" + GOAL));
        Files.copy(folder.resolve("a.tune"), folder.resolve("b.tune"));
        Call.succeed(folder, "set @b.tune arm.value=73");
        assertTrue(Call.of(folder, "diff @a.tune @b.tune").out().contains("arm.value"));
        assertEquals(3, Call.of(folder, "check @b.tune").exit());
        assertTrue(Call.of(folder, "set @b.tune arm.value=95").err().contains("known from 72 to 90"));
        assertTrue(Call.of(folder, "optimise @b.tune --vary arm=60:80").err().contains("known from 72 to 90"));
        assertEquals(decibels(found), decibels(Call.json(folder, "optimise @b.tune")), 0.01);
        Landscape chart = Landscapes.of(
                DesignEvaluator.evaluate(folder.resolve("a.tune"), new NullProgressMonitor()),
                List.of("arm"),
                new NullProgressMonitor());
        assertEquals(decibels(found), chart.figures().getMax(), 0.01);
        assertEquals(16, chart.runs().size());
        Call.succeed(folder, "set @a.tune tap.locked=true");
        Call.succeed(folder, "export @a.tune --to @a.html");
        assertTrue(Files.readString(folder.resolve("a.html")).contains(chart.title()));
    }

    @Test
    void theExampleFamilyAgreesWithItsDeckWhichTakesAtMostSixtyRuns() {
        Path example = Call.EXAMPLES.resolve("family");
        Design design = Designs.create(
                "Monopole",
                Decks.read(example.resolve("monopole.nec"), 0, folder.resolve("a.tune")),
                Goal.cover(2, new Band(790e6, 960e6)),
                50);
        List.of("rod", "wire").forEach(name -> Dimensions.vary(design, name));
        Evaluation deck = new DesignEvaluator().evaluateWithoutBound(design, List.of(), new NullProgressMonitor());
        FullAssessment solved = new Matching(deck.requireScenario())
                .with(Strategies.installed().get("search"), Map.of("parts", "2"))
                .varying(Variation.of(deck.posed()))
                .run(candidate -> {}, new NullProgressMonitor())
                .candidates()
                .getFirst()
                .assessment();
        assertTrue(
                deck.posed().circumstances().solving().runsOf(0).orElseThrow().count() <= 60);
        JsonObject found =
                best(Call.json(folder, "match " + example.resolve("runs") + " --family --parts 2 --band 790:960MHz"));
        assertEquals(solved.worstEfficiencyDb(), decibels(found), 0.01);
        assertEquals(solved.scenario().setting().sizing().dimensions().get("wire"), dimension(found, "wire"), 0.001);
    }

    @Test
    void anAntennaBetweenFewMembersIsNoSureAnswer() {
        DoubleStream.of(66, 74, 96).forEach(arm -> write("runs/" + arm + ".s1p", arm, 3, 1));
        String text = Call.succeed(
                        folder, "recommend @runs --family --parts 1 --band 840:910MHz --vswr 3 --save @a.tune")
                .out();
        assertTrue(text.contains("Unsure: the odds") && text.contains("Next step: Simulate or measure arm"), text);
        FirstBuilds plan = new DesignEvaluator()
                .evaluateWithoutBound(Designs.load(folder.resolve("a.tune")), List.of(), new NullProgressMonitor())
                .production()
                .firstBuilds();
        FirstBuilds known = new FirstBuilds(
                plan.scenario(), plan.network(), plan.tolerances(), plan.productionTrials(), plan.seed());
        assertTrue(plan.figures(new NullProgressMonitor()).vswr()
                > 1.02 * known.figures(new NullProgressMonitor()).vswr());
    }

    @Test
    void aMissAtTheEndOfARangeNamesThatRange() {
        DoubleStream.of(50, 54, 58).forEach(arm -> write("runs/" + arm + ".s1p", arm, 3, 1));
        String text = Call.succeed(folder, "recommend @runs --family --parts 0 --band 840:910MHz")
                .out()
                .replace('\n', ' ');
        assertTrue(text.contains("Goal missed") && text.contains("arm is at the upper end of 50 to 58"), text);
    }

    /** Of the example's deck, whose second resonance bends the impedance between three lengths of the rod. */
    @Test
    void theDoubtOfACoarseGridCoversItsError() {
        Deck deck = Deck.read(Call.EXAMPLES.resolve("family/monopole.nec"));
        double[] hertz = {790e6, 830e6, 875e6, 920e6, 960e6};
        Function<Map<String, Double>, Solution> solver =
                at -> NecProgram.find().solve(deck.with(at), 0, hertz, new NullProgressMonitor());
        Family family = new Family(
                List.of("rod", "wire"),
                IntStream.range(0, 9)
                        .mapToObj(i -> Map.of("rod", 0.080 + 0.012 * (i / 3), "wire", 0.065 + 0.006 * (i % 3)))
                        .map(at -> new Member("", at, solver.apply(at)))
                        .toList());
        for (Map<String, Double> at :
                List.of(Map.of("rod", 0.086, "wire", 0.068), Map.of("rod", 0.098, "wire", 0.074))) {
            Sweep guess = family.estimate(at, hertz).impedance();
            ToDoubleFunction<Sweep> off = other -> DoubleStream.of(hertz)
                    .map(each -> other.at(each).subtract(guess.at(each)).abs())
                    .max()
                    .orElseThrow();
            assertTrue(off.applyAsDouble(solver.apply(at).impedance())
                    < family.rivalsAt(at, hertz).stream().mapToDouble(off).max().orElseThrow());
        }
    }
}
