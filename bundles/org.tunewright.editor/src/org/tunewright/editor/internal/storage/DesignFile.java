package org.tunewright.editor.internal.storage;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.tunewright.compute.InputException;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;

/** The file of an open design: it saves it, and knows what was there last. */
public final class DesignFile {
    private final Path path;
    private volatile Stamp stamp;
    private volatile Optional<Design> stored = Optional.empty();

    /** The file behind an editor's input. */
    public DesignFile(IEditorInput input) {
        path = Path.of(((IURIEditorInput) input).getURI());
        stamp = Stamp.of(path);
    }

    /** The input for a file, which is a resource if it lies in the workspace. */
    public static IEditorInput inputFor(Path file) {
        return resourceOf(file)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(() -> new FileStoreEditorInput(EFS.getLocalFileSystem()
                        .fromLocalFile(file.toAbsolutePath().normalize().toFile())));
    }

    /** Where it is. */
    public Path path() {
        return path;
    }

    /** Takes the file as it is now for known, before it is read. */
    public void markSeen() {
        stamp = Stamp.of(path);
    }

    /** Notes what the file holds. */
    public void remember(Optional<Design> content) {
        stored = content;
    }

    /** Whether the file is no longer as it was last read or written. */
    public boolean hasChanged() {
        return !stamp.equals(Stamp.of(path));
    }

    /** The design as last read or written. */
    public Optional<Design> stored() {
        return stored;
    }

    /**
     * Writes the design, and throws an {@link InputException} if that fails. The workspace writes in place, which a full disk would cut short, so it only keeps the history here.
     */
    public void save(Design design, IProgressMonitor monitor) throws CoreException {
        Optional<IFile> resource = resourceOf(path);
        SubMonitor progress = SubMonitor.convert(monitor, "Saving " + path.getFileName(), 1);
        ResourcesPlugin.getWorkspace()
                .run(
                        (ICoreRunnable) ignored -> {
                            if (resource.isPresent() && Files.isRegularFile(path) && Files.isWritable(path)) {
                                keepHistory(resource.get());
                            }
                            Designs.save(design, path, progress.split(1));
                            remember(Optional.of(design));
                            markSeen();
                            if (resource.isPresent()) {
                                resource.get().refreshLocal(IResource.DEPTH_ZERO, null);
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    /** Appending nothing files the old content in the history. A failure there must not stop the saving. */
    private void keepHistory(IFile resource) {
        try {
            resource.refreshLocal(IResource.DEPTH_ZERO, null);
            resource.appendContents(InputStream.nullInputStream(), IResource.KEEP_HISTORY | IResource.FORCE, null);
        } catch (CoreException failure) {
            ILog.get().warn("No local history was kept of " + path + ".", failure);
        }
        markSeen();
    }

    private static Optional<IFile> resourceOf(Path file) {
        return Optional.ofNullable(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getFileForLocation(IPath.fromPath(file.toAbsolutePath().normalize())))
                .filter(resource -> resource.getProject().isOpen());
    }
}
