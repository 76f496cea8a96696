package org.tunewright.cli.internal;

import org.tunewright.model.PartRules;
import picocli.CommandLine.Option;

/** The part rules that decide the form of a network, and so concern only the command that proposes forms. */
final class SearchOptions {
    @Option(names = "--traps", description = "Allows traps in the search.")
    private boolean traps;

    @Option(names = "--lines", description = "Allows lines and stubs in the search.")
    private boolean lines;

    @Option(names = "--dc-block", description = "The source must see an open circuit at 0 Hz.")
    private boolean block;

    @Option(names = "--dc-ground", description = "The antenna must have a path to ground at 0 Hz.")
    private boolean ground;

    @Option(names = "--keep-locked", description = "The search keeps the locked parts of the design.")
    private boolean keep;

    void addTo(PartRules rules) {
        rules.setTraps(traps || rules.isTraps());
        rules.setLines(lines || rules.isLines());
        rules.setDcBlock(block || rules.isDcBlock());
        rules.setDcGround(ground || rules.isDcGround());
        rules.setKeepLocked(keep || rules.isKeepLocked());
    }
}
