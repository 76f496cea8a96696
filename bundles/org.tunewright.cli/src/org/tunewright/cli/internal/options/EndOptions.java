package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import org.tunewright.design.board.Layouts;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.model.LayoutFile;
import picocli.CommandLine.Option;

/** The ends of the way on a KiCad board. */
public final class EndOptions {
    @Option(
            names = "--from",
            paramLabel = "REFERENCE",
            description =
                    "On a KiCad board: the antenna or its connector, such as AE1. It is found where that is plain.")
    private String from = "";

    @Option(names = "--to", paramLabel = "REFERENCE", description = "Likewise the radio, such as U4.")
    private String to = "";

    /** Follows a board between them. */
    public Trace trace(Path file) {
        return Layouts.trace(file, from, to);
    }

    /** The same for a design's own, where an end that is not given stays. */
    Trace trace(Path file, LayoutFile known) {
        return Layouts.trace(file, from.isEmpty() ? known.getAntenna() : from, to.isEmpty() ? known.getRadio() : to);
    }

    boolean isGiven() {
        return !from.isEmpty() || !to.isEmpty();
    }
}
