package org.tunewright.editor.internal.parts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.DirectEditPolicy;
import org.eclipse.gef.requests.DirectEditRequest;
import org.tunewright.design.fields.Field;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.ui.DesignSession;

/** A cell whose value is typed in place, and tuned with the wheel and the keys. */
public abstract class ValueEditPart extends CellEditPart {
    ValueEditPart(DesignSession session) {
        super(session);
    }

    /** What holds the value. */
    public abstract EObject owner();

    /** Whether it shows a value. */
    public boolean hasValue() {
        return !Field.valuesOf(owner()).isEmpty();
    }

    @Override
    public List<EObject> owners() {
        return List.of(owner());
    }

    /** Whether even its name and its value are drawn faintly. */
    boolean isFaint() {
        return false;
    }

    /** The value whose line is nearest to a place of the viewer's control. */
    public Field valueAt(int x, int y) {
        Point place = new Point(x, y);
        getFigure().translateToRelative(place);
        List<Field> values = Field.valuesOf(owner());
        List<Rectangle> lines = valueLines();
        return values.get(IntStream.range(0, Math.min(values.size(), lines.size()))
                .boxed()
                .min(Comparator.comparingDouble(i -> lines.get(i).getCenter().getDistance(place)))
                .orElse(0));
    }

    @Override
    public void performRequest(Request request) {
        boolean edits = RequestConstants.REQ_OPEN.equals(request.getType())
                || RequestConstants.REQ_DIRECT_EDIT.equals(request.getType());
        if (edits && hasValue()) {
            new ValueEditing(this).show();
        }
    }

    /** Where the first value is written. */
    Rectangle valueBounds() {
        return valueLines().getFirst();
    }

    private List<Rectangle> valueLines() {
        // A bypassed part has no colour, and its values follow its name.
        return ((SketchFigure) getFigure())
                .sketch().marks().stream()
                        .filter(Mark.Caption.class::isInstance)
                        .map(Mark.Caption.class::cast)
                        .skip(isFaint() ? 1 : 0)
                        .filter(caption -> isFaint() || caption.ink() == Ink.ACCENT)
                        .map(value -> new Rectangle(
                                        (int) (value.x() - value.anchor() * 80), (int) value.y() - 8, 80, 16)
                                .translate(getFigure().getBounds().getLocation()))
                        .toList();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new DirectEditPolicy() {
            @Override
            protected Command getDirectEditCommand(DirectEditRequest request) {
                return request.getCellEditor().getValue() instanceof String text
                        ? ValueEditing.commandFor(owner(), text).orElse(null)
                        : null;
            }

            @Override
            protected void showCurrentEditValue(DirectEditRequest request) {
                // The figure changes only once the value is taken.
            }
        });
    }
}
