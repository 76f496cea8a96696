package org.tunewright.editor.internal;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.tunewright.editor.internal.parts.ChangeCommand;
import org.tunewright.ui.Edits;

/** The edits of all views, on the editor's command stack. */
final class StackEdits implements Edits {
    private final CommandStack stack;
    private final Supplier<Document> document;
    private final Function<String, IAction> actions;
    private Object lastGesture;
    private ChangeCommand last;

    StackEdits(CommandStack stack, Supplier<Document> document, Function<String, IAction> actions) {
        this.stack = stack;
        this.document = document;
        this.actions = actions;
    }

    @Override
    public void perform(String label, Object gesture, Runnable change) {
        if (gesture == lastGesture && stack.getUndoCommand() == last && stack.isDirty() && !stack.canRedo()) {
            last.amend(change);
            document.get().edited();
        } else {
            lastGesture = gesture;
            last = new ChangeCommand(label, document.get().session().design(), change);
            stack.execute(last);
        }
    }

    @Override
    public IAction action(String id) {
        return actions.apply(id);
    }
}
