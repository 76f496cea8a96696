package org.tunewright.cli.internal;

import picocli.CommandLine.Option;

/** The choice between text for people and JSON for programs. */
final class JsonOption {
    @Option(names = "--json", description = "Prints JSON, with all that was found.")
    private boolean chosen;

    boolean isChosen() {
        return chosen;
    }
}
