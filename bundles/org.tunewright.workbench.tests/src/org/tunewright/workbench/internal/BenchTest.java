package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.tunewright.design.Figures;
import org.tunewright.ui.ActiveDesign;

class BenchTest extends LiveWorkbench {

    @Test
    void fromALiveSweepThroughARecommendationToARetune() throws IOException {
        drop(Files.copy(example("short-monopole.s1p"), folder.resolve("whip.s1p")));
        Screen.awaitText("301 points");
        Screen.pick(Screen.find(Button.class, button -> (button.getStyle() & SWT.ARROW) != 0)::getMenu, "eu868");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        Screen.show("Recommendation");
        Screen.awaitText("bare antenna: -5.71 dB");
        Screen.show("Analyser");
        Screen.press("Connect");
        Screen.awaitText("Live from a simulated antenna");
        double first = worstVswr();
        Screen.until(
                "the trace to move",
                () -> Math.abs(session()
                                        .evaluation()
                                        .orElseThrow()
                                        .requireAssessment()
                                        .worstVswr()
                                - first)
                        > 0.5);
        Button pause = Screen.find(Button.class, button -> "Pause".equals(button.getText()));
        Screen.act(() -> pause.setSelection(true));
        Screen.press("Pause");
        Screen.awaitText("bare antenna: "
                + Figures.decibels(settled().requireAssessment().worstEfficiencyDb()));
        assertFalse(isDirty());

        Screen.press("Apply");
        Screen.until("the parts", () -> !session().design().getElements().isEmpty());
        assertTrue(worstVswr() < 2);
        save();
        String built = Files.readString(folder.resolve("whip.tune"));
        Screen.act(() -> pause.setSelection(false));
        Screen.press("Pause");
        Screen.until(
                "the hand to spoil the match",
                () -> session().evaluation().orElseThrow().requireAssessment().worstVswr() > 1.6);
        Screen.press("Retune...");
        Screen.awaitText("One part: VSWR");
        Screen.press("Save as a New Design");
        Screen.until(
                "the new design",
                () -> ActiveDesign.in(Screen.window())
                        .filter(open -> open.file().endsWith("whip-retuned.tune"))
                        .isPresent());
        assertTrue(worstVswr() < 1.5 && !Screen.ask(() -> session().isLive()));
        assertEquals(built, Files.readString(folder.resolve("whip.tune")));
    }
}
