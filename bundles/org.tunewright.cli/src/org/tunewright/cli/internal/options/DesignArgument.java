package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.formats.FileException;
import picocli.CommandLine.Parameters;

/** The saved design that a command works on. */
public final class DesignArgument {
    @Parameters(index = "0", paramLabel = "DESIGN", description = "A .tune file.")
    private Path file;

    private Origin origin;

    /** The design's file. */
    public Path file() {
        return origin().file();
    }

    /** The same, as it was when it was first asked for. */
    public Origin origin() {
        if (origin == null) {
            origin = Origin.of(file);
        }
        return origin;
    }

    /** Evaluates it, and refuses a goal that does not suit its antenna. */
    public Evaluation open() {
        Evaluation evaluation = DesignEvaluator.evaluate(file(), new NullProgressMonitor());
        if (evaluation.assessment().isEmpty()) {
            throw new FileException(file, 0, evaluation.summary());
        }
        return evaluation;
    }
}
