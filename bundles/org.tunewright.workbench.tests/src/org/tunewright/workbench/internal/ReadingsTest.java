package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;
import org.tunewright.model.Reactor;

/** Markers, the picture of the power, and the candidates' rows. */
class ReadingsTest extends LiveWorkbench {
    private static Table table(String title) {
        return Screen.find(
                Table.class,
                table -> table.getItemCount() > 0
                        && Arrays.stream(table.getColumns()).anyMatch(column -> title.equals(column.getText())));
    }

    private static List<String> column(Table table, int index) {
        return Screen.ask(() ->
                Arrays.stream(table.getItems()).map(row -> row.getText(index)).toList());
    }

    @Test
    void twoCandidatesAndAnotherDesignAreCompared() throws IOException {
        Files.copy(example("paper/4-single-tuned.tune"), folder.resolve("single.tune"));
        open("single.tune");
        open(DESIGN);
        Table candidates = table("Alike");
        for (int row : List.of(0, 1)) {
            Screen.act(() -> {
                candidates.select(row);
                candidates.notifyListeners(SWT.Selection, new Event());
            });
            // The selected row is explained below the table.
            Screen.awaitText(row == 0 ? "triple tuning brings" : "double tuning brings");
            Screen.pick(candidates::getMenu, "Pin the Selected Candidate");
        }
        List<String> offered = column(candidates, 2);
        Screen.pick(candidates::getMenu, "Pin the Network of single");
        settled();
        assertTrue(series("Response", "pinned 2").isPresent()
                && series("Smith Chart", "pinned 2").isPresent());
        Screen.show("Markers");
        Screen.enter("Markers", "300 MHz");
        Table readings = table("Return loss");
        Screen.until("a reading on each trace", () -> readings.getItemCount() == 5);
        assertEquals("C: single", column(readings, 2).get(3));
        Screen.show("Bands");
        Table bands = table("Margin");
        Screen.until("two rows for each network", () -> bands.getItemCount() == 8);
        assertEquals("C: single", column(bands, 0).get(3).strip());
        assertEquals(offered.get(1).replace(" ✓", ""), column(bands, 3).get(6));
        Screen.pick(bands::getMenu, "Unpin C");
        Screen.until("one fewer", () -> bands.getItemCount() == 6);
    }

    @Test
    void markersArePlacedTypedSavedAndUndone() {
        open(DESIGN);
        Screen.clickWithCtrl(Screen.ask(() -> plot("Response")
                .area()
                .toDisplay((int) plot("Response").viewport().x(305), 60)));
        Screen.until("a marker", () -> session().design().getMarkers().size() == 1);
        assertEquals(305e6, settled().design().getMarkers().getFirst(), 0.5e6);
        Screen.enter("Markers", "286.5; 313.5 MHz");
        assertEquals(List.of(286.5e6, 313.5e6), settled().design().getMarkers());
        Table readings = table("Return loss");
        Screen.until("both markers on both traces", () -> readings.getItemCount() == 4);
        assertEquals(List.of("Matched", "Antenna alone", "Matched", "Antenna alone"), column(readings, 2));
        assertEquals(2, Double.parseDouble(column(readings, 3).get(2)), 0.01);
        Screen.enter("Markers", "1 GHz");
        save();
        assertEquals(
                List.of(286.5e6, 313.5e6), Designs.load(folder.resolve(DESIGN)).getMarkers());
        Screen.menu("Edit", "Undo");
        assertEquals(1, settled().design().getMarkers().size());
    }

    @Test
    void thePowerViewFollowsAPartsLoss() {
        open(DESIGN);
        Screen.show("Power");
        Screen.awaitText("Delivered 88.9 %");
        Screen.act(() -> session()
                .edit("Set Q", () -> ((Reactor) session().design().getElements().get(1)).setQ(50)));
        Screen.awaitText("   L2 ");
    }

    @Test
    void everyFieldOfEveryViewHasATooltip() {
        open(DESIGN);
        for (String view : List.of("Analyser", "Recommendation", "Candidates", "Tolerance", "Markers", "Limits")) {
            Screen.show(view);
            assertEquals(List.of(), Screen.ask(Screen::fieldsWithoutHelp), view);
        }
    }

    @Test
    void candidatesShowTheirYieldAndUnfoldTheirLookalikes() {
        open(DESIGN);
        Table rows = table("Alike");
        Screen.until("the yields", () -> rows.getItem(0).getText(3).endsWith("%"));
        int folded = Screen.ask(rows::getItemCount);
        Point place = Screen.ask(() -> {
            TableItem leader = Arrays.stream(rows.getItems())
                    .filter(item -> item.getText(4).startsWith("▸"))
                    .findFirst()
                    .orElseThrow();
            rows.showColumn(rows.getColumn(4));
            return new Point(leader.getBounds(4).x + 8, leader.getBounds(4).y + 8);
        });
        Event click = new Event();
        click.x = place.x;
        click.y = place.y;
        Screen.act(() -> rows.notifyListeners(SWT.MouseUp, click));
        assertTrue(Screen.ask(rows::getItemCount) > folded);
    }

    @Test
    void candidatesFollowALockedValue() {
        Design design = Designs.load(folder.resolve(DESIGN));
        design.getElements().getFirst().setLocked(true);
        design.getRules().setKeepLocked(true);
        Designs.save(design, folder.resolve(DESIGN));
        open(DESIGN);
        Screen.pick(
                Screen.find(
                        Button.class,
                        button -> button.getText().endsWith("▾")
                                && !button.getText().startsWith("Line"))::getMenu,
                "Search");
        Screen.press("Run");
        settled();
        Screen.enter("L1", "15 nH");
        settled();
        Table rows = table("Alike");
        assertTrue(Screen.ask(() -> Arrays.stream(rows.getItems())
                .allMatch(item -> ((Candidate) item.getData())
                        .ladder().parts().stream()
                                .anyMatch(part -> Math.abs(part.values().getFirst() - 15e-9) < 1e-15))));
        Screen.pick(
                Screen.find(
                        Button.class,
                        button -> button.getText().endsWith("▾")
                                && !button.getText().startsWith("Line"))::getMenu,
                "Single, Double");
    }
}
