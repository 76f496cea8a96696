package org.tunewright.editor.internal.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.ComponentEditPolicy;
import org.eclipse.gef.editpolicies.DirectEditPolicy;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.requests.GroupRequest;
import org.tunewright.design.Field;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Elements;
import org.tunewright.design.network.Sheet;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Sketch;
import org.tunewright.export.SheetPicture;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.ui.DesignSession;

/** A part of the ladder. */
public final class ElementEditPart extends CellEditPart {
    ElementEditPart(DesignSession session) {
        super(session);
    }

    /** The model. */
    public Element element() {
        return (Element) getModel();
    }

    @Override
    public List<EObject> owners() {
        return List.of(element());
    }

    @Override
    public String title() {
        return element().getName() + ": " + PartText.of(Elements.toPart(element()))
                + (element().isLocked() ? ", locked" : "") + (element().isBypassed() ? ", bypassed" : "");
    }

    /** The field of the value at a place of the viewer's control: a trap's capacitance from its second line down. */
    public Field valueAt(int x, int y) {
        Point place = new Point(x, y);
        getFigure().translateToRelative(place);
        List<Field> fields = Field.valuesOf(element());
        return place.y > valueBounds().bottom() ? fields.getLast() : fields.getFirst();
    }

    @Override
    public void performRequest(Request request) {
        boolean edits = RequestConstants.REQ_OPEN.equals(request.getType())
                || RequestConstants.REQ_DIRECT_EDIT.equals(request.getType());
        if (edits && hasValue()) {
            new ValueEditing(this).show();
        }
    }

    @Override
    Sketch sketch() {
        return SheetPicture.of(
                session().design(),
                element().getThrowNumber() > 0
                        ? new Cell.Throw(element().getThrowNumber(), Optional.of(element()))
                        : new Cell.Fitted(element()),
                true);
    }

    /** Whether it shows a value. A switch has none, and nor has a throw that is a short. */
    public boolean hasValue() {
        return !Field.valuesOf(element()).isEmpty()
                && !(element().getThrowNumber() > 0 && element().isBypassed());
    }

    /** Where the first value is written. */
    Rectangle valueBounds() {
        Mark.Caption value = ((SketchFigure) getFigure())
                .sketch().marks().stream()
                        .filter(Mark.Caption.class::isInstance)
                        .map(Mark.Caption.class::cast)
                        .filter(caption ->
                                caption.ink() != Ink.MUTED || element().isBypassed())
                        .skip(1)
                        .findFirst()
                        .orElseThrow();
        return new Rectangle((int) (value.x() - value.anchor() * 80), (int) value.y() - 8, 80, 16)
                .translate(getFigure().getBounds().getLocation());
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.COMPONENT_ROLE, new ComponentEditPolicy() {
            @Override
            protected Command createDeleteCommand(GroupRequest request) {
                Design design = session().design();
                return new ChangeCommand(
                        "Delete " + element().getName(), design, () -> Sheet.remove(design, List.of(element())));
            }
        });
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new DirectEditPolicy() {
            @Override
            protected Command getDirectEditCommand(DirectEditRequest request) {
                return request.getCellEditor().getValue() instanceof String text
                        ? ValueEditing.commandFor(element(), text).orElse(null)
                        : null;
            }

            @Override
            protected void showCurrentEditValue(DirectEditRequest request) {
                // The figure changes only once the value is taken.
            }
        });
    }
}
