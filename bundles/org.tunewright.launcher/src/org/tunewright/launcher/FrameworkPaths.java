package org.tunewright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Which paths Equinox can be told of. It puts a path into a URL without escaping it, and decodes it when it sees fit. So a # or a ?
 * cuts a path short, and a % may change it, however it is written.
 */
final class FrameworkPaths {
    private FrameworkPaths() {}

    /** It goes by the real path, as Equinox does. */
    static boolean canName(Path path) {
        try {
            return !path.toFile().getCanonicalPath().matches("(?s).*[#%?].*");
        } catch (IOException unknown) {
            return false;
        }
    }

    /** A URL that is only opened, and so may be escaped. In a list of bundles, a comma and an @ are syntax. */
    static String encoded(Path file) {
        return file.toUri().toASCIIString().replace(",", "%2C").replace("@", "%40");
    }

    /** A new folder that it can name. On Windows the usual place for one lies in the user's home. */
    static Path temporaryFolder() throws IOException {
        return Files.createTempDirectory(
                Stream.of(System.getProperty("java.io.tmpdir"), System.getenv("ProgramData"), "/tmp")
                        .filter(Objects::nonNull)
                        .map(Path::of)
                        .filter(FrameworkPaths::canName)
                        .findFirst()
                        .orElseThrow(),
                "tunewright-");
    }
}
