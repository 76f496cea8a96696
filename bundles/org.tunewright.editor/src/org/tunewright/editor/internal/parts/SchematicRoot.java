package org.tunewright.editor.internal.parts;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.gef.editparts.ScalableRootEditPart;

/** A root that zooms through the graphics' own transform. GEF 3.2's emulation rounds every point and cannot draw paths. */
public final class SchematicRoot extends ScalableRootEditPart {
    @Override
    protected ScalableLayeredPane createScaledLayers() {
        ScalableLayeredPane layers = new ScalableLayeredPane() {
            @Override
            protected void paintClientArea(Graphics graphics) {
                graphics.pushState();
                graphics.scale(getScale());
                graphics.pushState();
                paintChildren(graphics);
                graphics.popState();
                graphics.popState();
            }
        };
        Layer feedback = new Layer();
        feedback.setEnabled(false);
        // A layer without a layout prefers the size that it has, so the sheet would never shrink with the editor.
        feedback.setPreferredSize(0, 0);
        layers.add(createGridLayer(), GRID_LAYER);
        layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
        layers.add(feedback, SCALED_FEEDBACK_LAYER);
        return layers;
    }
}
