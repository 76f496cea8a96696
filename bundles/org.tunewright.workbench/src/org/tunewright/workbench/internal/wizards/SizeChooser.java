package org.tunewright.workbench.internal.wizards;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.board.Key;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.design.board.Boards;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.design.stock.KitText;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.model.Design;
import org.tunewright.ui.Forms;

/** Asks for the package size of a new design's parts and the spacing of their footprints, and says which it will take. */
final class SizeChooser {
    private static final String USUAL = "auto";

    private final Combo size;
    private final Text spacing;
    private final Label taken;

    /** The last is told when either has changed. */
    SizeChooser(Composite page, Runnable changed) {
        Composite row = Forms.row(page, 5);
        size = Forms.combo(
                row,
                "Part size",
                Stream.concat(Stream.of(USUAL), Arrays.stream(ChipSize.values()).map(ChipSize::toString))
                        .toList());
        GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(size);
        size.select(0);
        size.setToolTipText("The package that fits your pads; auto takes the one that is usual for the band");
        size.addListener(SWT.Selection, event -> changed.run());
        spacing = Forms.text(row, "Spacing", 7);
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(spacing);
        spacing.setMessage(USUAL);
        spacing.setToolTipText("The track from one footprint to the next, between the middles of their pads");
        spacing.addListener(SWT.Modify, event -> changed.run());
        taken = new Label(row, SWT.NONE);
    }

    /** Gives a design, which has its band and its board, the kit of the chosen size and the spacing. An {@link InputException} says if that is none. */
    void applyTo(Design design) {
        if (size.getSelectionIndex() > 0) {
            design.setKit(KitText.choiceOf(SeriesKit.of(ChipSize.values()[size.getSelectionIndex() - 1])));
        }
        // No board, a layout, or a board that is typed with all its tracks leaves no spacing to ask for.
        spacing.setEnabled(Boards.assumedPitchOf(design).isPresent());
        if (spacing.isEnabled() && !spacing.getText().isBlank()) {
            double metres = Length.parse("spacing", spacing.getText().strip());
            BoardText.setPcb(design, CrossSections.textOf(design) + "," + Key.PITCH + "=" + Length.format(metres));
        }
    }

    /** Says what a design's parts will be. */
    void show(Design design) {
        String chip = Kits.chipOf(Kits.ownOrUsual(design, true));
        OptionalDouble pitch = Boards.assumedPitchOf(design);
        String text = chip.isEmpty()
                ? "The coils will be wound by hand."
                : "The parts will be " + chip
                        + (pitch.isPresent() ? ", and lie " + Unit.METRE.format(pitch.getAsDouble()) + " apart" : "")
                        + ".";
        if (!text.equals(taken.getText())) {
            taken.setText(text);
            taken.requestLayout();
        }
    }
}
