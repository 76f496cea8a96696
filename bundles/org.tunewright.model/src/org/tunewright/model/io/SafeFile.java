package org.tunewright.model.io;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file so that it is whole afterwards, old or new, whatever fails: write beside it, sync, rename. */
public final class SafeFile {
    /** A virus scanner or an indexer lets go of a file within about half a second. */
    private static final int TRIES = 10;

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(60);

    /** The name of a file that is being written, with the id of its process unless an older release wrote it. */
    private static final Pattern TEMPORARY = Pattern.compile("\\.tunewright-(?:(\\d{1,18})_)?[-0-9a-f]{36}\\.tmp");
    /** On a network drive the process may be another computer's. A file that is being written has changed within this time. */
    private static final Duration STILL = Duration.ofSeconds(10);

    private SafeFile() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the bytes, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Replaces or creates a file. A link is followed, and the permissions of an old file are kept. */
    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a plain file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        removeLeftovers(target.getParent());
        Path temporary = target.resolveSibling(
                ".tunewright-" + ProcessHandle.current().pid() + "_" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            patiently(target, () -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            if (Files.exists(temporary)) {
                Files.delete(temporary);
            }
        }
    }

    /** Removes what a killed save has left in a folder. */
    private static void removeLeftovers(Path folder) {
        String[] names = folder == null ? null : folder.toFile().list();
        for (String name : Objects.requireNonNullElse(names, new String[0])) {
            Matcher temporary = TEMPORARY.matcher(name);
            if (temporary.matches()
                    && (temporary.group(1) == null
                            || ProcessHandle.of(Long.parseLong(temporary.group(1)))
                                    .isEmpty())) {
                File left = folder.resolve(name).toFile();
                if (left.lastModified() < System.currentTimeMillis() - STILL.toMillis()) {
                    // One that cannot be removed does not stand in the way of this save.
                    left.delete();
                }
            }
        }
    }

    /** Why a write failed, in plain words. */
    public static String reasonOf(IOException failure) {
        return switch (failure) {
            case AccessDeniedException denied -> "the file or its folder is read-only";
            case NoSuchFileException missing -> "its folder does not exist";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> failure.getMessage();
        };
    }

    /**
     * Windows denies a replacing move while another program has the file open. The file was found writable and its folder has just
     * taken another, so a denial here means that.
     */
    static void patiently(Path target, Move move) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                move.run();
                return;
            } catch (FileSystemException refused) {
                if (tried == TRIES) {
                    throw refused instanceof AccessDeniedException
                            ? new FileSystemException(
                                    target.toString(), null, "another program has it open; close it there")
                            : refused;
                }
                LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
            }
        }
    }

    /** One try at putting a file in its place. */
    @FunctionalInterface
    interface Move {
        void run() throws IOException;
    }
}
