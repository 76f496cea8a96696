package org.tunewright.workbench.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.tunewright.compute.InputException;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.antenna.Solvers;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.links.Links;
import org.tunewright.editor.DesignEditors;
import org.tunewright.model.Design;
import org.tunewright.model.FamilyAntenna;
import org.tunewright.model.Linked;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.model.io.SafeFile;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Wording;
import org.tunewright.workbench.internal.dimensions.DimensionsDialog;
import org.tunewright.workbench.internal.dimensions.DimensionsPage;
import org.tunewright.workbench.internal.dimensions.DimensionsView;
import org.tunewright.workbench.internal.overview.ProjectPerspective;
import org.tunewright.workbench.internal.projects.MatchingNature;
import org.tunewright.workbench.internal.projects.Selected;
import org.tunewright.workbench.internal.views.RecommendationView;

/** Starts a design from an impedance file or a shape. */
public final class NewDesignWizard extends Wizard implements INewWizard {
    private static final String RESPONSE = "org.tunewright.charts.response";

    private final List<Path> files;
    private DimensionsPage dimensions;
    private NewDesignPage page;
    private IWorkbench workbench;

    /** A wizard in which the user chooses the antenna. */
    public NewDesignWizard() {
        files = List.of();
    }

    /** A wizard for a file or a folder, or for several files that are the runs of one antenna. */
    public NewDesignWizard(List<Path> files) {
        this.files = files;
    }

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        setWindowTitle("New Design");
        setNeedsProgressMonitor(true);
        page = new NewDesignPage(
                files,
                Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                        .map(NewDesignWizard::placeOf));
        addPage(page);
        dimensions = new DimensionsPage(page::design);
        addPage(dimensions);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage shown) {
        return shown == page
                        && page.isPageComplete()
                        && described().filter(DimensionsDialog::suits).isPresent()
                ? dimensions
                : null;
    }

    /** A deck or a family is there to be varied, so the user is asked first. A shape's page may be skipped. */
    @Override
    public boolean canFinish() {
        return page.isPageComplete()
                && described()
                        .filter(design -> dimensions.isFor(design)
                                ? dimensions.isPageComplete()
                                : design.getAntenna() instanceof ShapeAntenna || !DimensionsDialog.suits(design))
                        .isPresent();
    }

    private Optional<Design> described() {
        try {
            return Optional.of(page.design());
        } catch (InputException unfinished) {
            return Optional.empty();
        }
    }

    @Override
    public boolean performFinish() {
        Design design = page.design();
        dimensions.applyTo(design);
        IContainer place = page.place();
        Optional<Path> antenna = page.antennaFile();
        Optional<Path> load = page.loadFile();
        boolean copies = page.copiesFile();
        // A layout is still being worked on, so the design follows it where it is.
        Optional<Path> layout = page.layoutFile();
        AtomicReference<Path> created = new AtomicReference<>();
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    MatchingNature.project(place.getProject().getName());
                    created.set(create(design, place, antenna, load, layout, copies, monitor));
                } catch (CoreException | IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            MessageDialog.openError(
                    getShell(),
                    getWindowTitle(),
                    Wording.plain(failure.getCause().getMessage()));
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        return Failures.report(getShell(), getWindowTitle(), () -> {
            IWorkbenchPage shown = workbench.getActiveWorkbenchWindow().getActivePage();
            ProjectPerspective.leave(shown);
            DesignEditors.open(shown, created.get());
            Selected.reveal(shown, created.get());
            shown.showView(RecommendationView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            if (!Dimensions.freeOf(design).isEmpty()) {
                // A tab that has been in front stays in sight, where there is no room for all.
                shown.showView(DimensionsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
                Optional.ofNullable(shown.findView(RESPONSE)).ifPresent(shown::bringToTop);
            }
        });
    }

    /** A folder takes the design, and a design gets it as a neighbour. Beside a sweep it would lie among the measurements. */
    private static IContainer placeOf(IResource selected) {
        if (selected instanceof IContainer folder) {
            return folder;
        }
        return DesignFiles.EXTENSION.equalsIgnoreCase(selected.getFileExtension())
                ? selected.getParent()
                : selected.getProject();
    }

    private static Path create(
            Design design,
            IContainer place,
            Optional<Path> antenna,
            Optional<Path> load,
            Optional<Path> layout,
            boolean copies,
            IProgressMonitor monitor)
            throws CoreException, IOException {
        SubMonitor progress = SubMonitor.convert(monitor, "Creating the design", 2);
        Path project = place.getProject().getLocation().toPath();
        Path folder = place.getLocation().toPath();
        Path target = folder.resolve(design.getName() + "." + DesignFiles.EXTENSION);
        if (design.getAntenna() instanceof FamilyAntenna family) {
            SolvedFiles.link(family, target);
        } else if (antenna.isPresent()) {
            Path file = copies && !antenna.get().startsWith(project) ? copy(antenna.get(), folder) : antenna.get();
            ((Linked) design.getAntenna()).setFile(Links.to(file, target));
        }
        if (load.isPresent()) {
            ((SweepAntenna) design.getAntenna())
                    .getLoad()
                    .setFile(Links.to(
                            copies && !load.get().startsWith(project) ? copy(load.get(), folder) : load.get(), target));
        }
        layout.ifPresent(board -> design.getBoard().getLayout().setFile(Links.to(board, target)));
        try {
            AntennaLink.readPorts(design, target);
            Solvers.keep(design, progress.split(1));
        } catch (InputException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
        Designs.save(design, target, progress.split(1));
        place.refreshLocal(IResource.DEPTH_ONE, null);
        return target;
    }

    /** It never replaces another file of the same name. */
    private static Path copy(Path source, Path folder) throws IOException {
        for (Iterator<String> names =
                        Wizards.numbered(source.getFileName().toString()).iterator();
                ; ) {
            Path copy = folder.resolve(names.next());
            if (!Files.exists(copy)) {
                SafeFile.write(copy, out -> Files.copy(source, out));
            }
            if (Files.isRegularFile(copy) && Files.mismatch(source, copy) < 0) {
                return copy;
            }
        }
    }
}
