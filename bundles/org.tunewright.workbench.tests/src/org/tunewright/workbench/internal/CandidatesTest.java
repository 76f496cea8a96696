package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** The rows of the Candidates view are those of the strategy that it names. */
class CandidatesTest extends LiveWorkbench {
    @Test
    void anotherStrategyTakesTheOldRowsAway() {
        open(DESIGN);
        Screen.show("Candidates");
        Table table = Screen.find(
                Table.class,
                each -> each.getItemCount() > 0
                        && "Network".equals(each.getColumn(0).getText()));
        Button picker = Screen.find(
                Button.class,
                button -> button.getText().endsWith("▾") && !button.getText().startsWith("Line"));
        Screen.pick(picker::getMenu, "Single-tuned");
        Screen.awaitText("Press Run");
        assertEquals(0, Screen.ask(table::getItemCount));
        Screen.pick(picker::getMenu, "Single, Double and Triple");
        Screen.press("Run");
        Screen.until("new rows", () -> table.getItemCount() > 0);
    }
}
