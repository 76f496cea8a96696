package org.tunewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.AbstractLayout;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.RootComponentEditPolicy;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Sheet;
import org.tunewright.model.Element;
import org.tunewright.ui.DesignSession;

/** The whole schematic: the source, the elements from the source to the antenna, and the antenna, in the middle of the sheet. */
public final class LadderEditPart extends AbstractGraphicalEditPart {
    private final DesignSession session;
    private final Consumer<DesignSession.Change> listener = this::changed;
    private final Figure row = new Figure();

    /** The contents for a session's design. */
    public LadderEditPart(DesignSession session) {
        this.session = session;
        setModel(session.design());
    }

    /** The width of the schematic before it is zoomed. */
    public Dimension naturalSize() {
        return getFigure().getPreferredSize();
    }

    @Override
    public void activate() {
        super.activate();
        session.addListener(listener);
    }

    @Override
    public void deactivate() {
        session.removeListener(listener);
        super.deactivate();
    }

    @Override
    public IFigure getContentPane() {
        return row;
    }

    @Override
    protected IFigure createFigure() {
        Figure sheet = new Figure();
        row.setLayoutManager(new SheetLayout(() -> Sheet.rowsOf(session.design()).stream()
                .map(each -> each.cells().size())
                .toList()));
        sheet.setLayoutManager(new AbstractLayout() {
            @Override
            public void layout(IFigure container) {
                Dimension size = row.getPreferredSize();
                Rectangle room = container.getClientArea();
                row.setBounds(new Rectangle(
                        room.x + Math.max(0, room.width - size.width) / 2,
                        room.y + Math.max(0, room.height - size.height) / 2,
                        size.width,
                        size.height));
            }

            @Override
            protected Dimension calculatePreferredSize(IFigure container, int width, int height) {
                return row.getPreferredSize().getExpanded(16, 0);
            }
        });
        sheet.add(row);
        return sheet;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.COMPONENT_ROLE, new RootComponentEditPolicy());
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new LadderLayoutPolicy(session.design()));
    }

    @Override
    protected List<Object> getModelChildren() {
        if (!session.isLoaded()) {
            return List.of();
        }
        List<Object> cells = new ArrayList<>();
        // An element is its own model, so that it keeps its edit part and its selection when it moves.
        Sheet.rowsOf(session.design())
                .forEach(each -> each.cells()
                        .forEach(cell ->
                                cells.add(cell.held().isPresent() ? cell.held().get() : cell)));
        cells.add(session.design().getAntenna());
        return cells;
    }

    @Override
    protected EditPart createChild(Object model) {
        CellEditPart cell = switch (model) {
            case Element element -> new ElementEditPart(session);
            case Cell.Fixed fixed -> new BlockEditPart(session);
            case Cell.Unused unused -> new PlaceEditPart(session);
            case Cell.Throw open -> new PlaceEditPart(session);
            case Cell.Site empty -> new PlaceEditPart(session);
            case Cell.Terminals terminals -> new PlaceEditPart(session);
            default -> new EndEditPart(session);
        };
        cell.setModel(model);
        return cell;
    }

    private void changed(DesignSession.Change change) {
        if (change == DesignSession.Change.MODEL) {
            refresh();
            List<?> cells = getChildren();
            cells.forEach(cell -> ((EditPart) cell).refresh());
            row.revalidate();
        }
    }
}
