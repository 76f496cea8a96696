package org.tunewright.cli.internal.options;

import org.tunewright.model.PartRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The part rules that decide the form of a network, and so concern only the command that proposes forms. */
public final class SearchOptions {
    @Option(names = "--traps", description = "Allows traps in the search.")
    private boolean traps;

    @Option(names = "--lines", description = "Allows lines and stubs in the search.")
    private boolean lines;

    @Mixin
    private DirectCurrentOptions directCurrent = new DirectCurrentOptions();

    @Mixin
    private CoupledOptions coupled = new CoupledOptions();

    @Mixin
    private BalunOption balun = new BalunOption();

    @Option(names = "--keep-locked", description = "The search keeps the locked parts of the design.")
    private boolean keep;

    /** Adds the options that were given to a design's rules. */
    public void addTo(PartRules rules) {
        rules.setTraps(traps || rules.isTraps());
        rules.setLines(lines || rules.isLines());
        directCurrent.addTo(rules);
        balun.addTo(rules);
        coupled.addTo(rules);
        rules.setKeepLocked(keep || rules.isKeepLocked());
    }
}
