package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.fields.Field;
import org.tunewright.model.DesignPackage;

class BoardTest extends LiveWorkbench {
    @Test
    void aTracksLengthIsTunedLikeAValueAndUndone() throws IOException {
        openRecommended();
        double before = worstVswr();
        // The source, two parts, the free footprint, and then the track.
        Screen.wheelUp(cell(4, 0.5), 5);
        Screen.until("a longer track", () -> BoardText.of(session().design()).startsWith("8.4"));
        assertNotEquals(before, worstVswr());
        Screen.enter("track1", "20");
        Screen.until(
                "the typed length",
                () -> "20mm,pi".equals(BoardText.of(session().design())));
        assertTrue(worstVswr() > 3);
        Screen.menu("Edit", "Undo");
        Screen.menu("Edit", "Undo");
        Screen.until(
                "the first length", () -> "8mm,pi".equals(BoardText.of(session().design())));
        assertEquals(before, worstVswr());
    }

    @Test
    void anOrderThatTheBoardCannotTakeIsExplainedAndApplyMendsIt() throws IOException {
        openRecommended();
        Screen.act(() -> session()
                .type(session().design(), new Field(DesignPackage.Literals.ASSEMBLY__PATHS), "8mm,series,shunt"));
        settled();
        Screen.drag(cell(1, 0.25), cell(3, 0.2));
        awaitNames("L2 L1");
        Screen.awaitText("L1 finds none in series behind L2");
        assertTrue(settled().assessment().isEmpty());
        assertTrue(settled().isOffBoard());
        Screen.press("Apply");
        awaitNames("L1 L2");
        assertFalse(settled().isOffBoard());
        assertTrue(worstVswr() < 2);
    }

    @Test
    void aNewDesignHasTheUsualBoardOrNone() throws IOException {
        Files.copy(example("short-monopole.s1p"), folder.resolve("short-monopole.s1p"));
        for (String stack : List.of("4-layer", "no board")) {
            drop(folder.resolve("short-monopole.s1p"));
            Screen.awaitText("301 points");
            Screen.choose(Screen.after("Board", Combo.class), stack);
            Screen.press("Finish");
            Screen.awaitNoDialog();
            assertEquals(
                    "no board".equals(stack) ? "" : "5mm,pi on 4-layer",
                    BoardText.describe(settled().design()));
            Screen.act(() -> Screen.page().closeAllEditors(false));
        }
    }
}
