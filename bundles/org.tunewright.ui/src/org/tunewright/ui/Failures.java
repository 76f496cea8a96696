package org.tunewright.ui;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.tunewright.compute.InputException;

/** Tells the user when something that they asked for could not be done. */
public final class Failures {
    private Failures() {}

    /** Something that can fail for reasons outside the program. */
    @FunctionalInterface
    public interface Attempt {
        /** Does it. */
        void run() throws CoreException, IOException;
    }

    /** Makes the attempt, and says whether it worked. */
    public static boolean report(Shell shell, String title, Attempt attempt) {
        try {
            attempt.run();
            return true;
        } catch (CoreException | IOException | InputException | InvalidPathException failure) {
            MessageDialog.openError(shell, title, Wording.plain(String.valueOf(failure.getMessage())));
            return false;
        }
    }
}
