package org.tunewright.workbench.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.ui.Forms;
import org.tunewright.workbench.internal.projects.Opener;
import org.tunewright.workbench.internal.projects.Selected;
import org.tunewright.workbench.internal.wizards.ExportWizard;
import org.tunewright.workbench.internal.wizards.NewDesignWizard;
import org.tunewright.workbench.internal.wizards.NewProjectWizard;
import org.tunewright.workbench.internal.wizards.Wizards;

/** The commands that start, open and export a design. */
public final class FileHandlers {
    private FileHandlers() {}

    /** Starts a design where the selection in the tree says. */
    public static final class NewDesign extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            Wizards.open(window, new NewDesignWizard(), Selected.place(window));
        }
    }

    /** Starts a design from a copied table. */
    public static final class FromClipboard extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            Opener.paste(window);
        }
    }

    /** Creates a project in the workspace. */
    public static final class NewProject extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            Wizards.open(window, new NewProjectWizard());
        }
    }

    /** Opens the file that the parameter names, or asks for one. */
    public static final class Open extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
            dialog.setText("Open a Design or an Impedance File");
            Optional.ofNullable(event.getParameter("file"))
                    .or(() -> Forms.pick(dialog))
                    .ifPresent(chosen -> Opener.open(window, Path.of(chosen)));
        }
    }

    /** Makes a project of a folder, where it lies. */
    public static final class OpenFolder extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            DirectoryDialog dialog = new DirectoryDialog(window.getShell());
            dialog.setText("Open a Folder");
            // GTK would begin with the recent folders, where it takes no typed path.
            dialog.setFilterPath(System.getProperty("user.home"));
            Optional.ofNullable(dialog.open()).ifPresent(chosen -> Opener.openFolder(window, Path.of(chosen)));
        }
    }

    /** Saves the active editor from the Projects view, which the platform would ask for changes of its own. */
    public static final class SaveEditor extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            unsaved(window).ifPresent(editor -> window.getActivePage().saveEditor(editor, false));
        }

        @Override
        public void setEnabled(Object context) {
            enableIf(window -> unsaved(window).isPresent());
        }

        private static Optional<IEditorPart> unsaved(IWorkbenchWindow window) {
            return Optional.ofNullable(window.getActivePage())
                    .map(IWorkbenchPage::getActiveEditor)
                    .filter(IEditorPart::isDirty);
        }
    }

    /** Exports the active design. */
    public static final class Export extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window, ExecutionEvent event) {
            Wizards.open(window, new ExportWizard());
        }

        @Override
        public void setEnabled(Object context) {
            enableIf(window -> ActiveDesign.in(window).isPresent());
        }
    }
}
