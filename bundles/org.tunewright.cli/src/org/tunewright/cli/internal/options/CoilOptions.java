package org.tunewright.cli.internal.options;

import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.board.Length;
import picocli.CommandLine.Option;

/** What coils are wound on. */
public final class CoilOptions {
    @Option(
            names = "--former",
            paramLabel = "DIAMETER",
            description = "The outside diameter of what an air coil is wound on, such as 50mm.")
    private String former;

    @Option(names = "--core", paramLabel = "NAME", description = "Or an iron-powder toroid, such as T200-2.")
    private String core;

    @Option(
            names = "--wire",
            paramLabel = "DIAMETER",
            description = "The copper's diameter, such as 2mm. By default one that suits.")
    private String wire;

    /** The form as one text, if one is given. */
    public Optional<String> form() {
        if (former != null && core != null || former == null && core == null && wire != null) {
            throw new InputException("Give either --former or --core, as in --former 50mm --wire 2mm.");
        }
        if (former != null) {
            Length.parse("former's diameter", former);
        } else if (core != null && Length.isMeant(core)) {
            throw new InputException("\"" + core + "\" is no core. Name one such as T200-2, or give it as --former.");
        }
        return Optional.ofNullable(former == null ? core : former).map(form -> form + (wire == null ? "" : "/" + wire));
    }
}
