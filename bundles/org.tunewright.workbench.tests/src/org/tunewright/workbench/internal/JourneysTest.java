package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.drawing.Curve;
import org.tunewright.model.Design;
import org.tunewright.model.InductorElement;
import org.tunewright.plugins.PluginFolder;
import org.tunewright.ui.Shades;
import org.tunewright.workbench.internal.projects.Opener;

class JourneysTest extends LiveWorkbench {
    private static Table candidates() {
        return Screen.find(
                Table.class,
                table -> table.getItemCount() > 0
                        && "Network".equals(table.getColumn(0).getText()));
    }

    private static void runStrategy(String name) {
        Button picker = Screen.find(
                Button.class,
                button -> button.getText().endsWith("▾") && !button.getText().startsWith("Line"));
        Screen.pick(picker::getMenu, name);
        Screen.press("Run");
        settled();
    }

    private static double highestInBand(Curve curve) {
        return IntStream.range(0, curve.size())
                .filter(i -> curve.x()[i] > 290 && curve.x()[i] < 310)
                .mapToDouble(i -> curve.y()[i])
                .max()
                .orElseThrow();
    }

    @Test
    void fromAFileToASavedDesign() {
        Screen.display().asyncExec(() -> Opener.open(Screen.window(), folder.resolve(SWEEP)));
        Screen.awaitText("401 points");
        Screen.enter("Band", "286.5-313.5 MHz");
        Screen.choose(Screen.after("Board", Combo.class), "no board");
        Screen.enter("Name", "new");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertEquals(11.8, worstVswr(), 0.05);
        Screen.show("Candidates");

        runStrategy("Double-tuned");
        Table table = candidates();
        Screen.act(() -> {
            table.select(0);
            table.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals(2.0, highestInBand(series("Response", "preview").orElseThrow()), 0.02);
        assertFalse(isDirty());
        Screen.press("Apply");
        awaitNames("L1 L2 C1");
        double applied = worstVswr();
        assertEquals(2.001, applied, 0.001);
        assertEquals(2.0, highestInBand(series("Response", "matched").orElseThrow()), 0.02);
        assertTrue(series("Response", "preview").isEmpty());
        assertEquals("double-tuned", settled().design().getMadeBy().getStrategy());

        Scale slider = Screen.after("L2", Scale.class);
        Point knob = Screen.ask(() -> slider.toDisplay(slider.getSize().x / 2, slider.getSize().y / 2));
        Screen.drag(knob, new Point(knob.x + 16, knob.y));
        assertTrue(worstVswr() > 2.5);
        Curve locus = series("Smith Chart", "band 0").orElseThrow();
        assertEquals(
                Reflection.magnitude(worstVswr()),
                IntStream.range(0, locus.size())
                        .mapToDouble(i -> Math.hypot(locus.x()[i], locus.y()[i]))
                        .max()
                        .orElseThrow(),
                0.005);
        Screen.menu("Edit", "Undo");
        assertEquals(applied, worstVswr());

        save();
        Screen.act(() -> Screen.page().closeAllEditors(false));
        open("new.tune");
        assertEquals(applied, worstVswr());
    }

    @Test
    void thePapersNetworkFromThePalette() {
        open(DESIGN);
        Screen.click(cell(1, 0.5));
        Screen.keys("ctrl+a");
        Screen.keys("Delete");
        awaitNames("");
        for (String[] part :
                new String[][] {{"Shunt L", "13n26"}, {"Series L", "237.3nH"}, {"Series C", "1.1215 pF"}}) {
            if (part[0].endsWith("C")) {
                Screen.drag(paletteEntry(part[0]), cell(0, 0.9));
            } else {
                Screen.click(paletteEntry(part[0]));
                Screen.click(cell(0, 0.9));
            }
            Screen.keys("F2");
            Text field = Screen.find(
                    Text.class, text -> text.getParent() == schematic().getControl());
            Screen.act(() -> field.setText("4x7"));
            Screen.keys("Return");
            Screen.until(
                    "the complaint",
                    () -> Arrays.stream(Screen.display().getShells())
                            .flatMap(Screen::inside)
                            .anyMatch(control -> control instanceof CLabel label
                                    && label.isVisible()
                                    && String.valueOf(label.getText()).contains("Unknown unit")));
            Screen.act(() -> field.setText(part[1]));
            Screen.keys("Return");
        }
        awaitNames("L1 L2 C1");
        assertEquals(2.04, worstVswr(), 0.005);
    }

    @Test
    void everyEditIsOneStepThatCanBeUndone() {
        open(DESIGN);
        Design original = settled().design();
        Screen.drag(cell(1, 0.5), cell(4, 0.2));
        awaitNames("C1 L1 L2");
        Screen.click(cell(1, 0.5));
        Screen.keys("ctrl+c");
        Screen.keys("ctrl+v");
        awaitNames("C1 L1 L2 L3");
        Screen.wheelUp(cell(1, 0.5), 3);
        Screen.keys("f b l");
        InductorElement pasted =
                (InductorElement) settled().design().getElements().getLast();
        assertTrue(pasted.isShunt() && pasted.isBypassed() && pasted.isLocked());
        assertEquals(243.57e-9 * Math.pow(1.01, 3), pasted.getInductance(), 0.02e-9);
        Screen.keys("ctrl+z ".repeat(6));
        assertTrue(EcoreUtil.equals(original, settled().design()));
        assertFalse(isDirty());
    }

    @Test
    void draggingTheMarkerTunesTheSelectedPart() {
        open(DESIGN);
        Screen.click(cell(2, 0.5));
        Screen.until(
                "the part's loci",
                () -> plot("Smith Chart").chart().getSeriesSet().getSeries("arc") != null);
        Point marker = Screen.ask(() -> {
            Evaluation shown = session().evaluation().orElseThrow();
            double[] place = plot("Smith Chart")
                    .viewport()
                    .place(Curve.locus(shown.matched().at(session().cursor(shown))));
            return plot("Smith Chart").area().toDisplay((int) place[0], (int) place[1]);
        });
        Screen.drag(marker, new Point(marker.x + 5, marker.y - 25));
        Screen.keys("ctrl+z");
        assertFalse(isDirty());
        Screen.menu("Edit", "Redo");
        assertTrue(settled().matched().at(3e8).impedance(0).getImaginary() > 20);
        Screen.press("Optimise");
        assertEquals(2.001, worstVswr(), 0.001);
    }

    @Test
    void aTableWithoutAHeaderIsAssignedInTheWizard() throws IOException {
        Path table = Files.writeString(folder.resolve("bare.txt"), "140;30;-20\n145;35;0\n150;40;20\n");
        Screen.display().asyncExec(() -> Opener.open(Screen.window(), table));
        Screen.awaitText("Choose the columns and the unit");
        List<Combo> combos = Screen.ask(() -> Screen.all(Combo.class).toList());
        List<String> answers = List.of("MHz", "Frequency", "R (Ω)", "X (Ω)");
        IntStream.range(0, 4).forEach(i -> Screen.choose(combos.get(i + 2), answers.get(i)));
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertEquals(new Complex(35), settled().antenna().at(145e6));
        Screen.menu("File", "Export");
        Text author = Screen.after("Author", Text.class);
        Screen.act(() -> author.setText("R&D"));
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertTrue(Files.readString(folder.resolve("bare-report.html")).contains("R&amp;D"));
    }

    @Test
    void theColumnsAreRememberedForTheSameTitles() throws IOException {
        Path first =
                Files.writeString(folder.resolve("monday.txt"), "Kanal;Eins;Zwei\n140;-20;30\n145;0;35\n150;20;40\n");
        Screen.display().asyncExec(() -> Opener.open(Screen.window(), first));
        Screen.awaitText("Choose the columns and the unit");
        List<Combo> combos = Screen.ask(() -> Screen.all(Combo.class).toList());
        List<String> answers = List.of("MHz", "Frequency", "X (Ω)", "R (Ω)");
        IntStream.range(0, 4).forEach(i -> Screen.choose(combos.get(i + 2), answers.get(i)));
        Screen.press("Cancel");
        Screen.awaitNoDialog();
        Path second =
                Files.writeString(folder.resolve("friday.txt"), "Kanal;Eins;Zwei\n140;-25;31\n145;5;36\n150;25;41\n");
        Screen.display().asyncExec(() -> Opener.open(Screen.window(), second));
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertEquals(new Complex(36, 5), settled().antenna().at(145e6));
    }

    @Test
    void toleranceViewShowsTheYieldAndRaisesIt() {
        open(DESIGN);
        Screen.enter("VSWR", "2.4");
        Screen.enter("L2", "252 nH");
        Screen.show("Tolerance");
        Screen.enter("Tolerance", "2 %");
        settled();
        Yield before = Screen.await(
                        "the spread", () -> session().comparisons().shades().map(Shades::production))
                .yield();
        Screen.awaitText("Yield " + before);
        Screen.press("Centre for Yield");
        Screen.awaitText("Centring raised it");
        assertTrue(Screen.await(
                                "the spread",
                                () -> session().comparisons().shades().map(Shades::production))
                        .yield()
                        .low()
                > before.high());
        Screen.tab("Order worth building");
        Screen.press("Study");
        Screen.awaitText("Build double tuning");
        Screen.tab("Stress");
        Screen.choose(Screen.after("Transmit power", Combo.class), "10 W");
        Screen.find(
                Table.class,
                table ->
                        table.getItemCount() == 3 && table.getItem(0).getText(1).endsWith("V"));
        Screen.tab("Yield");
        Screen.show("Limits");
        Screen.awaitText("needs double tuning");
        Screen.show("Candidates");
        Screen.show("Response");
        assertTrue(Screen.ask(
                () -> session().comparisons().shades().map(Shades::production).isEmpty()));
    }

    @Test
    void chartsFollowAShapesDimensions() throws IOException {
        Files.copy(example("paper/3-double-tuned.tune"), folder.resolve("shape.tune"));
        open("shape.tune");
        double[] before = series("Response", "matched").orElseThrow().y();
        Screen.enter("Post diameter", "13 mm");
        assertTrue(settled().requireAssessment().fractionalBandwidth() < 0.08);
        assertFalse(Arrays.equals(
                before, series("Response", "matched").orElseThrow().y()));
        Screen.press("Optimise");
        assertEquals(0.0901, settled().requireAssessment().fractionalBandwidth(), 0.0036);
        Screen.show("Limits");
        Screen.tab("From Q");
        Screen.awaitText("ka = 0.450");
    }

    @Test
    void aFeedLineIsEstimatedAndAccepted() {
        open(DESIGN);
        Screen.enter("Feed line", "1 ns");
        assertTrue(worstVswr() > 5);
        Screen.press("Estimate Line");
        Screen.press("Accept");
        assertEquals(2.001, worstVswr(), 0.001);
    }

    @Test
    void anInstalledStrategyAppearsWithItsForm() throws IOException {
        Path jar = folder.resolve("extra.jar");
        String manifest =
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: org.example.extra;singleton:=true\n";
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(jar),
                new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))) {
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write("""
      <plugin><extension point="org.tunewright.compute.strategies">
        <strategy id="extra" name="Extra" class="org.tunewright.strategies/org.tunewright.strategies.internal.SearchStrategy">
          <count id="parts" name="How many" default="3" minimum="1" maximum="3"/>
        </strategy>
      </extension></plugin>""".getBytes(StandardCharsets.UTF_8));
        }
        open(DESIGN);
        Screen.menu("Help", "Plug-ins");
        Screen.enter(PluginFolder.CAUTION, jar.toString());
        Screen.press("Install");
        Screen.find(
                Table.class,
                table -> table.getItemCount() == 1
                        && "working".equals(table.getItem(0).getText(2)));
        Screen.press("Close");
        runStrategy("Extra");
        Screen.choose(Screen.after("How many", Combo.class), "2");
        Screen.press("Run");
        settled();
        Table found = candidates();
        assertEquals(
                "2 extra",
                Screen.ask(() -> ((Candidate) found.getItem(0).getData())
                                .ladder()
                                .parts()
                                .size() + " " + found.getItem(0).getText(8)));
        runStrategy("Single, Double");
        PluginFolder.ofUser().remove("org.example.extra");
    }
}
