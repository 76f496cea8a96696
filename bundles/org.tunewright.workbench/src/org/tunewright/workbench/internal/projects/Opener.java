package org.tunewright.workbench.internal.projects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.design.files.Designs;
import org.tunewright.editor.DesignEditors;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.ui.Failures;
import org.tunewright.ui.StateDrops;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.views.GuideView;
import org.tunewright.workbench.internal.views.LayoutDialog;
import org.tunewright.workbench.internal.wizards.NewDesignWizard;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Opens what the user picks or drops: a design in its editor, and an impedance file in the wizard that starts one. */
public final class Opener implements IEditorLauncher {
    static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    /** Opens a file from anywhere. */
    public static void open(IWorkbenchWindow window, Path file) {
        open(window, file, StructuredSelection.EMPTY);
    }

    /** Starts a design from a table that was copied in a spreadsheet. It goes through a file, and so through the same readers. */
    public static void paste(IWorkbenchWindow window) {
        Clipboard clipboard = new Clipboard(window.getShell().getDisplay());
        Object copied = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (!(copied instanceof String text) || text.isBlank()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    "Paste",
                    "The clipboard holds no text. Copy the columns of frequency, R and X, with their titles.");
            return;
        }
        Path folder =
                Platform.getStateLocation(FrameworkUtil.getBundle(Opener.class)).toPath();
        Failures.report(
                window.getShell(),
                "Paste",
                () -> open(
                        window,
                        Files.writeString(
                                Files.createTempDirectory(folder, "pasted-").resolve("pasted.txt"), text)));
    }

    /** Opens the files that are dropped on a control. */
    public static DropTargetListener dropListener(IWorkbenchWindow window) {
        return new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void dragOperationChanged(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                // Later, so that the program that they come from does not wait for a wizard.
                if (event.data instanceof String[] files) {
                    Work.later(
                            event.display,
                            () -> take(
                                    window, Arrays.stream(files).map(Path::of).toList()));
                }
            }
        };
    }

    /** The selection says in which project a new design belongs. */
    static void open(IWorkbenchWindow window, Path file, IStructuredSelection place) {
        if (Designs.isDesign(file)) {
            Failures.report(window.getShell(), "Open", () -> {
                DesignEditors.open(window.getActivePage(), file);
                if (ExampleProject.isOfPaper(file)) {
                    window.getActivePage().showView(GuideView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
                }
            });
        } else if (KicadBoard.isOne(file.toString())) {
            ActiveDesign.in(window)
                    .ifPresentOrElse(
                            open -> LayoutDialog.offer(window.getShell(), open, file),
                            () -> MessageDialog.openInformation(
                                    window.getShell(),
                                    "KiCad Board",
                                    "A board needs an antenna. Start a design from its sweep, and then drop the board on that."));
        } else if (file.toString().matches("(?i).*\\.(html|svg|png|pdf)")) {
            Program.launch(file.toString());
        } else {
            Wizards.open(window, new NewDesignWizard(file), place);
        }
    }

    @Override
    public void open(IPath file) {
        open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file.toPath());
    }

    /** Files that fall on an open design may be further states of its antenna. */
    private static void take(IWorkbenchWindow window, List<Path> files) {
        if (files.stream().anyMatch(file -> KicadBoard.isOne(file.toString()))
                || ActiveDesign.in(window)
                        .filter(open -> StateDrops.offer(open, files, window.getShell()))
                        .isEmpty()) {
            files.forEach(file -> open(window, file));
        }
    }
}
