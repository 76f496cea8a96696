package org.tunewright.cli.internal.options;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.tunewright.design.files.Designs;
import org.tunewright.design.links.Links;
import org.tunewright.formats.FileException;

/**
 * The file that a command starts from, as it was before the command read it. Saving over it must not undo what another has saved since.
 *
 * @param file where the links of its design start
 * @param checksum of a design's bytes; 0 for any other file
 */
public record Origin(Path file, long checksum) {
    /** No save takes so long, so an older lock is that of a process which was killed. */
    private static final Duration ABANDONED = Duration.ofSeconds(20);

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);

    /** A file as it is now. */
    public static Origin of(Path file) {
        CRC32 sum = new CRC32();
        if (Designs.isDesign(file) && Files.isRegularFile(file)) {
            try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException unreadable) {
                // Loading it says why.
                sum.reset();
            }
        }
        return new Origin(file, sum.getValue());
    }

    /** Whether a name leads to this file. */
    public boolean isAt(Path other) {
        return Links.real(file).equals(Links.real(other));
    }

    /**
     * Runs a save over the file, if that is unchanged. A folder beside it is the lock that makes the two one step: every file system makes
     * one atomically, and a lock on the file itself would keep Windows from replacing it.
     */
    void replace(Runnable save) {
        Path real = Links.real(file);
        File lock = real.resolveSibling(".tunewright-"
                        + Integer.toHexString(real.getFileName().toString().hashCode()) + ".lock")
                .toFile();
        // Where none can be made, saving fails too, and names the cause.
        for (int missed = 0; !lock.mkdir() && missed < 2; missed = lock.exists() ? 0 : missed + 1) {
            if (lock.exists()
                    && Math.abs(System.currentTimeMillis() - lock.lastModified()) > ABANDONED.toMillis()
                    && !lock.delete()) {
                break;
            }
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
        try {
            if (!equals(of(file))) {
                throw new FileException(
                        file,
                        0,
                        "Another program has changed the design since this command read it, so nothing was saved. Run the command again.");
            }
            save.run();
        } finally {
            lock.delete();
        }
    }
}
