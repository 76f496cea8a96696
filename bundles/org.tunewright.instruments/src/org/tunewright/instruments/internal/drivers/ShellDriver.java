package org.tunewright.instruments.internal.drivers;

import java.util.Optional;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;

/** The NanoVNA, -H and -H4, which have a text shell. */
public final class ShellDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        if (!greeting.endsWith(Shell.PROMPT)) {
            return Optional.empty();
        }
        Shell shell = new Shell(link);
        // Before 0.7.1 "scan" is missing, or cannot print what it measured.
        return Optional.of(
                Replies.isAtLeast(shell.run("version"), 0, 7, 1) ? new CurrentShell(shell) : new OldShell(shell));
    }
}
