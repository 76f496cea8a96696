package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Circuits;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.files.Designs;
import org.tunewright.design.goal.GoalText;
import org.tunewright.design.goal.NamedBand;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.Element;

/** Typed loads, production lots, and what a script relies on. */
class ScriptingTest {
    private static final String WHIP = Call.EXAMPLES.resolve("short-monopole.s1p") + " --band eu868";

    @TempDir
    private Path folder;

    private static double figure(JsonObject result, String name) {
        return result.get(name).getAsDouble();
    }

    private static String lot() {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(unit -> Call.EXAMPLES
                        .resolve("lot/unit-%02d.s1p".formatted(unit))
                        .toString())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "25ohm+25ohm, 50, 0",
        "100||100+1kohm||1kohm, 550, 0",
        "(30ohm+1e+1ohm)||40, 20, 0",
        "10ohm+1uH, 10, 100",
        "100ohm||100pF, 50, -50",
        "1ohm+2uH||2uH, 1, 100"
    })
    void aCircuitHasTheImpedanceOfItsFormula(String text, double resistance, double reactance) {
        assertEquals(
                0,
                Circuits.at(CircuitText.parse(text), 1e8 / (2 * Math.PI))
                        .subtract(new Complex(resistance, reactance))
                        .abs(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "(1ohm+2nH, not closed",
        "1ohm||, is missing",
        "50ohm||3p, none of the units",
        "1ohm+2nH), out of place",
        "2nH||3pF, resistance"
    })
    void aWrongCircuitIsRefusedWithItsCause(String text, String cause) {
        Call call = Call.of(folder, "recommend " + text + " --band ble");
        assertEquals(2, call.exit());
        assertTrue(call.err().contains(cause), call.err());
    }

    @Test
    void aTypedLoadAndSourceHoldInAStopBandAndAfterSaving() {
        JsonObject best = Call.json(
                        folder,
                        "recommend 50 --source 1.8kohm||1.1pF --band eu868 --stop-band 1726:1740MHz@20dB --parts 3 --save @chip.tune")
                .getAsJsonObject("recommended");
        assertTrue(figure(best.getAsJsonArray("stopBands").get(0).getAsJsonObject(), "worstRejectionDb") >= 20);
        assertEquals(figure(best, "worstVswr"), figure(Call.json(folder, "analyze @chip.tune"), "worstVswr"), 1e-9);
    }

    @Test
    void aBalancedDesignIsItsHalfTwice() {
        String rest = " --band nfc --kit 0603 --board shunt,series,shunt=180pF";
        JsonObject half = Call.json(folder, "recommend (0.75ohm+0.6uH)||6pF --source 10 --loaded-q 20" + rest)
                .getAsJsonObject("recommended");
        JsonObject whole = Call.json(
                        folder,
                        "recommend (1.5ohm+1.2uH)||3pF --source 20 --balanced --loaded-q 20 --save @nfc.tune" + rest)
                .getAsJsonObject("recommended");
        assertEquals(figure(half, "worstEfficiencyDb"), figure(whole, "worstEfficiencyDb"), 1e-6);
        String listing = Call.succeed(folder, "analyze @nfc.tune").out();
        assertTrue(listing.contains("R1a") && listing.contains("R1b"), listing);
    }

    @Test
    void aDecidedPartStaysOnItsFootprintBesideAnEqualOne() {
        Call.succeed(
                folder,
                "recommend (1.5ohm+1.2uH)||3pF --band nfc --source 20 --balanced --kit 0603 --board series=2ohm,shunt,shunt,series,shunt=180pF,series=560nH --save @nfc.tune");
        List<Element> parts = Designs.load(folder.resolve("nfc.tune")).getElements();
        assertEquals(
                2,
                parts.stream()
                        .filter(part -> part instanceof CapacitorElement each
                                && Math.abs(each.getCapacitance() - 180e-12) < 1e-15)
                        .count());
        assertEquals(
                List.of(1, 5, 6),
                parts.stream()
                        .filter(Element::isLocked)
                        .map(Footprints::numberOf)
                        .toList());
    }

    @Test
    void theYieldOfALotIsTheMeanOfItsUnitsOwn() {
        JsonObject best = Call.json(
                        folder,
                        "recommend " + lot() + " --units --band us915 --pcb 4-layer --board 3mm,pi --save @lot.tune")
                .getAsJsonObject("recommended");
        List<JsonObject> units =
                Call.json(folder, "analyze @lot.tune --antenna " + lot()).getAsJsonArray("antennas").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList();
        assertEquals(
                units.stream()
                        .mapToDouble(unit -> figure(unit, "yield"))
                        .average()
                        .orElseThrow(),
                figure(best, "yield"),
                0.02);
        assertEquals(
                units.stream()
                        .mapToDouble(unit -> figure(unit, "worstVswr"))
                        .max()
                        .orElseThrow(),
                figure(best, "worstVswr"),
                1e-9);
        assertTrue(figure(best, "yield") > 0.8, "the stray unit does not spoil the network");
        assertTrue(Call.succeed(folder, "analyze @lot.tune").out().contains("unit-17 fails"));
    }

    @ParameterizedTest
    @CsvSource({
        "Bluetooth, ble",
        "Wi-Fi, wifi-2.4",
        "WiFi 5GHz, wifi-5",
        "LoRa 868, eu868",
        "lora-US915, us915",
        "AS923, as923",
        "60 m, 60m",
        "13CM, 13cm"
    })
    void aBandHasItsEverydayNames(String typed, String name) {
        assertEquals(
                NamedBand.find(name).orElseThrow().bands().getFirst(),
                GoalText.targets(typed, 2).getFirst().band());
    }

    @Test
    void aCheckFailsOnTheYieldAndOnARating() {
        assertEquals(
                3, Call.of(folder, "recommend " + WHIP + " --parts 1 --check").exit());
        Call.succeed(folder, "recommend " + WHIP + " --parts 2 --check --save @a.tune");
        Call.succeed(folder, "set @a.tune L1.voltageRating=5V");
        assertEquals(0, Call.of(folder, "analyze @a.tune --check --power 1mW").exit());
        assertEquals(3, Call.of(folder, "analyze @a.tune --check --power 10W").exit());
    }

    @Test
    void aBatchGivesStreamedJsonAsAnObject() throws IOException {
        Path sweep = Files.writeString(folder.resolve("a.s1p"), "# MHz S RI R 50\n100 0.1 0.2\n200 0.1 0.3\n");
        StringWriter out = new StringWriter();
        String line = new Gson().toJson(List.of("inspect", sweep.toString()));
        new BatchCommand(new Terminal(out, new StringWriter()), new StringReader(line)).call();
        assertEquals(
                Call.json(folder, "inspect @a.s1p"),
                JsonParser.parseString(out.toString()).getAsJsonObject().get("result"));
    }

    @Test
    void aBatchSurvivesFaultsAndNamesTheirPlace() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.s1p"), "# MHz S RI R 50\n100 0.1 0.2\n200 0.1\n");
        StringWriter out = new StringWriter();
        String lines = "not json\n[]\n" + new Gson().toJson(List.of("inspect", cut.toString()))
                + "\n[\"batch\"]\n[\"limits\", \"--q\", \"19.2\"]\n";
        new BatchCommand(new Terminal(out, new StringWriter()), new StringReader(lines)).call();
        List<JsonObject> answers = out.toString()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
        assertEquals(
                List.of(2, 2, 2, 2, 0),
                answers.stream().map(answer -> answer.get("exit").getAsInt()).toList());
        JsonObject error = answers.get(2).getAsJsonObject("result").getAsJsonObject("error");
        assertEquals(
                List.of(cut.toString(), "3"),
                List.of(error.get("file").getAsString(), error.get("line").getAsString()));
        assertEquals(Call.json(folder, "limits --q 19.2"), answers.getLast().get("result"));
    }
}
