package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A KiCad board is read as it is drawn. From the antenna the example has C1 in shunt, R1 in series and C2 in shunt. */
class RolesTest {
    private static final String ASK = "recommend 18-j42 --band eu868 --board @radio.kicad_pcb";

    @TempDir
    private Path folder;

    private String draw(String... values) throws IOException {
        String text = Files.readString(Call.EXAMPLES.resolve("layout/radio.kicad_pcb"));
        List<String> references = List.of("C1", "R1", "C2");
        for (int i = 0; i < values.length; i++) {
            text = text.replaceFirst(
                    "(?s)(reference \"" + references.get(i) + "\".*?fp_text value )\"[^\"]*\"",
                    "$1\"" + values[i] + "\"");
        }
        Files.writeString(folder.resolve("radio.kicad_pcb"), text);
        return text;
    }

    private static String column(JsonElement objects, String field) {
        return objects.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.has(field))
                .map(each -> each.get(field).getAsString())
                .collect(Collectors.joining(" "));
    }

    private double vswrOf(String command) {
        return Call.json(folder, command)
                .getAsJsonObject("recommended")
                .get("worstVswr")
                .getAsDouble();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DNP|0R|DNP||free free free",
                "1p5|0R|1pF||kept free radio",
                "DNP|2n7|1pF||free radio radio",
                "1pF|2.7nH|1pF||kept kept kept",
                "1pF|2.7nH|1pF|--free c1,R1|free free radio",
                "1pF|2.7nH|1pF|--free all --keep R1|free kept free",
                "DNP|0R|DNP|--keep R1|free kept free",
                "DNP|2.7nH|DNP|--keep C2|free radio radio"
            })
    void onlyFootprintsWithoutAValueAreFree(String first, String second, String third, String wishes, String roles)
            throws IOException {
        draw(first, second, third);
        assertEquals(
                roles,
                column(
                        Call.json(folder, "board @radio.kicad_pcb " + Objects.toString(wishes, ""))
                                .get("items"),
                        "role"));
    }

    @Test
    void theRadiosOwnNetworkIsInTheCircuitOnlyWithItsPinAndIsNeverWritten() throws IOException {
        String drawn = draw("DNP", "4.7nH", "3.3pF");
        JsonObject front = Call.json(folder, ASK + " --save @a.tune").getAsJsonObject("recommended");
        assertEquals("C1", column(front.get("footprints"), "name"));
        assertEquals("C1", column(Call.json(folder, "analyze @a.tune").get("parts"), "name"));
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        String copy = Files.readString(folder.resolve("copy.kicad_pcb"));
        assertEquals(
                drawn.substring(0, drawn.indexOf("reference \"C1\"")),
                copy.substring(0, copy.indexOf("reference \"C1\"")));

        // The same parts typed by hand are the oracle for those that were read. In a real series they would have
        // its offset, which a drawn part of unknown make has not.
        Call.succeed(folder, ASK + " --kit 0402 --source 50 --save @pin.tune");
        JsonObject pin = Call.json(folder, "analyze @pin.tune");
        assertTrue(column(pin.get("parts"), "name").endsWith("R1 C2"));
        String board = Call.succeed(folder, "set @pin.tune")
                .out()
                .lines()
                .filter(line -> line.strip().startsWith("board "))
                .findAny()
                .orElseThrow()
                .strip()
                .split(" +")[1];
        assertTrue(board.matches(".*series@R1=4.7nH,.*shunt@C2=3.3pF.*"), board);
        assertEquals(pin.get("worstVswr").getAsDouble(), vswrOf("recommend @pin.tune --board " + board), 1e-6);

        Call.succeed(folder, "set @a.tune sourceReactance=-20");
        assertEquals("C1 R1 C2", column(Call.json(folder, "analyze @a.tune").get("parts"), "name"));
        Call.succeed(folder, "set @a.tune sourceReactance=0");
        assertEquals(
                front.get("worstVswr").getAsDouble(),
                Call.json(folder, "analyze @a.tune").get("worstVswr").getAsDouble(),
                1e-9);
    }

    @Test
    void aBoardWithNothingFreeAsksWhatMayChange() throws IOException {
        draw("1pF", "2.7nH", "1.5pF");
        for (String command : List.of(ASK, ASK.replace("recommend", "match"))) {
            Call call = Call.of(folder, command);
            assertEquals(2, call.exit());
            assertTrue(
                    call.err().contains("C1 1 pF, R1 2.7 nH, C2 1.5 pF")
                            && call.err().contains("--free C1"),
                    call.err());
        }
        assertTrue(Call.of(folder, ASK + " --free L9").err().contains("\"L9\" is no footprint"));
        assertEquals(
                2,
                Call.of(folder, "recommend 18-j42 --band eu868 --board pi --free C1")
                        .exit());
    }

    @Test
    void aKeptLinkIsTheSameCircuitAsAFreeOneAndADesignStoresTheWish() throws IOException {
        draw("DNP", "0R", "DNP");
        assertEquals(vswrOf(ASK + " --parts 0"), vswrOf(ASK + " --parts 0 --keep R1"), 1e-9);
        Call.succeed(folder, ASK + " --keep R1 --save @a.tune");
        assertEquals(
                "C1 C2",
                column(
                        Call.json(folder, "recommend @a.tune")
                                .getAsJsonObject("recommended")
                                .get("footprints"),
                        "name"));
        assertEquals(
                "C1 R1 C2",
                column(
                        Call.json(folder, "recommend @a.tune --free R1")
                                .getAsJsonObject("recommended")
                                .get("footprints"),
                        "name"));
    }

    @Test
    void aDesignsOwnExportStaysFreeAndAnyOtherNewValueIsKept() throws IOException {
        draw("DNP", "0R", "DNP");
        double best = vswrOf(ASK + " --save @a.tune");
        Call.succeed(folder, "export @a.tune --to @copy.kicad_pcb");
        Files.copy(
                folder.resolve("copy.kicad_pcb"),
                folder.resolve("radio.kicad_pcb"),
                StandardCopyOption.REPLACE_EXISTING);
        assertEquals(best, Call.json(folder, "analyze @a.tune").get("worstVswr").getAsDouble(), 1e-9);
        assertEquals(best, vswrOf("recommend @a.tune"), 1e-9);
        draw("DNP", "100pF", "DNP");
        assertEquals(
                "C1 C2",
                column(
                        Call.json(folder, "recommend @a.tune")
                                .getAsJsonObject("recommended")
                                .get("footprints"),
                        "name"));
    }

    @Test
    void whatAChangeDoesToThePinIsSaid() throws IOException {
        // This load has about the right conductance, so one coil to ground matches it.
        draw("6.8pF", "100pF", "6.8pF");
        String warnings = Call.succeed(
                        folder, "recommend 30-j30 --band eu868 --board @radio.kicad_pcb --free all --parts 1")
                .err();
        assertTrue(warnings.contains("removes the DC block"), warnings);
        assertTrue(warnings.contains("grounds the pin of U1"), warnings);
        assertTrue(warnings.contains("the second is") && warnings.contains("the third is"), warnings);
        assertFalse(Call.succeed(folder, "recommend 30-j30 --band eu868 --board @radio.kicad_pcb --free C1")
                .err()
                .matches("(?s).*(DC block|grounds the pin).*"));
    }
}
