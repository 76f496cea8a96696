package org.tunewright.workbench.internal.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.navigator.CommonNavigator;
import org.tunewright.workbench.internal.overview.OverviewView;

/** What the user has selected, for the commands that act on files and projects. */
public final class Selected {
    /** The id of the Projects view, which is the platform's Common Navigator. */
    public static final String TREE = "org.tunewright.workbench.projects";

    private Selected() {}

    /** The resources that the active view has selected, or the active editor's file. */
    public static List<IResource> resources(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        List<IResource> selected = of(page.getActivePart());
        return selected.isEmpty() && !(page.getActivePart() instanceof CommonNavigator)
                ? of(page.getActiveEditor())
                : selected;
    }

    /** The files among them. */
    public static List<IFile> files(IWorkbenchWindow window) {
        return resources(window).stream()
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast)
                .toList();
    }

    /** Their project, or else that of the selection in the tree, or of the overview. */
    public static Optional<IProject> project(IWorkbenchWindow window) {
        return Optional.ofNullable(window.getActivePage().getActivePart())
                .flatMap(part -> Optional.ofNullable(part.getAdapter(IProject.class)))
                .or(() -> Stream.concat(
                                resources(window).stream(),
                                of(window.getActivePage().findView(TREE)).stream())
                        .map(IResource::getProject)
                        .findFirst())
                .or(() -> Optional.ofNullable(window.getActivePage().findView(OverviewView.ID))
                        .map(overview -> overview.getAdapter(IProject.class)))
                .filter(IProject::isAccessible);
    }

    /** Where something new belongs: with what a view has selected. An open editor alone chooses no place. */
    public static IStructuredSelection place(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        List<IResource> selected = page.getActivePart() instanceof IViewPart view ? of(view) : List.of();
        return new StructuredSelection(selected.isEmpty() ? of(page.findView(TREE)) : selected);
    }

    /**
     * Makes the selection known again. The Problems view learns its project only from selections that are made after it has opened, and until
     * then would say that there are none.
     */
    public static void announce(IWorkbenchPage page) {
        IWorkbenchPart active = page.getActivePart();
        Optional<IProject> project = project(page.getWorkbenchWindow());
        if (page.isEditorAreaVisible()
                && !of(page.getActiveEditor()).isEmpty()
                && project.equals(
                        Optional.of(of(page.getActiveEditor()).getFirst().getProject()))) {
            page.activate(page.getActiveEditor());
        } else if (project.isPresent() && page.findView(TREE) instanceof CommonNavigator tree) {
            if (of(tree).stream().noneMatch(resource -> project.get().equals(resource.getProject()))) {
                tree.selectReveal(new StructuredSelection(project.get()));
            }
            page.activate(tree);
        }
        page.activate(active);
    }

    /** Scrolls the Projects view to a file that has just been written, if a project holds it. */
    public static void reveal(IWorkbenchPage page, Path file) {
        IFile written = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(file));
        if (written != null && page.findView(TREE) instanceof CommonNavigator tree) {
            // The tree would hear of a new project only later.
            tree.getCommonViewer().refresh();
            tree.getCommonViewer().reveal(written);
        }
    }

    /** The resources that one part stands for. */
    public static List<IResource> of(IWorkbenchPart part) {
        if (part instanceof IEditorPart editor) {
            return Stream.ofNullable(ResourceUtil.getResource(editor.getEditorInput()))
                    .toList();
        }
        return part != null
                        && part.getSite().getSelectionProvider() != null
                        && part.getSite().getSelectionProvider().getSelection()
                                instanceof IStructuredSelection selection
                ? selection.stream()
                        .map(ResourceUtil::getResource)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }
}
