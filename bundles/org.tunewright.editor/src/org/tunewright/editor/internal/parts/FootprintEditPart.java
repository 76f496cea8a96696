package org.tunewright.editor.internal.parts;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tunewright.design.Footprint;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.Sketch;
import org.tunewright.ui.DesignSession;

/** A footprint of the board that holds no part. It only shows what to do there. */
final class FootprintEditPart extends CellEditPart {
    FootprintEditPart(DesignSession session) {
        super(session);
    }

    @Override
    public List<EObject> owners() {
        return List.of();
    }

    @Override
    public String title() {
        return "Footprint " + footprint().number() + ": " + footprint().filling();
    }

    @Override
    public boolean isSelectable() {
        return false;
    }

    @Override
    Sketch sketch() {
        return Schematic.unused(footprint().connection(), footprint().filling());
    }

    @Override
    protected void createEditPolicies() {
        // A part that is dropped here goes to the ladder.
    }

    private Footprint footprint() {
        return (Footprint) getModel();
    }
}
