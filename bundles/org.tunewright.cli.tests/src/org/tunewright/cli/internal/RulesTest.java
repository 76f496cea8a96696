package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.files.Designs;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Networks;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Every rule holds in every command or is refused, a locked part stays in its place, and a refusal names its cause. */
class RulesTest {
    private static final String MONOPOLE = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868";

    @TempDir
    private Path folder;

    @BeforeEach
    void saveARecommendation() {
        Call.succeed(folder, "recommend " + MONOPOLE + " --board pi --save @a.tune");
    }

    private static List<JsonObject> partsOf(JsonObject result) {
        return result.getAsJsonArray("parts").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<String> kindsOf(JsonObject result) {
        return partsOf(result).stream()
                .map(part -> part.get("kind").getAsString())
                .toList();
    }

    private static List<JsonObject> listed(JsonObject answer, String field) {
        return answer.getAsJsonArray(field).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private void build(String board, int locked, Part... parts) {
        Design design = Designs.load(folder.resolve("a.tune"));
        Networks.setNetwork(design, Network.of(Ladder.of(parts)));
        BoardText.set(design, board, link -> link);
        design.getElements().get(locked).setLocked(true);
        design.getElements().get(locked).setName("Stays");
        Designs.save(design, folder.resolve("a.tune"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "optimise @a.tune",
                "recommend @a.tune",
                "match @a.tune --parts 3",
                "match @a.tune --e-series E12"
            })
    void aLimitOnTheValuesHolds(String command) {
        Call.succeed(folder, "set @a.tune rules.mostInductance=20nH");
        JsonObject answer = Call.json(folder, command);
        List<JsonObject> results = Stream.of("choices", "candidates")
                .filter(answer::has)
                .findAny()
                .map(field -> listed(answer, field))
                .orElse(List.of(answer));
        List<Double> henries = results.stream()
                .flatMap(result -> partsOf(result).stream())
                .filter(part -> "inductor".equals(part.get("kind").getAsString()))
                .map(part -> part.get("value").getAsDouble())
                .toList();
        assertTrue(Collections.max(henries) <= 20.001e-9, henries::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "rules.dcBlock=true, --max-l 1uH, direct current",
        "rules.dcBlock=false, --inductor-q 30, has its own already",
        "rules.dcBlock=false, --min-l 10uH, limits"
    })
    void aRuleThatOtherValuesCannotKeepIsRefused(String rule, String option, String cause) {
        Call.succeed(folder, "set @a.tune " + rule);
        Call refused = Call.of(folder, "optimise @a.tune " + option);
        assertEquals(2, refused.exit());
        assertTrue(refused.err().contains(cause), refused.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "pi"})
    void aLockedLineStaysInARecommendationAndInTheSavedDesign(String board) {
        build(board, 0, new Part.Line(new Cable(50, 0.02, 0.6, 0, 1e9)), new Part.Inductor(Connection.SHUNT, 5e-9));
        JsonObject choice =
                Call.json(folder, "recommend @a.tune --parts 2 --save @b.tune").getAsJsonObject("recommended");
        Element first = Designs.load(folder.resolve("b.tune")).getElements().getFirst();
        assertEquals(
                List.of("line", 3, "Stays", true),
                List.of(kindsOf(choice).getFirst(), kindsOf(choice).size(), first.getName(), first.isLocked()));
        assertEquals(
                choice.get("keptEfficiencyDb"),
                Call.json(folder, "analyze @b.tune").get("keptEfficiencyDb"));
    }

    @Test
    void aLockedResistorStaysAtTheAntenna() {
        build("", 0, new Part.Resistor(Connection.SERIES, 10), new Part.Capacitor(Connection.SHUNT, 1e-12));
        List<JsonObject> found = listed(Call.json(folder, "match @a.tune --keep-locked --parts 4"), "candidates");
        assertEquals(
                Set.of("resistor"),
                found.stream().map(each -> kindsOf(each).getFirst()).collect(Collectors.toSet()));
        assertTrue(Call.succeed(folder, "match @a.tune").err().contains("--keep-locked"));
    }

    @Test
    void aLockedPartOfOneFeedStaysWhileBothAreSearched() throws IOException {
        Path pair;
        try (Stream<Path> examples = Files.list(Call.EXAMPLES.resolve("systems"))) {
            pair = examples.filter(Designs::isDesign)
                    .filter(file -> Feeds.of(Designs.load(file)).size() > 1)
                    .findAny()
                    .orElseThrow();
        }
        Design design = Designs.load(pair);
        Networks.setNetwork(
                design,
                new Network(List.of(Ladder.EMPTY, Ladder.of(new Part.Resistor(Connection.SERIES, 3))), List.of()));
        design.getElements().getFirst().setLocked(true);
        Designs.save(design, folder.resolve("pair.tune"));
        Call.succeed(folder, "recommend @pair.tune --parts 2 --save @b.tune");
        assertEquals(
                new Part.Resistor(Connection.SERIES, 3),
                Networks.networkOf(Designs.load(folder.resolve("b.tune")))
                        .ladders()
                        .getLast()
                        .parts()
                        .getFirst());
    }

    @Test
    void anUnfinishedSearchDrawsNoConclusion() {
        Call early = Call.of(folder, "recommend " + MONOPOLE + " --parts 8 --time-limit 1ms");
        String said = early.out() + early.err();
        assertTrue(said.contains("did not finish within"), said);
        assertFalse(
                Pattern.compile("is needed|would gain|to blame").matcher(said).find(), said);
    }

    @ParameterizedTest
    @CsvSource({
        "--board shunt --dc-block, no free series footprint",
        "--board series --dc-ground, no free shunt footprint"
    })
    void aRefusalNamesTheBoard(String options, String cause) {
        Call refused = Call.of(folder, "recommend " + MONOPOLE + " " + options);
        assertTrue(refused.exit() == 2 && refused.err().contains(cause), refused.err());
    }

    @Test
    void aRefusalNamesTheStock() throws IOException {
        Path kit = Files.createDirectory(folder.resolve("coils"));
        Files.writeString(
                kit.resolve("coil.s2p"),
                IntStream.rangeClosed(1, 40)
                        .mapToObj(step -> {
                            // 10 nH in series between the ports.
                            Complex through = new Complex(100).divide(new Complex(100.5, Math.PI * step));
                            String s11 = (1 - through.getReal()) + " " + -through.getImaginary();
                            String s21 = through.getReal() + " " + through.getImaginary();
                            return String.join(" ", String.valueOf(50 * step), s11, s21, s21, s11);
                        })
                        .collect(Collectors.joining("\n", "# MHz S RI R 50\n", "\n")));
        for (String command : List.of(
                "recommend " + MONOPOLE + " --kit @coils", "match " + MONOPOLE + " --parts 2 --values 10nH,22nH")) {
            Call refused = Call.of(folder, command + " --dc-block");
            assertTrue(
                    refused.exit() == 2 && refused.err().contains("a capacitor in series, and the stock has none"),
                    refused.err());
        }
    }

    /** A resistor lowers the Q, and so widens the band. */
    @Test
    void heatDoesNotWinTheWidestBand() {
        Problem problem = new Problem(
                Sweep.of(new Band(250e6, 350e6), 201, hertz -> new Complex(50, 1000 * (hertz / 300e6 - 300e6 / hertz))),
                new Goal.Widest(300e6, 2),
                50);
        Assessment bare = Assessment.of(problem, Ladder.EMPTY);
        Assessment damped = Assessment.of(problem, Ladder.of(new Part.Resistor(Connection.SERIES, 20)));
        assertTrue(damped.fractionalBandwidth() > bare.fractionalBandwidth());
        assertTrue(damped.cost() > bare.cost());
    }

    @Test
    void standardValuesThatNarrowAKitAreNamed() {
        Call.succeed(folder, "match 18-j42 --band eu868 --parts 2 --values E6 --save @six.tune");
        assertTrue(Call.succeed(folder, "recommend @six.tune --parts 1").err().contains("standard values (E6)"));
    }
}
