package org.tunewright.editor.internal.parts;

import java.util.function.Consumer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionEvent;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.compute.InputException;
import org.tunewright.ui.Complaint;
import org.tunewright.ui.Wording;

/** A cell editor that explains a bad value on Enter, and stays open. */
public final class CheckedCellEditor extends TextCellEditor {
    private final Complaint complaint;

    /** The check throws an {@link InputException} for a bad value. */
    public CheckedCellEditor(Composite parent, Consumer<String> check) {
        super(parent);
        complaint = new Complaint(text);
        text.addListener(SWT.Modify, event -> complaint.show(""));
        setValidator(value -> {
            try {
                check.accept((String) value);
                return null;
            } catch (InputException bad) {
                return Wording.plain(bad.getMessage());
            }
        });
    }

    @Override
    protected void handleDefaultSelection(SelectionEvent event) {
        if (isValueValid()) {
            super.handleDefaultSelection(event);
        } else {
            complaint.show(getErrorMessage());
        }
    }

    @Override
    public void deactivate() {
        if (complaint != null && !text.isDisposed()) {
            complaint.show("");
        }
        super.deactivate();
    }
}
