package org.tunewright.editor.internal;

import java.util.Arrays;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.tunewright.ui.Forms;

/** A notice above the schematic, with the choices that it leaves. It does not interrupt the user as a dialog would. */
final class Banner {
    private final Composite area;

    Banner(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(area);
    }

    void show(String message, IAction... choices) {
        Arrays.stream(area.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.swtDefaults().numColumns(2 + choices.length).applyTo(area);
        new Label(area, SWT.NONE).setImage(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
        Label text = new Label(area, SWT.WRAP);
        text.setText(LegacyActionTools.escapeMnemonics(message));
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
    }

    void hide() {
        Forms.show(area, false);
    }
}
