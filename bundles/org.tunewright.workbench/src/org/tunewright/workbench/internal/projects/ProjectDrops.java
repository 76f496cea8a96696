package org.tunewright.workbench.internal.projects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.ui.IWorkbenchWindow;
import org.tunewright.ui.Work;

/** Dragging in the projects view: resources move, a dropped folder is copied in, and a dropped file is opened. */
final class ProjectDrops extends ViewerDropAdapter {
    private final IWorkbenchWindow window;

    private ProjectDrops(TreeViewer tree, IWorkbenchWindow window) {
        super(tree);
        this.window = window;
        setFeedbackEnabled(false);
    }

    static void install(TreeViewer tree, IWorkbenchWindow window) {
        LocalSelectionTransfer local = LocalSelectionTransfer.getTransfer();
        tree.addDragSupport(DND.DROP_MOVE, new Transfer[] {local}, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                event.doit = !(tree.getStructuredSelection().getFirstElement() instanceof IProject);
                local.setSelection(tree.getSelection());
            }
        });
        tree.addDropSupport(
                DND.DROP_MOVE | DND.DROP_COPY,
                new Transfer[] {local, FileTransfer.getInstance()},
                new ProjectDrops(tree, window));
    }

    @Override
    public boolean validateDrop(Object target, int operation, TransferData type) {
        if (FileTransfer.getInstance().isSupportedType(type)) {
            overrideOperation(DND.DROP_COPY);
            return true;
        }
        return target != null
                && LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection dragged
                && dragged.getFirstElement() instanceof IResource resource
                && !resource.getFullPath().isPrefixOf(folderOf(target).getFullPath())
                && folderOf(target).findMember(resource.getName()) == null;
    }

    @Override
    public boolean performDrop(Object data) {
        Object target = getCurrentTarget();
        if (data instanceof IStructuredSelection dragged && dragged.getFirstElement() instanceof IResource resource) {
            ProjectsView.change(
                    "Moving",
                    monitor -> resource.move(
                            folderOf(target).getFullPath().append(resource.getName()),
                            IResource.FORCE | IResource.KEEP_HISTORY,
                            monitor));
        } else if (data instanceof String[] files) {
            Work.later(
                    window.getShell().getDisplay(),
                    () -> Arrays.stream(files).map(Path::of).forEach(file -> take(file, target)));
        }
        return true;
    }

    private void take(Path file, Object target) {
        if (target != null
                && Files.isDirectory(file)
                && !folderOf(target).getLocation().toPath().startsWith(file)) {
            IFolder copy = folderOf(target).getFolder(IPath.fromPath(file.getFileName()));
            ProjectsView.change("Copying a folder", monitor -> {
                EFS.getLocalFileSystem()
                        .fromLocalFile(file.toFile())
                        .copy(EFS.getStore(copy.getLocationURI()), EFS.NONE, monitor);
                copy.refreshLocal(IResource.DEPTH_INFINITE, null);
            });
        } else {
            Opener.open(window, file, target == null ? StructuredSelection.EMPTY : new StructuredSelection(target));
        }
    }

    private static IContainer folderOf(Object target) {
        return target instanceof IContainer container ? container : ((IResource) target).getParent();
    }
}
