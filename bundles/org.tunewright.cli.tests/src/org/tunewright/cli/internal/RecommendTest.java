package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.files.Designs;
import org.tunewright.design.posing.Posing;
import org.tunewright.design.posing.Task;
import org.tunewright.design.stock.KitText;
import org.tunewright.model.Design;

class RecommendTest {
    private static final String MONOPOLE =
            Call.EXAMPLES.resolve("short-monopole.s1p").toString();

    @TempDir
    private Path folder;

    private static JsonObject recommended(JsonObject answer) {
        return answer.getAsJsonObject("recommended");
    }

    private static List<JsonObject> partsOf(JsonObject choice) {
        return choice.getAsJsonArray("parts").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void aSavedRecommendationGivesTheSameFiguresEverywhere() throws IOException {
        JsonObject choice =
                recommended(Call.json(folder, "recommend DIPOLE --band 297:303MHz --board t --save @a.tune"));
        double kept = choice.get("keptEfficiencyDb").getAsDouble();
        JsonObject analysed = Call.json(folder, "analyze @a.tune");
        JsonObject built = Call.json(folder, "tolerance @a.tune");
        assertEquals(
                List.of(kept, kept),
                Stream.of(analysed, built)
                        .map(result -> result.get("keptEfficiencyDb").getAsDouble())
                        .toList());
        assertEquals(
                List.of(choice.get("yield"), choice.get("yield"), choice.get("shareOfLimit")),
                List.of(
                        analysed.get("yield"),
                        built.getAsJsonObject("yield").get("share"),
                        analysed.get("shareOfLimit")));
        Call.succeed(folder, "export @a.tune --to @a.html");
        String report = Files.readString(folder.resolve("a.html"));
        Stream.of(
                        "deliver at least " + Figures.decibels(kept),
                        "0603 chip parts",
                        "Where the decibels go",
                        "The lowest VSWR against the band")
                .forEach(text -> assertTrue(report.contains(text), text));
        Design stored = Designs.load(folder.resolve("a.tune"));
        assertEquals(List.of("0603", "t"), List.of(KitText.of(stored), BoardText.of(stored)));
    }

    /**
     * Five parts hold the limit, so the row of six shows the most efficient network. The search also knows six that hold
     * it at -1.99 dB, among many that end a little lower.
     */
    @Test
    void findsThePapersDipoleItsBestKnownSixParts() {
        JsonObject six = Call.json(folder, "recommend DIPOLE --band 286.5:313.5MHz --save @a.tune")
                .getAsJsonArray("choices")
                .asList()
                .getLast()
                .getAsJsonObject();
        assertEquals(6, partsOf(six).size());
        assertTrue(six.get("keptEfficiencyDb").getAsDouble() > -1.78, six::toString);

        IProgressMonitor monitor = new NullProgressMonitor();
        Path file = folder.resolve("a.tune");
        Design design = Designs.load(file);
        FullScenario scenario = new Posing()
                .pose(design, Task.filling(design.getKit(), file, warning -> {}), monitor)
                .requireScenario();
        Kit kit = scenario.allowed().kit().orElseThrow();
        Outcome found = new Matching(scenario)
                .with(Strategies.installed().get("search"), Map.of("parts", "6"))
                .run(candidate -> {}, monitor);
        assertTrue(found.candidates().stream()
                .map(Candidate::ladder)
                .filter(ladder -> ladder.parts().size() == 6)
                .map(ladder -> new Tolerances(
                                scenario,
                                ladder,
                                ladder.parts().stream()
                                        .map(part ->
                                                kit.itemOf(part).orElseThrow().tolerance())
                                        .toList())
                        .build(design.getStudy().getTrials(), design.getStudy().getSeed(), monitor))
                .anyMatch(built -> built.yield().share() >= 0.9 && built.keptEfficiencyDb() > -2));
    }

    @Test
    void emptyFootprintsAreInThePartsListAndTheSchematic() throws IOException {
        Call.succeed(folder, "recommend 18-j42 --band ble --board series,shunt,series,shunt --parts 1 --save @a.tune");
        Call.succeed(folder, "export @a.tune --to @a.csv --what parts");
        Call.succeed(folder, "export @a.tune --to @a.svg");
        for (String name : List.of("a.csv", "a.svg")) {
            String text = Files.readString(folder.resolve(name));
            assertTrue(text.contains("not fitted") && text.contains("0 ohm link"), text);
        }
    }

    @Test
    void saysWhenNoNetworkIsNeededUnlessARuleAsksForOne() {
        JsonObject answer = Call.json(folder, "recommend 45+j8 --band 2.44GHz");
        assertEquals(List.of(), partsOf(recommended(answer)));
        assertTrue(answer.get("reason").getAsString().startsWith("No network is needed"));
        assertEquals("[]", answer.get("warnings").toString());
        assertEquals(
                "capacitor",
                partsOf(recommended(Call.json(folder, "recommend 45+j8 --band ble --dc-block --parts 2")))
                        .getFirst()
                        .get("kind")
                        .getAsString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DIPOLE --band 260:345MHz --parts 2|The antenna is to blame",
                "DIPOLE --band 286.5:313.5MHz --parts 2|found no network that holds VSWR 2",
                "5-j300 --band 433.9MHz --vswr 1.2 --kit wound --parts 2|The tolerances are to blame"
            })
    void namesWhatIsToBlame(String arguments, String blame) {
        String reason =
                Call.json(folder, "recommend " + arguments).get("reason").getAsString();
        assertTrue(reason.contains(blame) && reason.contains("would help"), reason);
    }

    @Test
    void aVendorFolderIsAKitThatMovesWithTheDesign() throws IOException {
        Path kit = Files.createDirectory(folder.resolve("reels"));
        for (int nanohenries : new int[] {15, 18, 22, 24, 27, 33, 39, 47}) {
            Ladder part = Ladder.of(new Part.Real(
                    new Part.Inductor(Connection.SERIES, 0.95e-9 * nanohenries, Loss.ofQ(70)),
                    6e9,
                    0.1e-12,
                    Optional.empty()));
            Files.write(
                    kit.resolve("XL" + nanohenries + "NG_series.s2p"),
                    Stream.concat(
                                    Stream.of("# MHz S RI R 50"),
                                    IntStream.rangeClosed(1, 100).mapToObj(step -> {
                                        Scattering s = part.scattering(step * 20e6, 50);
                                        return step * 20
                                                + Stream.of(s.s11(), s.s21(), s.s21(), s.s22())
                                                        .map(value ->
                                                                " " + value.getReal() + " " + value.getImaginary())
                                                        .collect(Collectors.joining());
                                    }))
                            .toList());
        }
        Files.createDirectory(folder.resolve("designs"));
        JsonObject choice = recommended(Call.json(
                folder, "recommend " + MONOPOLE + " --band eu868 --kit @reels --board pi --save @designs/a.tune"));
        assertTrue(choice.get("keptEfficiencyDb").getAsDouble() > -0.6, choice::toString);
        partsOf(choice)
                .forEach(part -> assertEquals(
                        "XL" + Math.round(1e9 * part.get("value").getAsDouble()) + "NG",
                        part.get("partNumber").getAsString()));
        assertEquals(choice, recommended(Call.json(folder, "recommend @designs/a.tune")));
        assertEquals(
                choice.get("keptEfficiencyDb"),
                Call.json(folder, "analyze @designs/a.tune").get("keptEfficiencyDb"));
    }

    @Test
    void optimisingStaysOnTheKit() {
        JsonObject choice =
                recommended(Call.json(folder, "recommend " + MONOPOLE + " --band eu868 --parts 2 --save @a.tune"));
        Call.succeed(folder, "set @a.tune L2.inductance=20.5nH");
        assertEquals(
                partsOf(choice).getLast().get("value"),
                partsOf(Call.json(folder, "optimise @a.tune")).getLast().get("value"));
    }

    @Test
    void matchPointsToRecommendWhenItsBestCannotBeBuilt() {
        String warnings =
                Call.succeed(folder, "match DIPOLE --band 286.5:313.5MHz").err();
        assertTrue(
                warnings.contains("cannot be bought")
                        && warnings.contains("too touchy")
                        && warnings.contains("recommend"),
                warnings);
    }

    @Test
    void namesWorkWhereverABandIsTakenAndJoinWhereTheyOverlap() {
        assertEquals(
                "[{\"low\":7.91E8,\"high\":8.7E8}]",
                Call.json(
                                folder,
                                "match " + MONOPOLE
                                        + " --band lte-20 --band 850:863MHz --band EU868 --strategy double-tuned")
                        .getAsJsonArray("candidates")
                        .get(0)
                        .getAsJsonObject()
                        .get("bands")
                        .toString());
        assertTrue(Call.json(folder, "bands").getAsJsonArray("bands").size() >= 40);
        assertEquals(3, Call.json(folder, "kits").getAsJsonArray("kits").size());
        assertTrue(Call.succeed(folder, "kits").out().contains("Q 55 at 900 MHz"));
    }

    @Test
    void showsProgressToAPersonAndClearsIt() {
        StringWriter err = new StringWriter();
        assertEquals(
                0,
                Tunewright.execute(
                        new Terminal(new StringWriter(), err, true),
                        "recommend",
                        "18-j42",
                        "--band",
                        "40m",
                        "--parts",
                        "2"));
        assertTrue(err.toString().contains("So far 2 parts") && err.toString().endsWith(" \r"), err::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DIPOLE --band wifi-2.5|nearest names are wifi-2.4",
                "DIPOLE --band 41m|40m",
                "18-j42 --band ble --kit 0403|nearest first, are 0402",
                "18-j42 --band ble --kit @|holds no .s2p file",
                "DIPOLE --band ble|outside the antenna's data",
                "-5+j3 --band ble|is negative",
                "0-j40 --band ble|is zero",
                "DIPOLE|Give the band",
                "18-j42 --band ble --board tea|Unknown footprint",
                "18-j42 --band lte-1|several bands",
                "18-j42 --band ble --board shunt --dc-block|direct current",
                "18-j42 --band ble --parts 9|number of parts"
            })
    void refusesBadInputWithItsCause(String arguments, String cause) {
        Call call = Call.of(folder, "recommend " + arguments);
        assertEquals(2, call.exit(), call.err());
        assertTrue(call.err().contains(cause), call.err());
    }

    @Test
    void centringKeepsToThePartRules() {
        Call.succeed(folder, "match DIPOLE --band 295:305MHz --strategy search --parts 2 --save @a.tune");
        Call.succeed(folder, "set @a.tune L1.inductance=17nH");
        Function<String, Double> centred = design -> Call.json(folder, "tolerance " + design + " --centre --trials 500")
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject()
                .get("value")
                .getAsDouble();
        double free = centred.apply("@a.tune");
        Call.succeed(folder, "set @a.tune rules.mostInductance=18nH");
        assertTrue(free > 18e-9 && centred.apply("@a.tune") <= 18.0001e-9, () -> "Without rules: " + free);
    }

    @Test
    void theReportPrintsTheMarkersAndWhereThePowerGoes() throws IOException {
        Design design = Designs.load(Call.EXAMPLES.resolve("short-monopole.tune"));
        design.getMarkers().add(863.5e6);
        Designs.save(design, folder.resolve("a.tune"));
        Call.succeed(folder, "export @a.tune --to @a.html");
        String report = Files.readString(folder.resolve("a.html"));
        assertTrue(report.contains("<td>863.5 MHz</td>") && report.contains("Heat in L2"));
    }

    /** The VSWRs are those that the release of each format gave. The trap of format 2 has a vendor's half, whose data end at 500 MHz. */
    @ParameterizedTest
    @CsvSource({"format-1.tune, 62.95832", "format-2.tune, 64.49551"})
    void storedDesignsGiveWhatTheyGave(String fixture, double vswr) throws IOException {
        Files.copy(Path.of("../org.tunewright.design.tests/fixtures", fixture), folder.resolve("a.tune"));
        assertEquals(vswr, Call.json(folder, "analyze @a.tune").get("worstVswr").getAsDouble(), 1e-5 * vswr);
        Call.succeed(folder, "tolerance @a.tune --trials 100");
        Call.succeed(folder, "export @a.tune --to @a.html");
    }
}
