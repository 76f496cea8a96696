package org.tunewright.editor.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.tunewright.design.files.Designs;
import org.tunewright.editor.internal.storage.DesignFile;
import org.tunewright.model.Design;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.ui.Forms;

/** What the user is asked and shown while a design is saved. */
final class SaveDialogs {
    private static final long UNSEEN_MILLIS = 200;

    private SaveDialogs() {}

    /** Asks where to save a design that is now in a file. */
    static Optional<Path> chooseTarget(Shell shell, Path present) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save Design As");
        dialog.setFilterExtensions("*." + DesignFiles.EXTENSION);
        dialog.setFilterPath(present.getParent().toString());
        dialog.setFileName(present.getFileName().toString());
        dialog.setOverwrite(true);
        return Forms.pick(dialog)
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

    /**
     * Writes on another thread, and returns whether that worked. It waits, since closing an editor depends on the outcome. Only a slow save gets a dialog. The workbench's progress service would disable the window for every save, which moves the focus.
     */
    static boolean showingProgress(Shell shell, DesignFile target, Design design) {
        ProgressMonitorDialog dialog = new ProgressMonitorDialog(shell);
        // The dialog's monitor belongs to the UI thread, but for this one question.
        IProgressMonitor writing = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return dialog.getProgressMonitor().isCanceled();
            }
        };
        FutureTask<Void> task = new FutureTask<>(() -> {
            target.save(design, writing);
            return null;
        });
        Thread writer = Thread.ofPlatform().name("Saving a design").start(task);
        try {
            if (!writer.join(Duration.ofMillis(UNSEEN_MILLIS))) {
                dialog.run(true, true, monitor -> {
                    monitor.beginTask("Saving " + target.path().getFileName(), IProgressMonitor.UNKNOWN);
                    writer.join();
                });
            }
            task.get();
            return true;
        } catch (ExecutionException | InvocationTargetException failure) {
            if (!(failure.getCause() instanceof OperationCanceledException)) {
                MessageDialog.openError(
                        shell,
                        "Save",
                        failure.getCause().getMessage()
                                + "\n\nThe old file is unchanged, and your edits are still here.");
            }
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
