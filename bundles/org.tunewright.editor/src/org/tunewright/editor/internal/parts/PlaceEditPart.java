package org.tunewright.editor.internal.parts;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tunewright.design.network.Cell;
import org.tunewright.drawing.Sketch;
import org.tunewright.export.SheetPicture;
import org.tunewright.ui.DesignSession;

/** A place that holds no part: an empty footprint of the board, or a throw that is open. It only shows what to do there. */
final class PlaceEditPart extends CellEditPart {
    PlaceEditPart(DesignSession session) {
        super(session);
    }

    @Override
    public List<EObject> owners() {
        return List.of();
    }

    @Override
    public String title() {
        return getModel() instanceof Cell.Unused unused
                ? "Footprint " + unused.number() + ": " + unused.filling()
                : "Throw " + ((Cell.Throw) getModel()).caption(session().design()) + ", open";
    }

    @Override
    public boolean isSelectable() {
        return false;
    }

    @Override
    Sketch sketch() {
        return SheetPicture.of(session().design(), (Cell) getModel(), true);
    }

    @Override
    protected void createEditPolicies() {
        // A part that is dropped here goes to the sheet.
    }
}
