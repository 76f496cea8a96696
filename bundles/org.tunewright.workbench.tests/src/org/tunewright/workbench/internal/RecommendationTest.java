package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.stock.KitText;

class RecommendationTest extends LiveWorkbench {
    private static Table choices() {
        return Screen.find(
                Table.class,
                table -> table.getItemCount() > 2
                        && "Kept".equals(table.getColumn(1).getText()));
    }

    @Test
    void fromADroppedFileToAnAppliedRecommendation() throws IOException {
        drop(Files.copy(example("short-monopole.s1p"), folder.resolve("short-monopole.s1p")));
        Screen.awaitText("301 points");
        Button picker = Screen.find(Button.class, button -> (button.getStyle() & SWT.ARROW) != 0);
        Screen.pick(picker::getMenu, "eu868");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        Screen.awaitText("Fit 2 parts");
        Screen.choose(Screen.after("on", Combo.class), "no PCB");
        assertTrue(worstVswr() > 10);

        Table table = choices();
        Screen.act(() -> {
            table.select(1);
            table.notifyListeners(SWT.Selection, new Event());
        });
        Screen.until("the spread", () -> session().comparisons().spread().isPresent());
        assertTrue(series("Response", "preview").isPresent()
                && series("Smith Chart", "preview").isPresent());
        Screen.act(table::deselectAll);
        String kept = Screen.ask(() -> table.getItem(2).getText(1));
        Screen.press("Apply");
        awaitNames("L1 L2");
        Evaluation applied = settled();
        assertEquals(
                List.of("murata-0402", "pi"), List.of(KitText.of(applied.design()), BoardText.of(applied.design())));
        assertEquals(
                kept,
                Figures.decibels(applied.production()
                        .builtUnits(new NullProgressMonitor())
                        .keptEfficiencyDb()));
        // The source, the empty footprint, two parts and the antenna.
        assertEquals(5, Screen.ask(() -> schematic().getContents().getChildren().size()));
        assertTrue(series("Response", "preview").isEmpty());

        Screen.menu("Edit", "Undo");
        awaitNames("");
        assertEquals("", KitText.of(settled().design()));
    }

    @Test
    void theLimitsViewAndTheStatusLineGiveOneShare() {
        open(DESIGN);
        Screen.show("Limits");
        Screen.tab("Decibels");
        String share = settled().summary().replaceFirst(".*\\| ", "");
        assertTrue(share.endsWith("% of the limit"), share);
        Screen.awaitText("This design reaches " + share);
        Screen.awaitText("What would help, as tried on this form");
    }
}
