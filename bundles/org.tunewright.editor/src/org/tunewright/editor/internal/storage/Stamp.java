package org.tunewright.editor.internal.storage;

import java.nio.file.Path;

/**
 * What tells one state of a file from the next without reading it.
 *
 * @param file the path
 * @param modified 0 if it does not exist
 * @param size in bytes
 */
record Stamp(Path file, long modified, long size) {
    static Stamp of(Path file) {
        return new Stamp(file, file.toFile().lastModified(), file.toFile().length());
    }
}
