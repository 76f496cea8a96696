package org.tunewright.workbench.internal.projects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ui.ide.IDE;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.files.Designs;
import org.tunewright.design.review.DesignStatus;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.ui.Wording;

/**
 * Notes where each design stands, and marks its problems and those of impedance files. A design is checked again only when it has
 * changed, or a file that it links.
 */
public final class DesignBuilder extends IncrementalProjectBuilder {
    /** The type of the problems' markers. */
    public static final String MARKER = "org.tunewright.workbench.problem";

    /** The place of a problem that has no other. The Problems view would call it unknown. */
    private static final String WHOLE_FILE = "File";

    /** Tables and listings are checked through the designs that use them, since their extensions have other uses too. */
    private static final Pattern IMPEDANCE_FILE = Pattern.compile("(?i).*\\.(s\\d+p|cti|asd|ad1)");

    /** The designs in a resource, at any depth. */
    public static List<IFile> designsIn(IResource resource) throws CoreException {
        return filesIn(resource).stream().filter(DesignBuilder::isDesign).toList();
    }

    /** The impedance files in it that are known by their names. */
    public static List<IFile> sweepsIn(IResource resource) throws CoreException {
        return filesIn(resource).stream()
                .filter(file -> IMPEDANCE_FILE.matcher(file.getName()).matches())
                .toList();
    }

    /** Whether a file is a design, by its name. */
    public static boolean isDesign(IFile file) {
        return file.getLocation() != null && Designs.isDesign(file.getLocation().toPath());
    }

    /** What is hidden is left out, as it is in the tree. */
    private static List<IFile> filesIn(IResource container) throws CoreException {
        List<IFile> files = new ArrayList<>();
        container.accept(
                resource -> (resource instanceof IProject || !resource.getName().startsWith("."))
                        && !(resource instanceof IFile file && file.getLocation() != null && files.add(file)));
        return files;
    }

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<Path> changed = new HashSet<>();
        if (delta != null) {
            delta.accept(each -> !(each.getResource() instanceof IFile file
                    && file.getLocation() != null
                    && changed.add(file.getLocation().toPath())));
        }
        Map<IFile, Noted> known = Noted.in(getProject());
        List<IFile> designs = designsIn(getProject()).stream()
                .filter(file -> !known.containsKey(file) || isOutdated(known.get(file), changed))
                .toList();
        List<IFile> sweeps = sweepsIn(getProject()).stream()
                .filter(file ->
                        delta == null || changed.contains(file.getLocation().toPath()))
                .toList();
        // The workspace is locked meanwhile, so the work gives way to whatever the user wants to do with it.
        IProgressMonitor yielding = new ProgressMonitorWrapper(monitor) {
            @Override
            public boolean isCanceled() {
                return super.isCanceled() || isInterrupted();
            }
        };
        SubMonitor progress = SubMonitor.convert(yielding, "Checking designs", designs.size() + sweeps.size());
        try {
            for (IFile file : designs) {
                progress.checkCanceled();
                checkDesign(file, progress.split(1));
            }
            for (IFile file : sweeps) {
                checkSweep(file, progress.split(1));
            }
        } catch (OperationCanceledException stopped) {
            // The next build is told of the same changes.
            rememberLastBuiltState();
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
        getProject().deleteMarkers(Noted.MARKER, false, IResource.DEPTH_INFINITE);
    }

    /** The stamp tells of files outside the project. The delta tells of a linked folder's files, and of a change during the last check. */
    private static boolean isOutdated(Noted noted, Set<Path> changed) {
        return changed.contains(noted.status().file())
                || noted.status().links().stream()
                        .anyMatch(link -> changed.stream().anyMatch(file -> file.startsWith(link)))
                || !noted.isCurrent();
    }

    private static void checkDesign(IFile file, IProgressMonitor monitor) throws CoreException {
        Path path = file.getLocation().toPath();
        List<Finding> findings = new ArrayList<>();
        DesignStatus status;
        try {
            status = DesignStatus.of(path, evaluation -> findings.addAll(evaluation.findings()), monitor);
        } catch (OperationCanceledException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            // The other designs are still checked.
            ILog.get().error("Checking " + path + " failed.", fault);
            status = DesignStatus.unopened(path, 0, "Checking it failed, which is a fault of Tunewright: " + fault);
        }
        mark(file, problemsOf(status, findings), Optional.of(new Noted(status, Noted.stampOf(path, status.links()))));
    }

    /** Why a design does not pass is its one error, or a mere note while it is unfinished. The finding that says the same gives that its place, and the others are warnings. */
    private static List<Map<String, Object>> problemsOf(DesignStatus status, List<Finding> findings) {
        List<Map<String, Object>> problems = new ArrayList<>();
        Map<Boolean, List<Finding>> repeating =
                findings.stream().collect(Collectors.partitioningBy(finding -> repeats(finding, status)));
        if (status.line() > 0) {
            problems.add(atLine(status.reason(), status.line()));
        } else if (status.verdict() != DesignStatus.Verdict.PASSES) {
            String place =
                    repeating.get(true).stream().map(Finding::place).findFirst().orElse(WHOLE_FILE);
            problems.add(problem(
                    status.reason(),
                    place,
                    status.verdict().isProblem() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_INFO));
        }
        repeating
                .get(false)
                .forEach(
                        finding -> problems.add(problem(finding.message(), finding.place(), IMarker.SEVERITY_WARNING)));
        return problems;
    }

    /** A lost link is a finding too, behind a sentence of its own. */
    private static boolean repeats(Finding finding, DesignStatus status) {
        return status.reason().contains(finding.message().replaceFirst("^The copy of [^.]*\\. ", ""));
    }

    private static void checkSweep(IFile file, IProgressMonitor monitor) throws CoreException {
        try {
            ImpedanceFiles.read(file.getLocation().toPath(), ReadOptions.DEFAULT, monitor);
            mark(file, List.of(), Optional.empty());
        } catch (FileException unreadable) {
            mark(file, List.of(atLine(unreadable.reason(), unreadable.line())), Optional.empty());
        }
    }

    private static Map<String, Object> problem(String message, String place, int severity) {
        return Map.of(
                IMarker.MESSAGE,
                Noted.brief(Wording.plain(message)),
                IMarker.LOCATION,
                place,
                IMarker.SEVERITY,
                severity);
    }

    /** It leads into the file's text. */
    private static Map<String, Object> atLine(String message, int line) {
        Map<String, Object> problem =
                new HashMap<>(problem(message, line > 0 ? "line " + line : WHOLE_FILE, IMarker.SEVERITY_ERROR));
        problem.put(IMarker.LINE_NUMBER, Math.max(1, line));
        problem.put(IDE.EDITOR_ID_ATTR, Opener.TEXT_EDITOR);
        return problem;
    }

    private static void mark(IFile file, List<Map<String, Object>> problems, Optional<Noted> noted)
            throws CoreException {
        ICoreRunnable marking = progress -> {
            if (file.exists()) {
                file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                file.deleteMarkers(Noted.MARKER, false, IResource.DEPTH_ZERO);
                for (Map<String, Object> attributes : problems) {
                    file.createMarker(MARKER, attributes);
                }
                if (noted.isPresent()) {
                    file.createMarker(Noted.MARKER, noted.get().attributes());
                    LinkKeeper.notePlace(file);
                }
            }
        };
        ResourcesPlugin.getWorkspace().run(marking, file, IWorkspace.AVOID_UPDATE, null);
    }
}
