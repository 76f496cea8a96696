package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.fields.Field;
import org.tunewright.design.links.Links;
import org.tunewright.design.network.PortSites;
import org.tunewright.export.Export;
import org.tunewright.model.Element;

/** From a sweep to an order, and from a layout to a design, with the mouse. */
class OrderAndLayoutTest extends LiveWorkbench {
    private static final String NOT_APPLIED = "Not\u00a0applied";

    @Test
    void fromASweepToAnOrderOnTheClipboard() throws IOException {
        drop(Files.copy(example("short-monopole.s1p"), folder.resolve("whip.s1p")));
        Screen.awaitText("301 points");
        Screen.pick(Screen.find(Button.class, button -> (button.getStyle() & SWT.ARROW) != 0)::getMenu, "eu868");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        Screen.show("Recommendation");
        Screen.awaitText("LQW15AN");
        Screen.until(
                "the whole search",
                () -> Screen.labels().contains("Fit 2 parts")
                        && !Screen.labels().contains("Still searching"));
        Screen.press("Copy Order");
        Screen.until(
                "the order",
                () -> pasted().matches("(?s)Manufacturer Part Number\tQuantity.*\nLQW15AN\\w+\t1\tL1\tMurata.*"));

        long plain = Screen.ask(OrderAndLayoutTest::pasted).lines().count();
        tick("Spares", true);
        Screen.press("Copy Order");
        Screen.until("the spares", () -> pasted().lines().count() > plain);
        long withSpares = Screen.ask(OrderAndLayoutTest::pasted).lines().count();
        tick("Spares", false);

        Screen.awaitText(NOT_APPLIED);
        Screen.press("Apply");
        settled();
        assertFalse(Screen.ask(Screen::labels).contains(NOT_APPLIED));
        chooseOrderToExport();
        tick("Add spares to the order", true);
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertEquals(
                withSpares, Files.readAllLines(folder.resolve("whip-order.csv")).size());
    }

    @Test
    void anOrderOfPartsThatAreNoLongerRightSaysSo() throws IOException {
        openRecommended();
        Screen.awaitText("Fit 2 parts");
        Screen.until("the design's own parts", () -> !Screen.labels().contains(NOT_APPLIED));
        Screen.act(() -> {
            Element coil = session().design().getElements().getFirst();
            session().tune(coil, Field.valuesOf(coil).getFirst(), 9.1e-9, new Object());
        });
        Screen.awaitText(NOT_APPLIED);
        settled();
        chooseOrderToExport();
        Screen.awaitText("Check these parts before you order them");
        Screen.press("Cancel");
        Screen.awaitNoDialog();

        // These pass, but are not the ones that Copy Order gives.
        Screen.act(() -> {
            Element coil = session().design().getElements().getFirst();
            session().tune(coil, Field.valuesOf(coil).getFirst(), 3.9e-9, new Object());
        });
        assertTrue(settled().meetsGoal());
        chooseOrderToExport();
        Screen.awaitText("The Recommendation shows others");
        Screen.press("Cancel");
        Screen.awaitNoDialog();
    }

    @Test
    void theWizardSaysWhichSpacingItAssumesAndTakesAnother() throws IOException {
        drop(Files.copy(example("short-monopole.s1p"), folder.resolve("whip.s1p")));
        Screen.awaitText("The parts will be 0402, and lie 1.5 mm apart");
        Screen.enter("Spacing", "3");
        Screen.awaitText("needs a unit");
        Screen.enter("Spacing", "3 mm");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        assertEquals(3e-3, settled().design().getBoard().getPcb().getPitch());

        Screen.choose(Screen.after("on", Combo.class), "2-layer");
        Screen.choose(Screen.after("Board", Combo.class), "t");
        assertEquals("5mm,t on 2-layer,pitch=3mm", BoardText.describe(settled().design()));
    }

    private static void chooseOrderToExport() {
        Screen.menu("File", "Export");
        org.eclipse.swt.widgets.List kinds = Screen.find(org.eclipse.swt.widgets.List.class, any -> true);
        Screen.act(() -> {
            kinds.select(Export.ORDER.ordinal());
            kinds.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static void tick(String label, boolean on) {
        Button box = Screen.find(Button.class, button -> button.isEnabled() && label.equals(button.getText()));
        Screen.act(() -> box.setSelection(on));
    }

    private static String pasted() {
        Clipboard clipboard = new Clipboard(Screen.display());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return String.valueOf(text);
    }

    @Test
    void aDroppedLayoutBecomesTheBoardAndIsFollowed() throws IOException {
        openRecommended();
        Path board = Files.copy(example("layout/radio.kicad_pcb"), folder.resolve("radio.kicad_pcb"));
        drop(board);
        Table roles = Screen.find(
                Table.class,
                table -> table.getItemCount() == 3
                        && "C1".equals(table.getItem(0).getText()));
        assertTrue(Screen.ask(() -> Arrays.stream(roles.getItems()).allMatch(TableItem::getChecked)));
        Screen.press("Use This Board");
        Screen.awaitNoDialog();
        Screen.until(
                "the references",
                () -> session().design().getElements().stream().anyMatch(element -> "R1".equals(element.getName())));
        Files.writeString(board, Files.readString(board).replace("(thickness 0.2104)", "(thickness 0.1)"));
        Screen.until(
                "the new stack", () -> session().design().getBoard().getPcb().getHeight() == 0.1e-3);
    }

    @Test
    void aDroppedMultiportAsksWhatItsPortsAre() throws IOException {
        drop(Files.copy(example("layout/loaded-whip.s3p"), folder.resolve("loaded.s3p")));
        Screen.awaitText("Port 3 high is");
        Screen.pick(Screen.find(Button.class, button -> (button.getStyle() & SWT.ARROW) != 0)::getMenu, "eu868");
        Screen.act(() -> Screen.all(Combo.class)
                .filter(combo -> "ended".equals(combo.getText()))
                .toList()
                .forEach(combo -> {
                    combo.setText("a site");
                    combo.notifyListeners(SWT.Selection, new Event());
                }));
        Screen.press("Finish");
        Screen.awaitNoDialog();
        Screen.show("Recommendation");
        Screen.awaitText("Yield in production");
        Screen.until("the whole search", () -> !Screen.labels().contains("Still searching"));
        Screen.press("Apply");
        Screen.until(
                "a part at a site",
                () -> !PortSites.elementsOf(session().design()).isEmpty());
        assertTrue(settled().requireAssessment().worstEfficiencyDb() > -3);
    }

    @Test
    void theWizardTakesALayoutWithItsRoles() throws IOException {
        Path board = Files.writeString(
                folder.resolve("radio.kicad_pcb"),
                Files.readString(example("layout/radio.kicad_pcb")).replace("\"0R\"", "\"12nH\""));
        drop(Files.copy(example("short-monopole.s1p"), folder.resolve("drawn.s1p")));
        Screen.awaitText("301 points");
        Screen.pick(Screen.find(Button.class, button -> (button.getStyle() & SWT.ARROW) != 0)::getMenu, "eu868");
        Screen.press("KiCad...");
        Dialogs.choose("KiCad Board", board);
        Table roles = Screen.find(
                Table.class,
                table -> table.getItemCount() == 3
                        && "kept".equals(table.getItem(1).getText(4)));
        Screen.click(
                Screen.settled(() -> roles.toDisplay(12, roles.getItem(1).getBounds().y + roles.getItemHeight() / 2)));
        Screen.until("the freed part", () -> "free".equals(roles.getItem(1).getText(4)));
        Screen.press("Use This Board");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        Screen.show("Recommendation");
        Screen.awaitText("R1 from 12 nH to");
        Screen.find(
                Table.class,
                table -> table.getItemCount() > 0
                        && "as drawn".equals(table.getItem(0).getText()));
        assertEquals(
                Optional.of(board),
                Screen.ask(() -> Links.resolve(
                        session().design().getBoard().getLayout().getFile(),
                        session().file())));
    }
}
