package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.files.Designs;
import org.tunewright.design.links.Links;
import org.tunewright.model.Design;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** A folder of designs, as `check`, `diff` and `set` see it. */
class ProjectsTest {
    private static final String HOSTILE = "<b>&\"x\"]]></b>";

    @TempDir
    private Path folder;

    @BeforeEach
    void makeADesignThatPasses() throws IOException {
        Files.writeString(folder.resolve("a.s1p"), "# MHz Z RI R 1\n800 75 0\n1000 75 0\n");
        Files.writeString(folder.resolve("b.s1p"), "# MHz Z RI R 1\n800 150 0\n1000 150 0\n");
        Files.copy(Call.EXAMPLES.resolve("short-monopole.s1p"), folder.resolve("whip.s1p"));
        Call.succeed(folder, "recommend @a.s1p --band 890:910MHz --parts 0 --save @a.tune");
    }

    /** VSWR 1.5 reflects a fifth of the wave, and VSWR 2 a third. */
    @Test
    void theMarginIsThatOfTheReturnLoss() {
        JsonObject design =
                Call.json(folder, "check @.").getAsJsonArray("designs").get(0).getAsJsonObject();
        assertEquals(20 * Math.log10(5.0 / 3), design.get("marginDb").getAsDouble(), 1e-9);
        Call.json(folder, "analyze @a.tune")
                .asMap()
                .forEach((field, value) -> assertEquals(value, design.get(field), field));
    }

    @Test
    void eachFaultGetsItsLineAndTheRestAreChecked() throws IOException, ParserConfigurationException, SAXException {
        List<String> lines = Files.readAllLines(folder.resolve("a.tune"));
        Files.write(folder.resolve("cut.tune"), lines.subList(0, 4));
        Files.copy(
                folder.resolve("a.tune"),
                Files.createDirectory(folder.resolve("moved")).resolve("lost.tune"));
        Files.copy(
                folder.resolve("a.tune"),
                Files.createDirectory(folder.resolve(".git")).resolve("hidden.tune"));
        Files.copy(folder.resolve("a.tune"), folder.resolve("fails.tune"));
        Call.succeed(folder, "set @fails.tune vswrLimit=1.2 name=" + HOSTILE + " notes=" + HOSTILE);
        assertEquals(3, Call.of(folder, "check @a.tune @fails.tune").exit());
        lines.add(3, "<<<<<<< HEAD");
        Files.write(folder.resolve("both.tune"), lines);
        Files.createDirectory(folder.resolve("empty"));

        Call call = Call.of(folder, "check @. @empty --junit @j.xml --to @o.html");
        assertEquals(2, call.exit());
        assertTrue(call.out().contains("1 passes, 1 fails, 4 cannot be checked"), call.out());
        for (String words : List.of(
                "both.tune, line 4: The design has the markers of a merge conflict",
                "cut.tune, line",
                "lost.tune: A linked file is lost",
                "empty: There is no design")) {
            assertTrue(call.err().contains(words), call.err());
        }
        Document results = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("j.xml").toFile());
        assertEquals(
                List.of(6, 1, 4),
                Stream.of("testcase", "failure", "error")
                        .map(tag -> results.getElementsByTagName(tag).getLength())
                        .toList());
        assertTrue(results.getDocumentElement().getTextContent().contains(HOSTILE));
        String page = Files.readString(folder.resolve("o.html"));
        assertTrue(page.contains("&lt;b&gt;&amp;") && !page.contains(HOSTILE));
    }

    @Test
    void aCopyDoesNotPassForASweepThatIsGoneOrDamaged() throws IOException {
        Files.writeString(folder.resolve("a.s1p"), "# MHz Z RI R 1\n800 75\n");
        assertEquals(2, Call.of(folder, "check @.").exit());
        assertEquals(2, Call.of(folder, "analyze @a.tune --check").exit());
        Files.delete(folder.resolve("a.s1p"));
        assertEquals(2, Call.of(folder, "analyze @a.tune --check").exit());
        assertEquals(0, Call.of(folder, "analyze @a.tune").exit());
        assertEquals(
                3, Call.of(folder, "analyze @a.tune --check --antenna @b.s1p").exit());
    }

    @Test
    void resultsReplaceNoInput() throws IOException {
        String before = Files.readString(folder.resolve("b.s1p")) + Files.readString(folder.resolve("a.tune"));
        for (String option : List.of("--junit @b.s1p", "--junit @a.tune", "--to @b.s1p")) {
            assertEquals(2, Call.of(folder, "check @. " + option).exit());
        }
        assertEquals(before, Files.readString(folder.resolve("b.s1p")) + Files.readString(folder.resolve("a.tune")));
    }

    @Test
    void anotherSweepIsOneChange() throws IOException {
        Files.copy(folder.resolve("a.tune"), folder.resolve("old.tune"));
        assertTrue(Call.succeed(folder, "set @a.tune antenna.file=" + folder.resolve("b.s1p"))
                .err()
                .contains("the design fails"));
        JsonObject answer = Call.json(folder, "diff @old.tune @a.tune");
        assertEquals(
                "[{\"what\":\"antenna.file\",\"from\":\"a.s1p\",\"to\":\"b.s1p\"}]",
                answer.get("changes").toString());
        assertEquals(1.5, answer.getAsJsonObject("before").get("worstVswr").getAsDouble(), 1e-9);
        assertEquals(3, answer.getAsJsonObject("after").get("worstVswr").getAsDouble(), 1e-9);
        assertEquals(
                2,
                Call.of(folder, "set @a.tune antenna.file=" + folder.resolve("none.s1p"))
                        .exit());
    }

    /** As git does for its difftool. */
    @Test
    void aVersionThatWasPutAsideHasTheDataOfItsDay() throws IOException {
        Files.copy(
                folder.resolve("a.tune"),
                Files.createDirectory(folder.resolve("aside")).resolve("a.tune"));
        assertEquals(List.of(), changed("@aside/a.tune @a.tune"));
        Files.copy(folder.resolve("b.s1p"), folder.resolve("a.s1p"), StandardCopyOption.REPLACE_EXISTING);
        assertEquals(List.of("antenna.data"), changed("@aside/a.tune @a.tune"));
    }

    @Test
    void whatFollowsFromAValueIsNoChangeOfItsOwn() throws IOException {
        Call.succeed(
                folder, "recommend @whip.s1p --band eu868 --pcb 4-layer --board 8mm,pi --parts 2 --save @old.tune");
        Files.copy(folder.resolve("old.tune"), folder.resolve("new.tune"));
        Call.succeed(folder, "set @new.tune L1.inductance=3.9nH L2.tolerance=10% track1.length=9mm");
        assertEquals(List.of("L1.inductance", "L2.tolerance", "track1.length"), changed("@old.tune @new.tune"));
    }

    @Test
    void theReportHasTheNotesTheMakerAndThePins() throws IOException {
        Call.succeed(folder, "match @b.s1p --band 890:910MHz --parts 2 --source 50+j1 --save @w.tune");
        JsonObject first = Call.json(folder, "analyze @w.tune");
        String part = first.getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject()
                .get("name")
                .getAsString();
        Call.succeed(folder, "set @w.tune pin=RevA notes=" + HOSTILE + " " + part + ".notes=keep-me " + part + ".q=3");
        Call.succeed(folder, "export @w.tune --to @w.html");
        Call.succeed(folder, "export @w.tune --to @w.svg");
        String report = Files.readString(folder.resolve("w.html")).replace("\n", "");
        assertTrue(report.matches(".*<td>RevA</td><td>[^<]*</td><td>"
                + Figures.vswr(first.get("worstVswr").getAsDouble()) + "<.*"));
        assertTrue(
                report.contains("search (parts 2)") && report.contains("<td>keep-me") && report.contains("S11 (dB)"));
        assertTrue(report.contains("&lt;b&gt;") && !report.contains(HOSTILE));
        assertTrue(Files.readString(folder.resolve("w.svg")).contains(part + ": keep-me"));
    }

    private List<String> changed(String designs) {
        return Call.json(folder, "diff " + designs).getAsJsonArray("changes").asList().stream()
                .map(change -> change.getAsJsonObject().get("what").getAsString())
                .toList();
    }

    @Test
    void setStoresTodaysDataAndDiffSaysWhenItJudgesOnThem() throws IOException {
        Files.copy(folder.resolve("b.s1p"), folder.resolve("a.s1p"), StandardCopyOption.REPLACE_EXISTING);
        Call.succeed(folder, "set @a.tune notes=x");
        Files.copy(
                folder.resolve("a.tune"),
                Files.createDirectory(folder.resolve("aside")).resolve("a.tune"));
        String text = Call.succeed(folder, "diff @aside/a.tune @a.tune").out();
        assertTrue(
                text.contains("no changes") && text.contains("Before: link lost; on its own copy of the data it fails"),
                text);
    }

    @Test
    void aDesignThatPassesOnTooFewPointsIsWarnedOfEverywhere() throws IOException {
        assertTrue(Call.succeed(folder, "check @a.tune --junit @j.xml --to @o.html")
                .err()
                .contains("a.tune: Too few points"));
        assertTrue(Files.readString(folder.resolve("j.xml")).contains("Too few points"));
        assertTrue(Files.readString(folder.resolve("o.html")).contains("Too few points"));
        assertTrue(Call.succeed(folder, "set @a.tune antenna.file=" + folder.resolve("b.s1p"))
                .err()
                .contains("Too few points"));
    }

    @Test
    void aSweepsNameFollowsItsFileAndALostLinkIsNotTakenBack() {
        Path file = folder.resolve("a.tune");
        Design design = Designs.load(file);
        Design before = EcoreUtil.copy(design);
        Links.redirect(design, file, file, any -> Optional.of(folder.resolve("gone.s1p")));
        assertEquals("gone", design.getAntenna().getName());
        assertEquals(List.of("gone.s1p"), Links.adoptWhereLost(design, before, file));
        assertTrue(EcoreUtil.equals(before, design));
    }

    @Test
    void anUnfinishedDesignIsCalledThatAndStillDoesNotPass() {
        Call.succeed(folder, "set @a.tune unfinished=true");
        Call.succeed(folder, "check @a.tune");
        Call.succeed(folder, "set @a.tune vswrLimit=1.2");
        Call call = Call.of(folder, "check @a.tune");
        assertEquals(3, call.exit());
        assertTrue(call.out().contains("0 pass, 0 fail, 1 unfinished"), call.out());
    }

    @Test
    void noExampleFailsAndOnlyTheStepsOfTheLessonAreUnfinished() {
        String all = Call.of(Call.EXAMPLES, "check @.").out();
        assertTrue(all.contains(" pass, 0 fail, 2 unfinished."), all);
    }
}
