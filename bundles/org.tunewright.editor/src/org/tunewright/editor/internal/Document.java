package org.tunewright.editor.internal;

import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.tunewright.compute.InputException;
import org.tunewright.design.AntennaLink;
import org.tunewright.design.Antennas;
import org.tunewright.design.Designs;
import org.tunewright.editor.internal.storage.AntennaFollower;
import org.tunewright.editor.internal.storage.DesignFile;
import org.tunewright.editor.internal.storage.Recovery;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.SweepAntenna;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Edits;

/** An open design and its file: saving, changes from outside, and the edits that a killed process left. */
final class Document {
    private final CommandStack stack;
    private final Runnable dirtyChanged;
    private final DesignSession session;
    private DesignFile file;
    private Recovery recovery;
    private Optional<Design> offered;
    private Banner banner;
    private AntennaFollower follower;

    /** Whether the file differs from the model in a way that the undo stack knows nothing of. */
    private boolean diverged;

    private boolean foreign;

    /** Throws an {@link InputException} if the file cannot be opened, and there are no unsaved edits to stand in for a missing one. */
    Document(IEditorInput input, CommandStack stack, Edits edits, Runnable dirtyChanged) {
        this.stack = stack;
        this.dirtyChanged = dirtyChanged;
        file = new DesignFile(input);
        recovery = new Recovery(file.path());
        offered = recovery.left();
        diverged = offered.isPresent() && !Files.exists(file.path());
        session = new DesignSession(diverged ? offered.get() : file.load(), file.path(), edits);
        // EMF's change recorder would adopt a design that is in no resource.
        new ResourceImpl().getContents().add(session.design());
    }

    DesignSession session() {
        return session;
    }

    boolean isDirty() {
        return diverged || stack.isDirty();
    }

    /** Starts to watch the files. */
    void attach(Banner notices, Control owner) {
        banner = notices;
        follower = new AntennaFollower(session, owner);
        if (diverged) {
            offered = Optional.empty();
            banner.show("The file is gone. These are the unsaved edits of the last session; save to keep them.");
        }
        offered.ifPresent(edits -> banner.show(
                "Tunewright ended before the edits to this design were saved.",
                Actions.of("Restore Edits", () -> {
                    offered = Optional.empty();
                    session.edit("Restore Edits", () -> Designs.replace(session.design(), edits));
                }),
                Actions.of("Discard", () -> {
                    offered = Optional.empty();
                    keepEdits();
                })));
        session.modelChanged();
        follower.check();
    }

    /** After every change to the model. */
    void edited() {
        session.modelChanged();
        keepEdits();
        dirtyChanged.run();
    }

    /** Looks for changes from outside. */
    void check() {
        if (file.hasChanged()) {
            changedOutside();
        }
        follower.check();
    }

    void movedTo(IEditorInput input) {
        DesignFile moved = new DesignFile(input);
        moved.succeed(file);
        switchTo(moved);
        changedOutside();
    }

    /** Saves under the present input or another, and says so if that fails. */
    boolean save(Optional<IEditorInput> elsewhere, Shell shell, IProgressMonitor monitor) {
        if (elsewhere.isEmpty()
                && (foreign || file.hasChanged())
                && Files.exists(file.path())
                && !MessageDialog.openQuestion(
                        shell,
                        "Save",
                        file.path().getFileName() + " was changed outside Tunewright. Replace it with this design?")) {
            return false;
        }
        DesignFile target = elsewhere.map(DesignFile::new).orElse(file);
        Design design = EcoreUtil.copy(session.design());
        try {
            AntennaLink.move(design, file.path(), target.path());
            if (design.getAntenna() instanceof ShapeAntenna shape) {
                session.evaluation()
                        .filter(shown -> EcoreUtil.equals(shown.design().getAntenna(), shape))
                        .ifPresentOrElse(
                                shown -> shape.setSamples(Antennas.toTable(shown.measured())),
                                () -> shape.setSamples(null));
            }
            target.save(design, monitor);
        } catch (InputException | CoreException failure) {
            MessageDialog.openError(
                    shell,
                    "Save",
                    failure.getMessage() + "\n\nThe old file is unchanged, and your edits are still here.");
            return false;
        }
        adoptLink(design);
        switchTo(target);
        stack.markSaveLocation();
        settled();
        return true;
    }

    void dispose() {
        if (offered.isEmpty()) {
            recovery.discard();
        }
        session.dispose();
    }

    private void changedOutside() {
        Design before = file.stored();
        try {
            Design now = file.load();
            if (before != null && AntennaLink.differsOnlyInLink(before, now) && !foreign) {
                adoptLink(now);
                if (diverged) {
                    settled();
                }
            } else if (isDirty()) {
                diverge(
                        true,
                        "The file was changed outside Tunewright.",
                        Actions.of("Load It", () -> reload(now)),
                        Actions.of("Keep Mine", () -> foreign = false));
            } else {
                reload(now);
            }
        } catch (InputException unreadable) {
            boolean exists = Files.exists(file.path());
            diverge(
                    exists,
                    exists
                            ? "The file was changed outside Tunewright, and cannot be read now. "
                                    + unreadable.getMessage()
                            : "The file was deleted outside Tunewright. Save to write it again.");
        }
    }

    private void adoptLink(Design from) {
        if (from.getAntenna() instanceof SweepAntenna linked
                && session.design().getAntenna() instanceof SweepAntenna antenna) {
            antenna.setFile(linked.getFile());
        }
    }

    private void switchTo(DesignFile target) {
        if (target != file) {
            recovery.discard();
            file = target;
            recovery = new Recovery(target.path());
            session.setFile(target.path());
        }
    }

    private void diverge(boolean overwritesOthers, String message, IAction... choices) {
        diverged = true;
        foreign = overwritesOthers;
        banner.show(message, choices);
        keepEdits();
        dirtyChanged.run();
    }

    private void reload(Design design) {
        Designs.replace(session.design(), design);
        stack.flush();
        settled();
    }

    private void settled() {
        diverged = false;
        foreign = false;
        offered = Optional.empty();
        banner.hide();
        edited();
    }

    private void keepEdits() {
        if (isDirty()) {
            recovery.keep(session.design());
        } else if (offered.isEmpty()) {
            recovery.discard();
        }
    }
}
