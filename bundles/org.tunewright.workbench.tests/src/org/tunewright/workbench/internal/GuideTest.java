package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.workbench.internal.views.GuideView;

/** The paper's construction, as a student does it. */
class GuideTest extends LiveWorkbench {
    @Test
    void fromTheBareDipoleToDoubleTuningAndOnToRealParts() throws IOException {
        drop(Files.copy(example("paper/1-antenna-alone.tune"), folder.resolve("alone.tune")));
        Screen.until(
                "the bare dipole",
                () -> ActiveDesign.in(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                        .filter(open -> open.file().endsWith("alone.tune") && open.isCurrent())
                        .isPresent());
        Screen.act(() -> assertDoesNotThrow(() -> PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .showView(GuideView.ID)));
        Screen.awaitText("1 of 4");
        Screen.press("Next");
        Screen.press("Do It for Me");
        Screen.awaitText("The edges are at 0.5");
        Screen.press("Next");
        Screen.press("Do It for Me");
        Screen.until(
                "the loop",
                () -> session()
                        .evaluation()
                        .flatMap(Evaluation::assessment)
                        .filter(found -> found.worstVswr() < 2.05)
                        .isPresent());
        assertEquals(3, session().design().getElements().size());
        Screen.press("Next");
        Screen.awaitText("double tuning over 9");
        Screen.press("On to Real Parts");
        Screen.awaitText("of built units deliver");
    }
}
