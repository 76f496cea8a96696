package org.tunewright.editor.internal.parts;

import java.util.List;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.model.Design;

/** Any change to a design as a command. EMF records what the change does, so no command needs its own undo. */
public final class ChangeCommand extends Command {
    private final Design design;
    private final Runnable change;
    private ChangeDescription recorded;

    /** The change is made when the command is executed. */
    public ChangeCommand(String label, Design design, Runnable change) {
        super(label);
        this.design = design;
        this.change = change;
    }

    @Override
    public void execute() {
        amend(change);
    }

    /** Makes a further change as part of this command, which must be the last that was executed. */
    public void amend(Runnable further) {
        ChangeRecorder recorder = new ChangeRecorder();
        recorder.beginRecording(recorded, List.of(design));
        try {
            further.run();
            DrawnBoard.followSource(design);
        } finally {
            recorded = recorder.endRecording();
            recorder.dispose();
        }
    }

    @Override
    public void undo() {
        recorded.applyAndReverse();
    }

    @Override
    public void redo() {
        recorded.applyAndReverse();
    }
}
