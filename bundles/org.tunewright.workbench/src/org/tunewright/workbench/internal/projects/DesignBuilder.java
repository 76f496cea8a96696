package org.tunewright.workbench.internal.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.ui.ide.IDE;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.files.Designs;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.ui.Wording;

/** Marks unreadable files, bands outside the data, missed goals and overloaded parts. */
public final class DesignBuilder extends IncrementalProjectBuilder {
    /** The type of the markers. */
    public static final String MARKER = "org.tunewright.workbench.problem";

    /** Tables and listings are checked through the designs that use them, since their extensions have other uses too. */
    private static final Pattern IMPEDANCE_FILE = Pattern.compile("(?i).*\\.(s\\d+p|cti|asd)");

    /** The files in a container, at any depth. */
    static List<IFile> filesIn(IResource container) throws CoreException {
        List<IFile> files = new ArrayList<>();
        container.accept(
                resource -> !(resource instanceof IFile file && file.getLocation() != null && files.add(file)));
        return files;
    }

    static boolean isDesign(IFile file) {
        return Designs.isDesign(file.getLocation().toPath());
    }

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        List<IResource> changed = new ArrayList<>();
        if (delta != null) {
            delta.accept(each -> !(each.getResource() instanceof IFile && changed.add(each.getResource())));
        }
        // Any other file may be the antenna of any design.
        boolean antennasChanged = changed.stream()
                .anyMatch(resource -> !DesignFiles.EXTENSION.equalsIgnoreCase(resource.getFileExtension()));
        List<IFile> files = filesIn(getProject()).stream()
                .filter(file -> delta == null || changed.contains(file) || antennasChanged && isDesign(file))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        for (IFile file : files) {
            check(file, progress.split(1));
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
    }

    /** Checking only reads, so it need not keep the user from saving. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    private static void check(IFile file, IProgressMonitor monitor) throws CoreException {
        List<Map<String, Object>> markers = new ArrayList<>();
        try {
            if (isDesign(file)) {
                DesignEvaluator.evaluate(file.getLocation().toPath(), monitor)
                        .findings()
                        .forEach(finding -> markers.add(Map.of(
                                IMarker.MESSAGE,
                                Wording.plain(finding.message()),
                                IMarker.LOCATION,
                                finding.place(),
                                IMarker.SEVERITY,
                                finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING)));
            } else if (IMPEDANCE_FILE.matcher(file.getName()).matches()) {
                ImpedanceFiles.read(file.getLocation().toPath(), ReadOptions.DEFAULT, monitor);
            }
        } catch (FileException unreadable) {
            markers.add(Map.of(
                    IMarker.MESSAGE,
                    unreadable.reason(),
                    IMarker.LINE_NUMBER,
                    Math.max(1, unreadable.line()),
                    IMarker.LOCATION,
                    unreadable.line() > 0 ? "line " + unreadable.line() : "",
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_ERROR,
                    IDE.EDITOR_ID_ATTR,
                    Opener.TEXT_EDITOR));
        }
        ResourcesPlugin.getWorkspace()
                .run(
                        (ICoreRunnable) progress -> {
                            if (file.exists()) {
                                file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                                for (Map<String, Object> attributes : markers) {
                                    file.createMarker(MARKER, attributes);
                                }
                            }
                        },
                        file,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }
}
