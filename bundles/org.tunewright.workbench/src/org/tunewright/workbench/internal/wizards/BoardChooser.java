package org.tunewright.workbench.internal.wizards;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.board.NamedStack;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.model.Design;
import org.tunewright.model.LayoutFile;
import org.tunewright.ui.Forms;
import org.tunewright.workbench.internal.views.LayoutDialog;

/** Asks for a new design's board: its stack, its footprints and how far they are from the antenna, or a KiCad layout. */
final class BoardChooser {
    private static final String NO_BOARD = "no board";
    private static final String ANY = "any";
    /** Below this frequency parts are wound and wired, and a few millimetres do nothing. */
    private static final double BOARDS_FROM = 100e6;

    private final Composite row;
    private final Button kicad;
    private final Runnable changed;

    /** The layout that stands in place of a typed board, with its file. */
    private Optional<Map.Entry<Path, LayoutFile>> layout = Optional.empty();

    private final Combo stack;
    private final Combo footprints;
    private final Text distance;
    /** Whether the user has chosen the stack, which otherwise follows the band. */
    private boolean chosen;

    /** The last is told when a layout has been chosen or dropped. */
    BoardChooser(Composite page, Runnable changed) {
        this.changed = changed;
        row = Forms.row(page, 7);
        stack = combo(row, "Board", Stream.concat(NamedStack.names().stream(), Stream.of(NO_BOARD)));
        stack.setToolTipText("The board's stack. Or type its cross-section, such as height=0.8mm,er=4.5,gap=0.2mm.");
        footprints = combo(row, "Footprints", Stream.of("pi", "t", "shunt,series", "series,shunt", ANY));
        footprints.setToolTipText("From the antenna on. Choose \"any\" if the board is not laid out yet.");
        distance = Forms.text(row, "Track to the antenna", 7);
        distance.setToolTipText("From where the sweep was taken to the middle of the first pad");
        distance.setText("5 mm");
        kicad = Forms.button(row, "KiCad...", this::chooseLayout);
        kicad.setToolTipText("Reads the tracks, the footprints and their values from a KiCad board");
        stack.addListener(SWT.Modify, event -> {
            chosen |= stack.isFocusControl();
            // Choosing or typing a stack returns to a typed board.
            layout = layout.filter(read -> nameOf(read.getKey()).equals(stack.getText()));
            Stream.of(footprints, distance).forEach(control -> control.setEnabled(hasBoard() && layout.isEmpty()));
        });
        stack.addListener(SWT.Selection, event -> chosen = true);
    }

    /** The file of the layout, which the design has yet to link. */
    Optional<Path> layoutFile() {
        return layout.map(Map.Entry::getKey).filter(any -> row.getVisible());
    }

    void setShown(boolean shown) {
        Forms.show(row, shown);
    }

    /** What the user may change. */
    Stream<IObservableValue<String>> texts() {
        return Stream.of(
                WidgetProperties.comboSelection().observe(stack),
                WidgetProperties.comboSelection().observe(footprints),
                WidgetProperties.text(SWT.Modify).observe(distance));
    }

    /** Offers the stack that is usual for a frequency, unless the user has chosen one. */
    void suggestFor(double hertz) {
        String usual = hertz < BOARDS_FROM ? NO_BOARD : NamedStack.names().getFirst();
        if (!chosen && !usual.equals(stack.getText())) {
            stack.setText(usual);
        }
    }

    /** Gives a design the board; it throws an {@link InputException} if that is none. */
    void applyTo(Design design) {
        if (layout.isPresent()) {
            KicadLink.apply(design, layout.get().getValue());
        } else if (hasBoard()) {
            String typed = distance.getText().strip();
            boolean track = !typed.isEmpty() && !"0".equals(typed) && Length.parse("track to the antenna", typed) > 0;
            BoardText.setPcb(design, stack.getText());
            BoardText.set(
                    design,
                    (track ? typed + "," : "") + (footprints.getText().isBlank() ? ANY : footprints.getText()),
                    link -> {
                        throw new InputException("A two-port is linked from the design's folder. Add " + link
                                + " once the design is there.");
                    });
            BoardRules.check(design);
        }
    }

    private void chooseLayout() {
        LayoutDialog.pick(row.getShell())
                .ifPresent(file -> new LayoutDialog(row.getShell(), file, Optional.empty(), read -> {
                            layout = Optional.of(Map.entry(file, read));
                            chosen = true;
                            stack.setText(nameOf(file));
                            changed.run();
                        })
                        .open());
    }

    private static String nameOf(Path layoutFile) {
        return String.valueOf(layoutFile.getFileName());
    }

    private boolean hasBoard() {
        return !NO_BOARD.equals(stack.getText()) && !stack.getText().isBlank();
    }

    private static Combo combo(Composite row, String label, Stream<String> items) {
        Forms.label(row, label);
        Combo combo = new Combo(row, SWT.NONE);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(combo);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        return combo;
    }
}
