package org.tunewright.formats;

import java.io.IOException;

/** A format, contributed to the extension point {@code org.tunewright.formats.readers}. An instance reads one file. */
public interface ImpedanceReader {
    /** Whether the file is of this format, judged by {@link TextFile#head()} and never by its name. */
    boolean recognises(TextFile file);

    /**
     * Adds the file's points to the samples, in any order.
     *
     * @return what the file turned out to be, such as "Touchstone 1, 2 ports"
     * @throws FileException if the file is malformed, ambiguous or holds no impedance
     */
    String read(TextFile file, ReadOptions options, Samples samples) throws IOException;
}
