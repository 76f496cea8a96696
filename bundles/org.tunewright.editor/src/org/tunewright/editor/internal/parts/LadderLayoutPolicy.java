package org.tunewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Polyline;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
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
import org.tunewright.design.board.Boards;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.Ink;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.Reactor;
import org.tunewright.model.SwitchElement;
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
        Target target = targetOf(request);
        return target.first + target.before;
    }

    @Override
    protected void showLayoutTargetFeedback(Request request) {
        Target target = targetOf(request);
        List<?> cells = getHost().getChildren();
        boolean atEnd = target.first + target.before == target.end;
        IFigure beside = ((GraphicalEditPart) cells.get(target.first + target.before - (atEnd ? 1 : 0))).getFigure();
        Rectangle box = beside.getBounds().getCopy();
        int x = atEnd ? box.right() : box.x;
        boolean thrown = target.row.feed() < 0;
        Point from = thrown ? new Point(box.x + 8, box.bottom() - 22) : new Point(x, box.y + 20);
        Point to = thrown ? new Point(box.right() - 8, box.bottom() - 22) : new Point(x, box.bottom() - 20);
        Polyline mark = getLineFeedback();
        for (Point end : List.of(from, to)) {
            beside.translateToAbsolute(end);
            mark.translateToRelative(end);
        }
        mark.setEndpoints(from, to);
    }

    /** The row whose wire is nearest to the pointer, and the cell of it that the pointer is before or, among the throws, on. */
    private Target targetOf(Request request) {
        Point place = ((DropRequest) request).getLocation().getCopy();
        ((GraphicalEditPart) getHost()).getContentPane().translateToRelative(place);
        List<?> cells = getHost().getChildren();
        IntFunction<Rectangle> bounds =
                index -> ((GraphicalEditPart) cells.get(index)).getFigure().getBounds();
        List<Target> targets = new ArrayList<>();
        for (Sheet.Row row : Sheet.rowsOf(design)) {
            int first = targets.isEmpty() ? 0 : targets.getLast().end;
            int size = row.cells().size();
            boolean thrown = row.feed() < 0;
            long passed = IntStream.range(first, first + size)
                    .filter(i ->
                            (thrown ? bounds.apply(i).right() : bounds.apply(i).getCenter().x) < place.x)
                    .count();
            targets.add(new Target(
                    row, first, first + size, thrown ? Math.clamp(passed, 0, size - 1) : Math.clamp(passed, 1, size)));
        }
        return Collections.min(
                targets,
                Comparator.comparingInt(
                        target -> Math.abs(bounds.apply(target.first).getCenter().y - place.y)));
    }

    /** The command that puts elements where the pointer is; none if they cannot go there or are there already. */
    private Command placing(String label, List<Element> elements, Request request) {
        Target target = targetOf(request);
        List<Cell> cells = target.row.cells();
        if (cells.getFirst() instanceof Cell.Site site) {
            return elements.size() == 1
                            && !(elements.getFirst() instanceof SwitchElement
                                    || elements.getFirst() instanceof DeviceElement)
                            && !site.element().equals(Optional.of(elements.getFirst()))
                    ? new ChangeCommand(label, design, () -> PortSites.put(design, elements.getFirst(), site.site()))
                    : null;
        }
        if (target.row.feed() == Sheet.Row.THROWS) {
            return elements.size() == 1
                            && elements.getFirst() instanceof Reactor part
                            && cells.get(target.before) instanceof Cell.Throw thrown
                            && thrown.number() != part.getThrowNumber()
                    ? new ChangeCommand(label, design, () -> Sheet.putAtThrow(design, part, thrown.number()))
                    : null;
        }
        Optional<Element> antennaSide = cells.stream()
                .skip(target.before)
                .flatMap(cell -> cell.held().stream())
                .filter(element -> !elements.contains(element))
                .findFirst();
        List<Element> ladder = Wiring.ladderElements(design, target.row.feed());
        int footprint = footprintAt(target, elements.getFirst());
        boolean there = footprint == 0
                && Collections.indexOfSubList(ladder, elements)
                        == antennaSide.map(ladder::indexOf).orElse(-1) + 1;
        return there || elements.stream().anyMatch(Wiring::isAperture)
                ? null
                : new ChangeCommand(label, design, () -> {
                    Sheet.putInLadder(design, elements, target.row.feed(), antennaSide, footprint);
                    BalunPlace.keep(design);
                });
    }

    /** The number of a free footprint beside the mark that suits an element; 0 if there is none, or if they are all the same circuit. */
    private int footprintAt(Target target, Element element) {
        List<Cell> cells = target.row.cells();
        return cells.subList(target.before - 1, Math.min(cells.size(), target.before + 1)).stream()
                .filter(cell -> Boards.isCircuit(design))
                .flatMapToInt(cell -> cell instanceof Cell.Unused free
                                && free.connection() == Elements.toPart(element).connection()
                        ? IntStream.of(free.number())
                        : IntStream.empty())
                .findFirst()
                .orElse(0);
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
        return request.getNewObject() instanceof Element element
                ? placing("Add " + element.getName(), List.of(element), request)
                : null;
    }

    @Override
    protected Command getMoveChildrenCommand(Request request) {
        List<?> parts = ((GroupRequest) request).getEditParts();
        Set<Object> models =
                parts.stream().map(part -> ((EditPart) part).getModel()).collect(Collectors.toSet());
        List<Element> moved =
                design.getElements().stream().filter(models::contains).toList();
        return moved.isEmpty() ? null : placing("Move", moved, request);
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

    /**
     * Where something would land.
     *
     * @param row of the sheet
     * @param first the index of its first cell among all
     * @param end one past its last
     * @param before the index of the cell within the row
     */
    private record Target(Sheet.Row row, int first, int end, int before) {}
}
