package org.tunewright.formats;

import java.nio.file.Path;
import org.tunewright.compute.InputException;

/** Bad input in a file. The message names the file, the line if there is one, and the cause. */
public final class FileException extends InputException {
    private static final long serialVersionUID = 1L;
    private final String file;
    private final int line;
    private final String reason;

    /** A fault at a line that counts from 1, or at 0 for one of the whole file. */
    public FileException(Path file, int line, String reason) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + reason);
        this.file = String.valueOf(file);
        this.line = line;
        this.reason = reason;
    }

    /** The file as the message names it. */
    public String file() {
        return file;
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
