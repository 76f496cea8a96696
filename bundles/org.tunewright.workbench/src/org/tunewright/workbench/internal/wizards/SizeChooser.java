package org.tunewright.workbench.internal.wizards;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.design.stock.KitText;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.model.Design;
import org.tunewright.ui.Forms;

/** Asks for the package size of a new design's parts, and says which one it will take. */
final class SizeChooser {
    private static final String USUAL = "auto";

    private final Combo size;
    private final Label taken;

    /** The last is told when another size has been chosen. */
    SizeChooser(Composite page, Runnable changed) {
        Composite row = Forms.row(page, 3);
        size = Forms.combo(
                row,
                "Part size",
                Stream.concat(Stream.of(USUAL), Arrays.stream(ChipSize.values()).map(ChipSize::toString))
                        .toList());
        GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(size);
        size.select(0);
        size.setToolTipText("The package that fits your pads; auto takes the one that is usual for the band");
        size.addListener(SWT.Selection, event -> changed.run());
        taken = new Label(row, SWT.NONE);
    }

    /** Gives a design, which has its band and its board, the kit of the chosen size. */
    void applyTo(Design design) {
        if (size.getSelectionIndex() > 0) {
            design.setKit(KitText.choiceOf(SeriesKit.of(ChipSize.values()[size.getSelectionIndex() - 1])));
        }
    }

    /** Says what a design's parts will be. */
    void show(Design design) {
        String chip = Kits.chipOf(Kits.ownOrUsual(design, true));
        String text = chip.isEmpty()
                ? "The coils will be wound by hand."
                : "The parts will be " + chip + ". Choose another size if your pads differ.";
        if (!text.equals(taken.getText())) {
            taken.setText(text);
            taken.requestLayout();
        }
    }
}
