package org.tunewright.workbench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.tunewright.model.io.SafeFile;

/** Files that the workbench is asked to open, kept in the workspace so that another process can ask too. */
final class OpenRequests {
    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata").resolve("open-requests");
    }

    void add(List<Path> files) throws IOException {
        Files.createDirectories(folder);
        for (Path file : files) {
            SafeFile.write(
                    folder.resolve(UUID.randomUUID() + ".path"),
                    out -> out.write(
                            file.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** The files asked for since the last call. */
    List<Path> take() {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.path")) {
            for (Path request : requests) {
                files.add(Path.of(Files.readString(request)));
                Files.delete(request);
            }
        } catch (IOException failure) {
            ILog.get().warn("A request to open a file was lost.", failure);
        }
        return files;
    }
}
