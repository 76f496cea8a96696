package org.tunewright.editor.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.tunewright.design.Field;
import org.tunewright.editor.internal.parts.ElementEditPart;
import org.tunewright.model.Element;
import org.tunewright.ui.DesignSession;

/** Tunes parts with the wheel and the up and down keys, and runs the actions that have a plain key. */
final class Tuning extends GraphicalViewerKeyHandler {
    private static final double STEP = 1.01;
    private static final double FINE_STEP = 1.001;
    private static final long PAUSE_NANOS = 800_000_000;

    private final DesignSession session;
    private final PartActions actions;
    private Object gesture = new Object();
    private List<Object> tuned = List.of();
    private long lastTurn;

    Tuning(DesignSession session, GraphicalViewer viewer, PartActions actions) {
        super(viewer);
        this.session = session;
        this.actions = actions;
        viewer.getControl().addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) == 0
                    && event.count != 0
                    && viewer.findObjectAt(new Point(event.x, event.y)) instanceof ElementEditPart part
                    && part.hasValue()) {
                viewer.select(part);
                turn(part.element(), part.valueAt(event.x, event.y), Integer.signum(event.count), event.stateMask);
                event.doit = false;
            }
        });
    }

    @Override
    public boolean keyPressed(KeyEvent key) {
        List<Element> selected = actions.selected();
        if ((key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN)
                && selected.size() == 1
                && !Field.valuesOf(selected.getFirst()).isEmpty()) {
            List<Field> values = Field.valuesOf(selected.getFirst());
            turn(
                    selected.getFirst(),
                    (key.stateMask & SWT.ALT) == 0 ? values.getFirst() : values.getLast(),
                    key.keyCode == SWT.ARROW_UP ? 1 : -1,
                    key.stateMask);
            return true;
        }
        Optional<IAction> action = actions.forKey(key).filter(found -> (key.stateMask & SWT.MOD1) == 0);
        action.ifPresent(IAction::run);
        return action.isPresent() || super.keyPressed(key);
    }

    /** Turns of one value without a pause are one gesture. */
    private void turn(Element element, Field field, int steps, int modifiers) {
        if (!tuned.equals(List.of(element, field)) || System.nanoTime() - lastTurn > PAUSE_NANOS) {
            gesture = new Object();
        }
        tuned = List.of(element, field);
        session.step(element, field, steps, (modifiers & SWT.SHIFT) == 0 ? STEP : FINE_STEP, gesture);
        lastTurn = System.nanoTime();
    }
}
