package org.tunewright.cli.internal.options;

import org.tunewright.compute.InputException;
import org.tunewright.model.PartRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Asks for a pair of coupled coils. */
public final class CoupledOptions {
    @Option(
            names = "--coupled",
            description = "The network must have one pair of coupled coils, which counts as two parts.")
    private boolean coupled;

    @Mixin
    private CouplingLimit limit = new CouplingLimit();

    /** Adds the options that were given to a design's rules. */
    public void addTo(PartRules rules) {
        rules.setCoupled(coupled || rules.isCoupled());
        if (limit.isGiven() && !rules.isCoupled()) {
            throw new InputException("--max-k limits a pair of coupled coils. Add --coupled, or leave it out.");
        }
        limit.addTo(rules);
    }
}
