package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.design.files.Designs;
import org.tunewright.model.SweepAntenna;
import org.tunewright.ui.ActiveDesign;

/** The ways by which a design is started, opened and saved elsewhere. */
class FilesTest extends LiveWorkbench {
    private static void awaitFile(Path file) {
        Screen.until(
                file.toString(),
                () -> ActiveDesign.in(Screen.window())
                        .filter(open -> open.file().equals(file))
                        .isPresent());
    }

    @Test
    void saveAsKeepsTheLinkAndTheOldFileAndTheDesignIsRecent(@TempDir Path elsewhere) throws IOException {
        String before = Files.readString(folder.resolve(DESIGN));
        Screen.menu("File", "Open...");
        Dialogs.choose("Open a Design or an Impedance File", folder.resolve(DESIGN));
        awaitFile(folder.resolve(DESIGN));
        Screen.enter("L2", "250 nH");
        Screen.menu("File", "Save As");
        Dialogs.cancel("Save Design As");
        assertTrue(isDirty());

        Screen.menu("File", "Save As");
        Dialogs.choose("Save Design As", elsewhere.resolve("copy"));
        Path copy = elsewhere.resolve("copy.tune");
        awaitFile(copy);
        assertFalse(isDirty());
        assertEquals(before, Files.readString(folder.resolve(DESIGN)));
        assertTrue(Files.readString(copy).contains("2.5E-7"));
        assertEquals("copy", Designs.load(copy).getName());
        assertEquals("copy", Screen.ask(() -> session().design().getName()));
        assertEquals(
                folder.resolve(SWEEP),
                elsewhere
                        .resolve(((SweepAntenna) Designs.load(copy).getAntenna()).getFile())
                        .normalize());

        Screen.act(() -> Screen.page().closeAllEditors(false));
        Screen.pick(
                () -> {
                    Menu file =
                            Screen.window().getShell().getMenuBar().getItem(0).getMenu();
                    file.notifyListeners(SWT.Show, new Event());
                    return Arrays.stream(file.getItems())
                            .filter(item -> item.getText().contains("Recent"))
                            .findAny()
                            .orElseThrow()
                            .getMenu();
                },
                "copy.tune");
        awaitFile(copy);
    }

    @Test
    void saveWorksWhileTheProjectsHaveTheFocus() {
        open(DESIGN);
        Screen.enter("L2", "250 nH");
        Screen.show("Projects");
        assertTrue(isDirty());
        Screen.menu("File", "Save");
        Screen.until("the save", () -> Files.readString(folder.resolve(DESIGN)).contains("2.5E-7"));
    }

    @Test
    void anOrderWaitsForTheRecommendationToBeApplied() {
        open(DESIGN);
        Screen.act(() ->
                session().edit("Remove", () -> session().design().getElements().clear()));
        settled();
        Screen.menu("File", "Export...");
        org.eclipse.swt.widgets.List kinds = Screen.find(org.eclipse.swt.widgets.List.class, any -> true);
        Screen.act(() -> {
            kinds.select(kinds.indexOf("Order to upload (CSV)"));
            kinds.notifyListeners(SWT.Selection, new Event());
        });
        Screen.awaitText("press Apply in the Recommendation view");
        Screen.press("Cancel");
    }

    @Test
    void aTableFromASpreadsheetStartsADesign() {
        Screen.act(() -> {
            Clipboard clipboard = new Clipboard(Screen.display());
            clipboard.setContents(
                    new Object[] {"f (MHz)\tR\tX\r\n140\t30\t-20\r\n145\t35\t0\r\n150\t40\t20\r\n"},
                    new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        Screen.menu("File", "New Design from the Clipboard");
        Screen.awaitText("3 points");
        Screen.enter("Band", "144-146 MHz");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertEquals(40, settled().antenna().at(150e6).getReal(), 1e-9);
    }

    @Test
    void theWizardTakesAQuotedPathAndRecoversFromAnInvalidOne() {
        Screen.menu("File", "New Design...");
        Screen.enter("File", "no/such:<file>");
        Screen.awaitText("no such file");
        Screen.enter("File", "\"" + folder.resolve(SWEEP) + "\"");
        Screen.awaitText("Confirm the band");
        assertEquals(List.of(), Screen.ask(Screen::fieldsWithoutHelp));
        Screen.press("Cancel");
    }
}
