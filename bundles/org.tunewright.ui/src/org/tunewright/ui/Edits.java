package org.tunewright.ui;

import org.eclipse.jface.action.IAction;

/** The one undo stack of an open design. */
public interface Edits {
    /**
     * Makes a change to the model as one step that can be undone.
     *
     * @param gesture changes in a row with the same object here join into one step
     */
    void perform(String label, Object gesture, Runnable change);

    /** The action for one of the workbench's ids, such as undo. */
    IAction action(String id);
}
