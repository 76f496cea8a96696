package org.tunewright.editor.internal;

import java.util.List;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.actions.GEFActionConstants;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.tunewright.editor.internal.parts.LadderEditPart;
import org.tunewright.ui.Actions;

/** Zooms the schematic. Until the user chooses a zoom, it shrinks a schematic that is too wide for the editor. */
final class Zooming {
    /** At this size a label has letters of 10 pixels, which can still be read. A larger schematic scrolls. */
    private static final double SMALLEST_FIT = 0.8;

    private final GraphicalViewer viewer;
    private final ZoomManager zoom;
    private boolean fitting = true;

    Zooming(GraphicalViewer viewer) {
        this.viewer = viewer;
        zoom = ((ScalableRootEditPart) viewer.getRootEditPart()).getZoomManager();
        zoom.setZoomLevels(new double[] {0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4});
        viewer.getControl().addListener(SWT.Resize, event -> refit());
        viewer.getControl().addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
                step(event.count > 0);
                event.doit = false;
            }
        });
    }

    List<IAction> actions() {
        IAction in = Actions.of("Zoom In", "zoom-in", () -> step(true));
        IAction out = Actions.of("Zoom Out", "zoom-out", () -> step(false));
        in.setActionDefinitionId(GEFActionConstants.ZOOM_IN);
        out.setActionDefinitionId(GEFActionConstants.ZOOM_OUT);
        return List.of(out, in, Actions.of("Zoom to Fit", "fit", () -> {
            fitting = true;
            refit();
        }));
    }

    void refit() {
        int room = viewer.getControl().getSize().x;
        if (fitting && room > 0 && viewer.getContents() instanceof LadderEditPart ladder) {
            zoom.setZoom(Math.clamp(
                    Math.floor(20
                                    * Math.min(
                                            (double) room / ladder.naturalSize().width,
                                            (double) viewer.getControl().getSize().y / ladder.naturalSize().height))
                            / 20,
                    SMALLEST_FIT,
                    1));
            // GEF 3.2 misjudges GTK's horizontal bar, and would answer it with a vertical one.
            showVerticalBar(zoom.getZoom() * ladder.naturalSize().height > canvas().getClientArea().height);
        }
    }

    private void step(boolean in) {
        fitting = false;
        showVerticalBar(true);
        zoom.setZoom(in ? zoom.getNextZoomLevel() : zoom.getPreviousZoomLevel());
    }

    private void showVerticalBar(boolean ifNeeded) {
        canvas().setVerticalScrollBarVisibility(ifNeeded ? FigureCanvas.AUTOMATIC : FigureCanvas.NEVER);
    }

    private FigureCanvas canvas() {
        return (FigureCanvas) viewer.getControl();
    }
}
