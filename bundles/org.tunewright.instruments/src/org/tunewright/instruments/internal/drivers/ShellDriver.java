package org.tunewright.instruments.internal.drivers;

import java.util.Optional;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;

/** The NanoVNA, -H, -H4 and -F and their kin, which have a text shell. */
public final class ShellDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        if (!greeting.endsWith(Shell.PROMPT)) {
            return Optional.empty();
        }
        Shell shell = new Shell(link);
        // Only this tells the families apart, whose version numbers mean different things.
        String info = shell.run("info");
        if (info.contains("tinySA")) {
            throw new InstrumentException(
                    "This is a tinySA, a spectrum analyser, which measures no reflection. Connect a network analyser.");
        }
        // Before 0.7.1 "scan" is missing, or cannot print what it measured.
        return FamilyShell.of(shell, info)
                .or(() -> Optional.of(
                        Replies.isAtLeast(shell.run("version"), 0, 7, 1)
                                ? new CurrentShell(shell, info)
                                : new OldShell(shell)));
    }
}
