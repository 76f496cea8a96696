package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.model.Design;
import picocli.CommandLine.Option;

/** Whether and how a command saves its result. */
public final class SaveOptions {
    @Option(names = "--save", paramLabel = "FILE.tune", description = "Saves the result, or the best one, as a design.")
    private Path target;

    @Option(
            names = "--remember",
            description =
                    "With --save: the design keeps this command's part rules, trials and seed, for later commands and the workbench.")
    private boolean remember;

    /** Refuses bad options before any work is done. */
    public void check() {
        if (target != null) {
            Saving.requireDesignName(target);
        } else if (remember) {
            throw new InputException("--remember needs a design to keep the options in. Add --save FILE.tune.");
        }
    }

    /**
     * Saves a copy of a design, if that was asked for.
     *
     * @param forget takes the options of this one run out of the copy
     */
    public void save(Design design, Consumer<Design> forget, Origin origin, Terminal terminal) {
        if (target != null) {
            Design copy = EcoreUtil.copy(design);
            if (!remember) {
                forget.accept(copy);
            }
            Saving.save(copy, origin, target, terminal);
        }
    }
}
