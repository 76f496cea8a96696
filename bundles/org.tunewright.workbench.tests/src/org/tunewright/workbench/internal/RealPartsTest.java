package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.files.Designs;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Design;
import org.tunewright.ui.Shades;

class RealPartsTest extends LiveWorkbench {
    @Test
    void partRulesAndTheStudyAreSavedWithTheDesign() {
        open(DESIGN);
        Screen.press("Parts...");
        Screen.enter("Largest C", "1 pF");
        Screen.enter("Smallest C", "2 pF");
        Screen.awaitText("No value can meet the limits");
        Screen.enter("Largest C", "");
        Screen.enter("Smallest C", "");
        Screen.enter("Inductor Q", "60");
        Screen.press("OK");
        Screen.until("the edit", () -> Screen.page().getActiveEditor().isDirty());
        Screen.show("Tolerance");
        Screen.enter("Trials", "500");
        Screen.enter("Seed", "9");
        Screen.enter("Seed", "8");
        Screen.menu("Edit", "Undo");
        save();
        Screen.act(() -> Screen.page().closeAllEditors(false));
        open(DESIGN);
        assertEquals(9, settled().design().getStudy().getSeed());
        assertEquals(
                500,
                Screen.await(
                                "the spread",
                                () -> session().comparisons().shades().map(Shades::production))
                        .yield()
                        .trials());
        Screen.press("Optimise");
        assertEquals(Loss.ofQ(60), ((Part.Inductor) settled().parts().getFirst()).loss());
    }

    @Test
    void bothHalvesOfATrapAreChosenFromACatalogue() {
        open(DESIGN);
        Screen.click(paletteEntry("Shunt trap"));
        Screen.click(cell(0, 0.9));
        awaitNames("L1 L2 C1 LC1");
        for (String half : List.of("The inductor", "The capacitor")) {
            Screen.pick(() -> schematic().getControl().getMenu(), "Choose Vendor Part");
            Screen.choose(Screen.after("For", Combo.class), half);
            Screen.find(
                    Table.class,
                    table -> table.getSelectionCount() == 1
                            && table.getSelection()[0].getText().endsWith(half.contains("ind") ? "H" : "F"));
            Screen.press("OK");
        }
        assertEquals(
                "Generic model 12 nH + Generic model 5.6 pF",
                PartText.partNumber(settled().parts().getLast()));
    }

    @Test
    void aRenamedCatalogueStaysLinked() throws CoreException {
        project.getFolder("parts").create(true, true, null);
        Design design = Designs.load(folder.resolve(DESIGN));
        design.getRules().setCatalog(Catalogs.parse("parts"));
        Designs.save(design, folder.resolve(DESIGN));
        open(DESIGN);
        project.getFolder("parts").move(project.getFullPath().append("coils"), true, null);
        Screen.until(
                "the new link",
                () -> "coils"
                        .equals(Catalogs.textOf(session().design().getRules().getCatalog())));
        assertFalse(isDirty());
    }
}
