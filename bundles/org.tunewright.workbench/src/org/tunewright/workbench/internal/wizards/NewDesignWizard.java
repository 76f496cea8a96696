package org.tunewright.workbench.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.tunewright.design.AntennaLink;
import org.tunewright.design.Designs;
import org.tunewright.editor.DesignEditors;
import org.tunewright.model.Design;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.model.io.SafeFile;
import org.tunewright.workbench.internal.projects.Failures;
import org.tunewright.workbench.internal.projects.MatchingNature;

/** Starts a design from an impedance file or a shape. */
public final class NewDesignWizard extends Wizard implements INewWizard {
    private final Optional<Path> file;
    private NewDesignPage page;
    private IWorkbench workbench;

    /** A wizard in which the user chooses the antenna. */
    public NewDesignWizard() {
        file = Optional.empty();
    }

    /** A wizard for a file. */
    public NewDesignWizard(Path file) {
        this.file = Optional.of(file);
    }

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        setWindowTitle("New Design");
        page = new NewDesignPage(
                file,
                Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                        .map(IResource::getProject));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return Failures.report(getShell(), getWindowTitle(), () -> {
            IProject project = MatchingNature.project(page.projectName());
            Path folder = project.getLocation().toPath();
            Design design = page.design();
            Path target = folder.resolve(design.getName() + "." + DesignFiles.EXTENSION);
            Optional<Path> antenna = page.antennaFile();
            if (antenna.isPresent()) {
                AntennaLink.link(
                        design,
                        target,
                        page.copiesFile() && !antenna.get().startsWith(folder)
                                ? copy(antenna.get(), folder)
                                : antenna.get());
            }
            Designs.save(design, target);
            project.refreshLocal(IResource.DEPTH_ONE, null);
            DesignEditors.open(workbench.getActiveWorkbenchWindow().getActivePage(), target);
        });
    }

    /** It never replaces another file of the same name. */
    private static Path copy(Path source, Path folder) throws IOException {
        String name = source.getFileName().toString();
        for (int number = 1; ; number++) {
            Path copy = folder.resolve(number == 1 ? name : name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
            if (!Files.exists(copy)) {
                SafeFile.write(copy, out -> Files.copy(source, out));
            }
            if (Files.isRegularFile(copy) && Files.mismatch(source, copy) < 0) {
                return copy;
            }
        }
    }
}
