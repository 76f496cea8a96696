package org.tunewright.workbench.internal.projects;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdapterFactory;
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
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.design.files.Designs;
import org.tunewright.design.files.FamilyLink;
import org.tunewright.editor.DesignEditors;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.ui.Failures;
import org.tunewright.ui.StateDrops;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.overview.OverviewView;
import org.tunewright.workbench.internal.overview.ProjectPerspective;
import org.tunewright.workbench.internal.overview.SweepChange;
import org.tunewright.workbench.internal.views.GuideView;
import org.tunewright.workbench.internal.views.LayoutDialog;
import org.tunewright.workbench.internal.wizards.NewDesignWizard;
import org.tunewright.workbench.internal.wizards.SolvedFiles;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Opens what the user picks or drops: a design in its editor, and an impedance file in the wizard that starts one. */
public final class Opener implements IEditorLauncher {
    /** The id of the platform's text editor. */
    public static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    /** Opens a file or a folder from anywhere. */
    public static void open(IWorkbenchWindow window, Path file) {
        open(window, file, Selected.place(window));
    }

    /** Opens a file of a project. */
    public static void open(IWorkbenchWindow window, IFile file) {
        // An order under the name that Export gave it is a table too, but no sweep.
        if (file.getName().matches("(?i).*(\\.(md|cir|json|xml|ya?ml|py|sh|c|h)|-(order|jlcpcb|parts)\\.csv)")) {
            Failures.report(window.getShell(), "Open", () -> IDE.openEditor(window.getActivePage(), file, TEXT_EDITOR));
        } else if (file.getLocation() != null) {
            open(window, file.getLocation().toPath(), new StructuredSelection(file));
        }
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
    private static void open(IWorkbenchWindow window, Path file, IStructuredSelection place) {
        if (Files.isDirectory(file) && !holdsOnlyRuns(file)) {
            openFolder(window, file);
        } else if (Designs.isDesign(file)) {
            Failures.report(window.getShell(), "Open", () -> {
                ProjectPerspective.leave(window.getActivePage());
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
            Wizards.open(window, new NewDesignWizard(List.of(file)), place);
        }
    }

    @Override
    public void open(IPath file) {
        open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file.toPath());
    }

    /** Opens a folder as a project, whatever it holds. */
    public static void openFolder(IWorkbenchWindow window, Path folder) {
        Failures.report(window.getShell(), "Open Folder", () -> openFolder(window.getActivePage(), folder));
    }

    /** A folder of sweeps is a family, unless it has been worked in. */
    private static boolean holdsOnlyRuns(Path folder) {
        try (Stream<Path> inside = Files.walk(folder, 2)) {
            return inside.noneMatch(file -> file.toString().endsWith("." + DesignFiles.EXTENSION)
                            || file.endsWith(IProjectDescription.DESCRIPTION_FILE_NAME))
                    && FamilyLink.holdsFamily(folder);
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    private static void openFolder(IWorkbenchPage page, Path folder) throws CoreException, IOException {
        AtomicReference<IContainer> opened = new AtomicReference<>();
        if (Busy.run(monitor -> opened.set(Folders.open(folder, monitor)))) {
            OverviewView.show(page, Optional.of(opened.get().getProject()));
            if (page.showView(Selected.TREE) instanceof CommonNavigator tree) {
                tree.getCommonViewer().collapseAll();
                tree.getCommonViewer().refresh();
                tree.selectReveal(new StructuredSelection(opened.get()));
                tree.getCommonViewer().expandToLevel(opened.get(), 1);
            }
        }
    }

    /** Files that fall on an open design may be a new sweep or further states of its antenna. The runs of a parameter sweep start one design. */
    private static void take(IWorkbenchWindow window, List<Path> files) {
        AtomicBoolean runs = new AtomicBoolean();
        if (files.size() > 1) {
            Failures.report(
                    window.getShell(),
                    "Dropped Files",
                    () -> Busy.run(monitor -> runs.set(SolvedFiles.areRuns(files, monitor))));
        }
        if (files.stream().noneMatch(file -> KicadBoard.isOne(file.toString()) || Files.isDirectory(file))
                && ActiveDesign.in(window)
                        .filter(open -> StateDrops.offer(
                                open,
                                files,
                                runs.get(),
                                ExampleProject.holds(open.file()),
                                window.getShell(),
                                sweep -> SweepChange.offer(window.getShell(), open, sweep)))
                        .isPresent()) {
            return;
        }
        if (runs.get()) {
            Wizards.open(window, new NewDesignWizard(files), Selected.place(window));
        } else {
            files.forEach(file -> open(window, file));
        }
    }

    /** Gives the schematic, which has a drop target of its own, what the window does with dropped files. */
    public static final class Drops implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object window, Class<T> type) {
            return type.cast(dropListener((IWorkbenchWindow) window));
        }
    }
}
