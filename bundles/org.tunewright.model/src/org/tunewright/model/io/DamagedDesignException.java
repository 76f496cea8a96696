package org.tunewright.model.io;

import java.io.IOException;

/** A file that cannot be opened as a design. */
public final class DamagedDesignException extends IOException {
    private static final long serialVersionUID = 1L;
    private final int line;

    DamagedDesignException(int line, String reason) {
        super(reason);
        this.line = Math.max(0, line);
    }

    /** The line of the fault, or 0 if it has none. */
    public int line() {
        return line;
    }
}
