package org.tunewright.ui;

import org.eclipse.jface.window.DefaultToolTip;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.tunewright.drawing.Ink;

/** Explains a bad value at the control in which it is typed. */
public final class Complaint {
    private final Control control;
    private final DefaultToolTip balloon;
    private String message = "";

    /** Nothing is shown yet. */
    public Complaint(Control control) {
        this.control = control;
        balloon = new DefaultToolTip(control, ToolTip.NO_RECREATE, true);
        balloon.setHideOnMouseDown(true);
        balloon.setHideDelay(8000);
        control.addListener(SWT.Dispose, event -> balloon.hide());
    }

    /** Shows a message under the control; an empty one takes it away. */
    public void show(String text) {
        if (!text.equals(message)) {
            balloon.hide();
            message = text;
            control.setForeground(text.isEmpty() ? null : new Painter(control).colour(Ink.LIMIT));
            if (!text.isEmpty()) {
                balloon.setText(" "
                        + Wording.plain(text)
                                .replaceAll("(?=.{56})(.{1,56})(?: |$)", "$1 \n ")
                                .stripTrailing() + " ");
                balloon.show(new Point(0, control.getSize().y));
            }
        }
    }
}
