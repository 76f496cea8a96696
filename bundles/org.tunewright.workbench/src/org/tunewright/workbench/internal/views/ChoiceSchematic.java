package org.tunewright.workbench.internal.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.network.Sheet;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.SmallSchematic;
import org.tunewright.export.SmallSheet;
import org.tunewright.model.Design;
import org.tunewright.ui.SketchCanvas;

/** The small schematic of a choice, as it would stand in a design. */
final class ChoiceSchematic {
    /** Its words keep their size, and would run into each other in a smaller one. */
    private static final double LEAST_SCALE = 0.8;

    private final SketchCanvas canvas;

    private Optional<SmallSheet> shown = Optional.empty();

    ChoiceSchematic(Composite parent) {
        canvas = new SketchCanvas(parent, SmallSchematic.HEIGHT);
    }

    /** The design is the open one with the choice applied. */
    void show(Choice choice, Design built) {
        SmallSheet sheet = new SmallSheet(built, Sheet.fitsBoard(built), cell -> false);
        shown = Optional.of(sheet);
        canvas.show(sheet::within, "From the antenna: " + PartText.brief(choice.assessment()));
    }

    /** Shrinks into the room that there is, or gives way where it could not be read. */
    void fit(int width, int room) {

        Sketch least = shown.map(sheet -> sheet.within(width)).orElseGet(() -> new Sketch(0, SmallSchematic.HEIGHT));
        boolean legible = room >= LEAST_SCALE * least.height() && width >= LEAST_SCALE * least.width();
        canvas.setHeight(legible ? Math.min((int) least.height(), room) : 0);
    }

    void clear() {
        shown = Optional.empty();
        canvas.clear();
    }
}
