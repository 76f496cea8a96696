package org.tunewright.formats;

import java.nio.file.Path;
import org.tunewright.compute.InputException;

/** Bad input in a file. The message names the file, the line if there is one, and the cause. */
public final class FileException extends InputException {
    private static final long serialVersionUID = 1L;
    private final int line;
    private final String reason;

    /** A fault at a line that counts from 1, or at 0 for one of the whole file. */
    public FileException(Path file, int line, String reason) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** The line, or 0 if the fault has none. */
    public int line() {
        return line;
    }

    /** The cause and the way out, without the place. */
    public String reason() {
        return reason;
    }
}
