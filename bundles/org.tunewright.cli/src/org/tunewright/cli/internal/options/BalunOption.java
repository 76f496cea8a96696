package org.tunewright.cli.internal.options;

import org.tunewright.model.PartRules;
import picocli.CommandLine.Option;

/** Asks for a balun. */
public final class BalunOption {
    @Option(
            names = "--balun",
            description = "The source has two pins. The network ends in a lattice balun, which counts as four parts.")
    private boolean balun;

    /** Adds it to a design's rules, if it was given. */
    public void addTo(PartRules rules) {
        rules.setBalun(balun || rules.isBalun());
    }
}
