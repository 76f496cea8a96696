package org.tunewright.cli.internal;

import org.tunewright.model.PartRules;
import picocli.CommandLine.Option;

/** What a network must do at 0 Hz. */
final class DirectCurrentOptions {
    @Option(names = "--dc-block", description = "The source must see an open circuit at 0 Hz.")
    private boolean block;

    @Option(names = "--dc-ground", description = "The antenna must have a path to ground at 0 Hz.")
    private boolean ground;

    void addTo(PartRules rules) {
        rules.setDcBlock(block || rules.isDcBlock());
        rules.setDcGround(ground || rules.isDcGround());
    }
}
