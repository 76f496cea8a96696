package org.tunewright.workbench.internal.projects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IStartup;
import org.tunewright.design.files.Designs;
import org.tunewright.design.links.Links;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;

/** Keeps the links from designs to their antennas' files and catalogues when either is renamed or moved. Open editors take the new link from the file. */
public final class LinkKeeper implements IResourceChangeListener, IStartup {
    private static final LinkKeeper LISTENER = new LinkKeeper();

    /** Starts listening; a second call changes nothing. */
    public static void install() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(LISTENER, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void earlyStartup() {
        install();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        Map<Path, Path> moved = new HashMap<>();
        collect(event.getDelta(), moved);
        if (!moved.isEmpty()) {
            Job job = Job.create("Updating the links of designs", (ICoreRunnable) monitor -> {
                for (IFile file :
                        DesignBuilder.filesIn(ResourcesPlugin.getWorkspace().getRoot())) {
                    if (DesignBuilder.isDesign(file)) {
                        relink(file, moved);
                    }
                }
            });
            job.setRule(ResourcesPlugin.getWorkspace().getRoot());
            job.schedule();
        }
    }

    private static void collect(IResourceDelta delta, Map<Path, Path> moved) {
        IResource resource = delta.getResource();
        if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0 && resource.getLocation() != null) {
            IWorkspaceRoot root = resource.getWorkspace().getRoot();
            IPath from = delta.getMovedFromPath();
            // A renamed project no longer knows where it was.
            IPath before = Optional.ofNullable(root.getProject(from.segment(0)).getLocation())
                    .map(project -> project.append(from.removeFirstSegments(1)))
                    .orElse(root.getLocation().append(from));
            moved.put(before.toPath(), resource.getLocation().toPath());
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(child -> collect(child, moved));
    }

    private static void relink(IFile file, Map<Path, Path> moved) throws CoreException {
        Path now = file.getLocation().toPath();
        Path before = moved.entrySet().stream()
                .filter(move -> move.getValue().equals(now))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(now);
        try {
            Design design = Designs.load(now);
            Design stored = EcoreUtil.copy(design);
            Links.redirect(
                    design,
                    before,
                    now,
                    old -> Optional.of(moved.getOrDefault(old, old)).filter(Files::exists));
            if (!EcoreUtil.equals(stored, design)) {
                Designs.save(design, now);
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (FileException unusable) {
            ILog.get().info("A link was not updated. " + unusable.getMessage());
        }
    }
}
