package org.tunewright.ui;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;

/** A text field that acts on Enter or on leaving it. A bad value is explained at the field and changes nothing; Escape takes it back. */
public final class Entry {
    private final Text text;
    private final Complaint complaint;
    private final Consumer<String> accept;
    private String shown = "";
    private String suggested = "";

    /** The consumer throws an {@link InputException} for what it cannot take. */
    public Entry(Text text, Consumer<String> accept) {
        this.text = text;
        this.accept = accept;
        complaint = new Complaint(text);
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Modify, event -> complaint.show(""));
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                text.setText(shown);
            }
        });
    }

    /** Shows a value, unless the user is busy typing over the last one. Escape then brings up the new one. */
    public void show(String value) {
        boolean typing = text.isFocusControl() && !text.getText().equals(shown);
        if (!value.equals(shown)) {
            shown = value;
            if (!typing) {
                text.setText(value);
            }
        }
    }

    /** Like {@link #show}, for a value that the user may replace. From then on theirs stays, until they empty the field. */
    public void suggest(String value) {
        if (shown.equals(suggested) || shown.isEmpty()) {
            show(value);
            suggested = value;
        }
    }

    /** Shows a value in place of the user's, and follows suggestions again. */
    public void reset(String value) {
        shown = value;
        suggested = value;
        text.setText(value);
    }

    /** Whether the user is in the field. */
    public boolean hasFocus() {
        return text.isFocusControl();
    }

    /** The last value that was shown or taken. */
    public String value() {
        return shown;
    }

    private void commit() {
        String typed = text.getText();
        String before = shown;
        if (!typed.equals(before)) {
            try {
                shown = typed;
                accept.accept(typed);
            } catch (InputException bad) {
                shown = before;
                complaint.show(bad.getMessage());
            }
        }
    }
}
