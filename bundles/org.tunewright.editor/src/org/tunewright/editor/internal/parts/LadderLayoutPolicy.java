package org.tunewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.Polyline;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Handle;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.FlowLayoutEditPolicy;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.DropRequest;
import org.eclipse.gef.requests.GroupRequest;
import org.tunewright.drawing.Ink;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.ui.Painter;

/** Adds and reorders parts, with a mark where they will go. The model lists them from the antenna, so from the right. */
final class LadderLayoutPolicy extends FlowLayoutEditPolicy {
    private final Design design;

    LadderLayoutPolicy(Design design) {
        this.design = design;
    }

    /** GEF 3.2's name for it. */
    @Override
    protected boolean isHorizontal() {
        return true;
    }

    /** The name in later versions of GEF. */
    protected boolean isLayoutHorizontal() {
        return true;
    }

    /** There is one row, so only x counts; and nothing goes outside the source and the antenna. */
    @Override
    protected int getFeedbackIndexFor(Request request) {
        Point place = ((DropRequest) request).getLocation().getCopy();
        ((GraphicalEditPart) getHost()).getContentPane().translateToRelative(place);
        List<?> cells = getHost().getChildren();
        return Math.clamp(
                cells.stream()
                        .filter(cell -> ((GraphicalEditPart) cell)
                                        .getFigure()
                                        .getBounds()
                                        .getCenter()
                                        .x
                                < place.x)
                        .count(),
                1,
                cells.size() - 1);
    }

    @Override
    protected EditPart getInsertionReference(Request request) {
        List<?> cells = getHost().getChildren();
        List<?> moved = request instanceof GroupRequest group ? group.getEditParts() : List.of();
        return cells.stream()
                .skip(getFeedbackIndexFor(request))
                .filter(cell -> !moved.contains(cell) && !(cell instanceof FootprintEditPart))
                .map(EditPart.class::cast)
                .findFirst()
                .orElse((EditPart) cells.getLast());
    }

    @Override
    protected Polyline getLineFeedback() {
        Polyline mark = super.getLineFeedback();
        mark.setForegroundColor(new Painter(getHost().getViewer().getControl()).colour(Ink.PREVIEW));
        mark.setLineWidth(3);
        return mark;
    }

    @Override
    protected Command getCreateCommand(CreateRequest request) {
        Object rightOfIt = getInsertionReference(request).getModel();
        return request.getNewObject() instanceof Element element
                ? new ChangeCommand(
                        "Add " + element.getName(),
                        design,
                        () -> design.getElements().add(design.getElements().indexOf(rightOfIt) + 1, element))
                : null;
    }

    @Override
    protected Command getMoveChildrenCommand(Request request) {
        List<?> parts = ((GroupRequest) request).getEditParts();
        Set<Object> models =
                parts.stream().map(part -> ((EditPart) part).getModel()).collect(Collectors.toSet());
        List<Element> order = new ArrayList<>(design.getElements().stream()
                .filter(element -> !models.contains(element))
                .toList());
        order.addAll(
                order.indexOf(getInsertionReference(request).getModel()) + 1,
                design.getElements().stream().filter(models::contains).toList());
        return order.equals(design.getElements())
                ? null
                : new ChangeCommand("Move", design, () -> ECollections.setEList(design.getElements(), order));
    }

    @Override
    protected Command createMoveChildCommand(EditPart child, EditPart after) {
        return null;
    }

    @Override
    protected Command createAddCommand(EditPart child, EditPart after) {
        return null;
    }

    @Override
    protected EditPolicy createChildEditPolicy(EditPart child) {
        return new NonResizableEditPolicy() {
            /** The figure shows that it is selected. */
            @Override
            protected List<Handle> createSelectionHandles() {
                return List.of();
            }

            @Override
            protected void showFocus() {
                // The selection shows it.
            }
        };
    }
}
