package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.files.Designs;

/** The board in every command. */
class BoardTest {
    private static final String MONOPOLE = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868";
    private static final String ON_BOARD = MONOPOLE + " --pcb 4-layer --board 8mm,pi";

    @TempDir
    private Path folder;

    private static double number(JsonObject result, String field) {
        return result.get(field).getAsDouble();
    }

    private static List<String> fitsOf(JsonObject result) {
        return result.getAsJsonArray("footprints").asList().stream()
                .map(each -> each.getAsJsonObject()
                        .getAsJsonObject("fit")
                        .get("kind")
                        .getAsString())
                .toList();
    }

    private JsonObject recommended(String arguments) {
        return Call.json(folder, "recommend " + arguments).getAsJsonObject("recommended");
    }

    /** A matched two-port from 0.8 to 1 GHz. */
    private void writeTwoPort(String name, double transmission) throws IOException {
        Files.writeString(
                folder.resolve(name),
                Stream.of(800, 900, 1000)
                        .map(mhz -> mhz + " 0 0 " + transmission + " 0 " + transmission + " 0 1e-6 0\n")
                        .collect(Collectors.joining("", "# MHz S RI R 50\n", ""))
                        .replace(" 0 0 ", " 1e-6 0 "));
    }

    @Test
    void partsForTheTerminalsFailOnTheBoardAsTheWarningSaysAndItsOwnPartsDoNot() {
        JsonObject plain = Call.json(folder, "recommend " + MONOPOLE + " --board pi --save @a.tune");
        Call.succeed(folder, "set @a.tune pcb=4-layer board=5mm,pi");
        double lost = number(plain.getAsJsonObject("recommended"), "worstEfficiencyDb")
                - number(Call.json(folder, "analyze @a.tune"), "worstEfficiencyDb");
        Matcher said = Pattern.compile("lose ([\\d.]+) dB more.*--pcb")
                .matcher(plain.get("warnings").toString());
        assertTrue(said.find() && lost > 3);
        assertEquals(lost, Double.parseDouble(said.group(1)), 0.15);
        assertTrue(number(recommended("@a.tune"), "keptEfficiencyDb") > -1);
    }

    @Test
    void aSavedDesignKeepsEachPartOnItsFootprint() throws IOException {
        JsonObject choice = recommended(ON_BOARD + " --save @a.tune");
        JsonObject again = Call.json(folder, "analyze @a.tune");
        assertEquals(List.of("inductor", "inductor", "open"), fitsOf(choice));
        Stream.of("footprints", "worstEfficiencyDb", "keptEfficiencyDb", "yield")
                .forEach(field -> assertEquals(choice.get(field), again.get(field), field));
        assertTrue(Files.readString(folder.resolve("a.tune")).contains("urn:tunewright:design:5"));
        Call.succeed(folder, "export @a.tune --to @a.html");
        Stream.of("8mm,pi on 4-layer", "The board", "not fitted", "8 mm")
                .forEach(text -> assertTrue(
                        assertDoesNotThrow(() -> Files.readString(folder.resolve("a.html")))
                                .contains(text),
                        text));
    }

    @Test
    void aLoneShuntPartCanTakeEitherFootprint() {
        Call.succeed(folder, "recommend " + ON_BOARD + " --parts 1 --save @a.tune");
        Set<Double> efficiencies = new HashSet<>();
        for (int footprint : new int[] {1, 3}) {
            Call.succeed(folder, "set @a.tune L1.footprint=" + footprint);
            JsonObject result = Call.json(folder, "analyze @a.tune");
            assertEquals("inductor", fitsOf(result).get(footprint - 1));
            efficiencies.add(number(result, "worstEfficiencyDb"));
        }
        assertEquals(2, efficiencies.size());
    }

    @Test
    void aTwoPortCostsItsLossAndItsDesignOpensWithoutIt() throws IOException {
        writeTwoPort("pad.s2p", 0.5);
        JsonObject behind = recommended(ON_BOARD + "," + folder.resolve("pad.s2p") + " --parts 2 --save @a.tune");
        assertEquals(
                number(recommended(ON_BOARD + " --parts 2"), "worstEfficiencyDb") - 6.02,
                number(behind, "worstEfficiencyDb"),
                0.5);
        writeTwoPort("pad.s2p", 0.25);
        assertEquals(
                number(behind, "worstEfficiencyDb") - 6.0206,
                number(Call.json(folder, "analyze @a.tune"), "worstEfficiencyDb"),
                1e-3);
        Files.delete(folder.resolve("pad.s2p"));
        JsonObject alone = Call.json(folder, "analyze @a.tune");
        assertEquals(behind.get("worstEfficiencyDb"), alone.get("worstEfficiencyDb"));
        assertTrue(alone.get("warnings").toString().contains("The copy of the two-port"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"recommend", "match"})
    void aDecidedPartIsListedInItsPlaceAndIsNotCounted(String command) {
        JsonObject answer = Call.json(
                folder,
                command + " " + MONOPOLE
                        + " --pcb 4-layer --board 3mm,series=2.2ohm,series,shunt,series=100pF --parts 2 --save @a.tune");
        JsonObject best = answer.has("recommended")
                ? answer.getAsJsonObject("recommended")
                : answer.getAsJsonArray("candidates").get(0).getAsJsonObject();
        List<Double> values = best.getAsJsonArray("parts").asList().stream()
                .map(part -> number(part.getAsJsonObject(), "value"))
                .toList();
        assertEquals(
                List.of(4, 2.2, 100e-12, 2),
                List.of(
                        values.size(),
                        values.getFirst(),
                        values.getLast(),
                        fitsOf(best).size()));
        assertEquals(
                best.get("worstEfficiencyDb"),
                Call.json(folder, "analyze @a.tune").get("worstEfficiencyDb"));
        assertEquals(
                "3mm,series=2.2ohm,series,shunt,series=100pF", BoardText.of(Designs.load(folder.resolve("a.tune"))));
    }

    @Test
    void aLossyCableCountsWithItsStandingWaves() {
        // Total loss on a mismatched line: (a² - |Γ|²) / (a (1 - |Γ|²)), with a the matched loss as a ratio.
        double a =
                Math.pow(10, 25 * number(Call.json(folder, "track --cable RG-213 --at 14MHz"), "lossDbPerMetre") / 10);
        double reflected = Math.pow(450.0 / 550, 2);
        JsonObject best = Call.json(folder, "match 500+j0 --band 13.999:14.001MHz --board 25m/RG-213 --parts 2")
                .getAsJsonArray("candidates")
                .get(0)
                .getAsJsonObject();
        assertEquals(
                -10 * Math.log10((a * a - reflected) / (a * (1 - reflected))), number(best, "worstEfficiencyDb"), 1e-3);
    }

    @Test
    void eachFeedHasItsOwnBoard() {
        JsonArray feeds = recommended(Call.EXAMPLES.resolve("systems/two-feeds.tune")
                        + " --pcb 4-layer --board 2=12mm,shunt,series --board 5mm,pi --save @a.tune")
                .getAsJsonArray("feeds");
        assertEquals(
                List.of(3, 2),
                feeds.asList().stream()
                        .map(feed -> fitsOf(feed.getAsJsonObject()).size())
                        .toList());
        assertEquals(
                feeds.get(1).getAsJsonObject().get("worstEfficiencyDb"),
                Call.json(folder, "analyze @a.tune")
                        .getAsJsonArray("feeds")
                        .get(1)
                        .getAsJsonObject()
                        .get("worstEfficiencyDb"));
    }

    @Test
    void theBoundIsForWhatTheFirstFootprintSees() throws IOException {
        writeTwoPort("pad.s2p", 0.5);
        String wide = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band 810:950MHz";
        double bare = number(Call.json(folder, "bound " + wide), "vswr");
        assertTrue(number(Call.json(folder, "bound " + wide + " --board " + folder.resolve("pad.s2p") + ",pi"), "vswr")
                < 1 + (bare - 1) / 2);
        assertEquals(
                bare, number(Call.json(folder, "bound " + wide + " --board pi," + folder.resolve("pad.s2p")), "vswr"));
    }

    @Test
    void aTrapThatHangsOnItsStraysHasAWideFirstBuild() {
        // 3.9 pF resonates with its own 0.4 nH and a via of 0.25 nH near 3.16 GHz.
        String trap = "recommend 50+j0 --band 2.4:2.5GHz --pcb 4-layer --parts 0 --board shunt=";
        assertTrue(doubtCostOf(trap + "3.9pF") > 0.5);
        assertTrue(doubtCostOf(trap + "0.3pF") < 0.1);
    }

    private double doubtCostOf(String line) {
        JsonObject choice = Call.json(folder, line).getAsJsonObject("recommended");
        return number(choice, "keptEfficiencyDb") - number(choice.getAsJsonObject("firstBuild"), "efficiencyDb");
    }

    @Test
    void retuningRemovesTheBoardToo() {
        Call.succeed(folder, "recommend " + ON_BOARD + " --save @a.tune");
        Call.succeed(folder, "export @a.tune --to @built.s1p");
        Call.succeed(folder, "retune @a.tune @built.s1p --save @b.tune");
        Stream.of("worstEfficiencyDb", "shareOfLimit")
                .filter(field ->
                        !Call.json(folder, "analyze @a.tune").get(field).isJsonNull())
                .forEach(field -> assertEquals(
                        number(Call.json(folder, "analyze @a.tune"), field),
                        number(Call.json(folder, "analyze @b.tune"), field),
                        0.02));
    }

    @Test
    void aNetworkOffItsBoardHasNoFiguresButGetsARecommendation() {
        Call.succeed(folder, "recommend " + ON_BOARD + " --save @a.tune");
        Call.succeed(folder, "set @a.tune L1.shunt=false");
        for (String command :
                List.of("analyze @a.tune", "export @a.tune --to @a.s1p", "optimise @a.tune", "tolerance @a.tune")) {
            Call refused = Call.of(folder, command);
            assertTrue(
                    refused.exit() == 2 && refused.err().contains("L2 finds none in series behind L1"), refused.err());
        }
        assertEquals(3, fitsOf(recommended("@a.tune")).size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pcb 4-layer --board 8,pi|length \"8\" needs a unit",
                "--pcb height=1.6,er=4.4|height \"1.6\" needs a unit",
                "--pcb height=0.2mm,er=0.44|permittivity er must be from 1",
                "--pcb 4-layer,pad=0.05|pad must be from",
                "--pcb 5-layer|Unknown PCB \"5-layer\"",
                "--pcb impedance=50|needs both its impedance and its eeff",
                "--pcb 4-layer --board 8mm/20mm,pi|width 20mm is too wide",
                "--pcb height=5mm,er=10,width=80mm --board 8mm,pi|resonates across",
                "--board 8mm,pi|track of 8mm needs a cross-section",
                "--board 3m/RG-999,pi|Unknown cable \"RG-999\"",
                "--board series=100,pi|\"series=100\" needs its unit",
                "--board 2=pi|port 2, which is no feed",
                "--board @gain.s2p|gain.s2p has gain",
                "--board @none.s2p|none.s2p: There is no such file",
                "--board @pad.s2p --stop-band 1001:1010MHz@10dB|pad.s2p (0.8-1 GHz) misses the band"
            })
    void badInputNamesItsItemAndTheCause(String options, String cause) throws IOException {
        writeTwoPort("gain.s2p", 2);
        writeTwoPort("pad.s2p", 0.9);
        Call refused = Call.of(folder, "recommend " + MONOPOLE + " " + options);
        assertTrue(refused.exit() == 2 && refused.err().contains(cause), refused.err());
    }
}
