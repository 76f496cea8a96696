package org.tunewright.editor.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.tunewright.design.Designs;
import org.tunewright.editor.internal.storage.DesignFile;
import org.tunewright.model.Design;
import org.tunewright.model.io.DesignFiles;

/** What the user is asked and shown while a design is saved. */
final class SaveDialogs {
    private SaveDialogs() {}

    /** Asks where to save a design that is now in a file. */
    static Optional<Path> chooseTarget(Shell shell, Path present) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save Design As");
        dialog.setFilterExtensions("*." + DesignFiles.EXTENSION);
        dialog.setFilterPath(present.getParent().toString());
        dialog.setFileName(present.getFileName().toString());
        dialog.setOverwrite(true);
        return dialog.openDialog()
                .map(Path::of)
                .flatMap(chosen -> Designs.isDesign(chosen)
                        ? Optional.of(chosen)
                        : Optional.of(Path.of(chosen + "." + DesignFiles.EXTENSION))
                                .filter(file -> !Files.exists(file)
                                        || MessageDialog.openQuestion(
                                                shell, "Save Design As", file.getFileName() + " exists. Replace it?")));
    }

    /** Asks before what was written outside is replaced. */
    static boolean mayReplace(Shell shell, Path file) {
        return !Files.exists(file)
                || MessageDialog.openQuestion(
                        shell,
                        "Save",
                        file.getFileName() + " was changed outside Tunewright. Replace it with this design?");
    }

    /** Writes on another thread, and returns whether that worked. It waits, since closing an editor depends on the outcome. */
    static boolean showingProgress(Shell shell, DesignFile target, Design design) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    target.save(design, monitor);
                } catch (CoreException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return true;
        } catch (InvocationTargetException failure) {
            MessageDialog.openError(
                    shell,
                    "Save",
                    failure.getCause().getMessage() + "\n\nThe old file is unchanged, and your edits are still here.");
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }
}
