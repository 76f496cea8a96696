package org.tunewright.design.links;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tunewright.formats.FileException;
import org.tunewright.model.io.SafeFile;

/** Writes small files of text safely. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * Writes a file whole, or leaves the old one.
     *
     * @throws FileException if that fails
     */
    public static void write(Path file, String text) {
        try {
            SafeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw new FileException(
                    file, 0, "The file was not written: " + SafeFile.reasonOf(failure) + ". Choose another place.");
        }
    }
}
