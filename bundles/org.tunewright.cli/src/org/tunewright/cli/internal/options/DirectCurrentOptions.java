package org.tunewright.cli.internal.options;

import org.tunewright.model.PartRules;
import picocli.CommandLine.Option;

/** What a network must do at 0 Hz. */
public final class DirectCurrentOptions {
    @Option(names = "--dc-block", description = "The source must see an open circuit at 0 Hz.")
    private boolean block;

    @Option(names = "--dc-ground", description = "The antenna must have a path to ground at 0 Hz.")
    private boolean ground;

    /** Adds the demands that were given to a design's rules. */
    public void addTo(PartRules rules) {
        rules.setDcBlock(block || rules.isDcBlock());
        rules.setDcGround(ground || rules.isDcGround());
    }
}
