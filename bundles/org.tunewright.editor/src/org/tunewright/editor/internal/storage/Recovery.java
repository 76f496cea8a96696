package org.tunewright.editor.internal.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.compute.InputException;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.model.io.SafeFile;

/** A copy of a design's unsaved edits, which outlives a killed process. It counts only while a second file names its origin. */
public final class Recovery {
    private static final String ORIGIN = ".origin";
    private static final long DELAY_MILLIS = 300;

    private final Path design;
    private final Path copy;
    private final Path origin;
    private final Job writer = Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> write());
    private Design unsaved;
    private volatile long discards;

    /** For the design in a file. */
    public Recovery(Path design) {
        this.design = design;
        String name = UUID.nameUUIDFromBytes(design.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        copy = folder().resolve(name + "." + DesignFiles.EXTENSION);
        origin = folder().resolve(name + ORIGIN);
    }

    /** The designs for which there is a copy. */
    public static List<Path> pending() {
        List<Path> designs = new ArrayList<>();
        try (DirectoryStream<Path> origins = Files.newDirectoryStream(folder(), "*" + ORIGIN)) {
            for (Path origin : origins) {
                designs.add(Path.of(Files.readString(origin)));
            }
        } catch (IOException failure) {
            ILog.get().warn("Unsaved edits could not be listed.", failure);
        }
        return designs;
    }

    /** Whether there is a copy. */
    public boolean exists() {
        return Files.exists(origin);
    }

    /** The edits that an earlier process left, if they can be read. */
    public Optional<Design> left(IProgressMonitor monitor) {
        try {
            return Optional.of(Designs.load(copy, monitor));
        } catch (InputException damaged) {
            ILog.get().warn("Unsaved edits could not be read.", damaged);
            return Optional.empty();
        }
    }

    /** Writes a copy of this state shortly. */
    public synchronized void keep(Design state) {
        unsaved = EcoreUtil.copy(state);
        if (writer.getState() != Job.SLEEPING) {
            writer.schedule(DELAY_MILLIS);
        }
    }

    /** Drops the copy. It does not wait for one that is being written, which stops by itself. */
    public synchronized void discard() {
        unsaved = null;
        discards++;
        try {
            Files.deleteIfExists(origin);
            Files.deleteIfExists(copy);
        } catch (IOException failure) {
            ILog.get().warn("A copy of unsaved edits could not be deleted.", failure);
        }
    }

    private void write() {
        Design state;
        long before;
        synchronized (this) {
            state = unsaved;
            before = discards;
        }
        try {
            if (state != null) {
                DesignFiles.save(state, copy, bytes -> {
                    if (discards != before) {
                        throw new OperationCanceledException();
                    }
                });
                confirm(before);
            }
        } catch (IOException failure) {
            ILog.get().warn("Unsaved edits could not be kept.", failure);
        }
    }

    private synchronized void confirm(long before) throws IOException {
        if (discards != before) {
            Files.deleteIfExists(copy);
        } else if (!exists()) {
            SafeFile.write(origin, out -> out.write(design.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath();
    }
}
