package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.design.kicad.Roles;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.model.LayoutFile;
import picocli.CommandLine.Option;

/** The ends of the way on a KiCad board, and which of its footprints may change. */
public final class KicadOptions {
    @Option(
            names = "--from",
            paramLabel = "REFERENCE",
            description =
                    "On a KiCad board: the antenna or its connector, such as AE1. It is found where that is plain.")
    private String from = "";

    @Option(names = "--to", paramLabel = "REFERENCE", description = "Likewise the radio, such as U4.")
    private String to = "";

    @Option(
            names = "--free",
            paramLabel = "REFERENCES",
            split = ",",
            hideParamSyntax = true,
            description =
                    "Footprints that the search may fill though they have a value, as in L1,C7, or all. Those with no value or a link are free anyway.")
    private List<String> free = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "REFERENCES",
            split = ",",
            hideParamSyntax = true,
            description = "Footprints that stay as they are drawn though they have no value, as in R3.")
    private List<String> keep = new ArrayList<>();

    /** Follows a board between the ends. */
    public Trace trace(Path file) {
        return KicadLink.trace(file, from, to);
    }

    /** Overrules the roles of a way's footprints. */
    public LayoutFile wish(LayoutFile layout) {
        Roles.wish(layout, free, keep);
        return layout;
    }

    /** Follows a design's own board, where an end that is not given stays. */
    Trace trace(Path file, LayoutFile known) {
        return KicadLink.trace(file, from.isEmpty() ? known.getAntenna() : from, to.isEmpty() ? known.getRadio() : to);
    }

    boolean hasEnds() {
        return !from.isEmpty() || !to.isEmpty();
    }

    boolean isGiven() {
        return hasEnds() || !free.isEmpty() || !keep.isEmpty();
    }
}
