package org.tunewright.workbench.internal.projects;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.ui.Actions;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Painter;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.wizards.NewDesignWizard;
import org.tunewright.workbench.internal.wizards.NewProjectWizard;
import org.tunewright.workbench.internal.wizards.Wizards;

/** The projects with their antenna files, designs, catalogues and reports. */
public final class ProjectsView extends ViewPart {
    private final IResourceChangeListener listener =
            event -> Work.later(PlatformUI.getWorkbench().getDisplay(), this::refresh);
    private final Set<IProject> unfolded = new HashSet<>();
    private TreeViewer tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE);
        tree.getTree().setFont(Painter.font());
        tree.setContentProvider(new Members());
        ResourceManager images = JFaceResources.managerFor(tree.getTree());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                resource -> ((IResource) resource).getName(),
                resource -> images.get(Actions.icon(iconOf((IResource) resource)))));

        tree.setInput(ResourcesPlugin.getWorkspace().getRoot());
        refresh();
        tree.addOpenListener(event -> open());
        tree.getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2) {
                selected().ifPresent(this::rename);
            }
        });
        ProjectDrops.install(tree, getSite().getWorkbenchWindow());
        Actions.contextMenu(tree.getTree(), this::fill);
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(Actions.of(
                        "New Design...",
                        "new",
                        () -> Wizards.open(
                                getSite().getWorkbenchWindow(), new NewDesignWizard(), tree.getStructuredSelection())));
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.DELETE.getId(),
                        Actions.of("Delete", () -> selected().ifPresent(this::delete)));
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.PASTE.getId(),
                        Actions.of("Paste", () -> Opener.paste(getSite().getWorkbenchWindow())));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void setFocus() {
        tree.getTree().setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        super.dispose();
    }

    /** Changes the workspace in the background; a failure is shown by the workbench. */
    static void change(String name, ICoreRunnable change) {
        Job job = Job.create(name, change);
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    private void refresh() {
        if (!tree.getTree().isDisposed()) {
            tree.refresh();
            // A project unfolds once, when it first has something to show.
            Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(project -> new Members().getChildren(project).length > 0 && unfolded.add(project))
                    .forEach(project -> tree.expandToLevel(project, 1));
        }
    }

    private Optional<IResource> selected() {
        return Optional.ofNullable((IResource) tree.getStructuredSelection().getFirstElement());
    }

    private void fill(IMenuManager menu) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        if (selected().orElse(null) instanceof IFile file) {
            menu.add(Actions.of(DesignBuilder.isDesign(file) ? "&Open" : "&Open or Start a Design", this::open));
            menu.add(Actions.of(
                    "Open as &Text",
                    () -> Failures.report(
                            window.getShell(),
                            "Open",
                            () -> IDE.openEditor(getSite().getPage(), file, Opener.TEXT_EDITOR))));
            menu.add(new Separator());
        }
        menu.add(Actions.of(
                "New &Design...",
                "design",
                () -> Wizards.open(window, new NewDesignWizard(), tree.getStructuredSelection())));
        menu.add(Actions.of("New &Project...", "project", () -> Wizards.open(window, new NewProjectWizard())));
        selected().ifPresent(resource -> {
            IContainer folder = resource instanceof IContainer container ? container : resource.getParent();
            menu.add(Actions.of(
                    "New &Folder...",
                    () -> askName("New Folder", "", folder)
                            .ifPresent(name -> change(
                                    "Creating a folder",
                                    monitor -> folder.getFolder(IPath.forPosix(name))
                                            .create(false, true, monitor)))));
            menu.add(new Separator());
            menu.add(Actions.of("&Rename...\tF2", () -> rename(resource)));
            menu.add(Actions.of("De&lete", () -> delete(resource)));
        });
    }

    private void open() {
        selected().ifPresent(resource -> {
            if (resource instanceof IFile) {
                Opener.open(
                        getSite().getWorkbenchWindow(), resource.getLocation().toPath(), tree.getStructuredSelection());
            } else {
                tree.setExpandedState(resource, !tree.getExpandedState(resource));
            }
        });
    }

    private void rename(IResource resource) {
        askName("Rename", resource.getName(), resource.getParent())
                .ifPresent(name -> change(
                        "Renaming",
                        monitor -> resource.move(
                                resource.getFullPath().removeLastSegments(1).append(name),
                                IResource.FORCE | IResource.KEEP_HISTORY,
                                monitor)));
    }

    private void delete(IResource resource) {
        if (MessageDialog.openConfirm(
                getSite().getShell(),
                "Delete",
                "Delete \"" + resource.getName() + "\"" + (resource instanceof IFile ? "" : " and all that it holds")
                        + " from the disk?")) {
            change("Deleting", monitor -> resource.delete(IResource.FORCE | IResource.KEEP_HISTORY, monitor));
        }
    }

    private Optional<String> askName(String title, String present, IContainer parent) {
        InputDialog dialog = new InputDialog(
                getSite().getShell(),
                title,
                "Name",
                present,
                name -> Wizards.faultOfName(name, parent).orElse(null));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    private static String iconOf(IResource resource) {
        String name = resource.getName().toLowerCase(Locale.ROOT);
        if (resource instanceof IContainer) {
            return "project";
        }
        if (name.endsWith("." + DesignFiles.EXTENSION)) {
            return "design";
        }
        return name.matches(".*\\.(html|svg|png|cir)") ? "report" : "antenna";
    }

    /** Designs first, then other files, then folders; hidden files are left out. */
    private static final class Members implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object parent) {
            try {
                return parent instanceof IContainer container && container.isAccessible()
                        ? Arrays.stream(container.members())
                                .filter(member -> !member.getName().startsWith("."))
                                .sorted(Comparator.comparingInt(
                                                (IResource member) -> List.of("design", "antenna", "report", "project")
                                                        .indexOf(iconOf(member)))
                                        .thenComparing(IResource::getName, String.CASE_INSENSITIVE_ORDER))
                                .toArray()
                        : new Object[0];
            } catch (CoreException vanished) {
                return new Object[0];
            }
        }

        @Override
        public Object getParent(Object resource) {
            return ((IResource) resource).getParent();
        }

        @Override
        public boolean hasChildren(Object resource) {
            return resource instanceof IContainer;
        }
    }
}
