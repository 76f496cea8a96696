package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.strategy.Candidate;
import org.tunewright.design.Designs;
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
        assertEquals(2, Double.parseDouble(Screen.ask(() -> readings.getItem(1).getText(2))), 0.01);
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
