package org.tunewright.cli.internal.options;

import picocli.CommandLine.Option;

/** The choice between text for people and JSON for programs. */
public final class JsonOption {
    @Option(names = "--json", description = "Prints JSON, with all that was found.")
    private boolean chosen;

    /** Whether the result is to be JSON. */
    public boolean isChosen() {
        return chosen;
    }
}
