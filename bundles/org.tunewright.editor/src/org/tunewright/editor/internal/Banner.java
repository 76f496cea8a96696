package org.tunewright.editor.internal;

import java.util.Arrays;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;

/** A notice beside the schematic, with the choices that it leaves. It does not interrupt the user as a dialog would. */
final class Banner {
    private static final int SOON_MILLIS = 300;

    private final Composite area;
    private Runnable pending = () -> {};

    Banner(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(area);
    }

    void show(String message, IAction... choices) {
        show(Dialog.DLG_IMG_MESSAGE_WARNING, message, choices);
    }

    /** Tells of work that goes on, unless it is over at once. */
    void showSoon(String message, IAction... choices) {
        hide();
        pending = () -> {
            if (!area.isDisposed()) {
                show(Dialog.DLG_IMG_MESSAGE_INFO, message, choices);
            }
        };
        area.getDisplay().timerExec(SOON_MILLIS, pending);
    }

    void hide() {
        area.getDisplay().timerExec(-1, pending);
        Forms.show(area, false);
    }

    private void show(String icon, String message, IAction... choices) {
        area.getDisplay().timerExec(-1, pending);
        Arrays.stream(area.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.swtDefaults().numColumns(2 + choices.length).applyTo(area);
        new Label(area, SWT.NONE).setImage(JFaceResources.getImage(icon));
        Label text = new Label(area, SWT.WRAP);
        text.setText(Wording.forLabel(message));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        for (IAction choice : choices) {
            Forms.button(area, choice.getText(), () -> {
                hide();
                choice.run();
            });
        }
        Forms.show(area, true);
        area.layout();
        area.requestLayout();
    }
}
