package org.tunewright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;

/**
 * Where the framework keeps its resolved bundles and extensions. The first command fills a fresh folder and then publishes
 * it by a rename; later ones only read it, so any number can run at once. The workbench has a folder of its own.
 */
final class StateFolder implements AutoCloseable {
    private static final Duration UNUSED = Duration.ofDays(30);

    private final Path published;
    private final Path used;
    private final boolean shared;
    private final boolean publishing;

    StateFolder(Path cache, String fingerprint, boolean workbench, boolean throwaway) throws IOException {
        published = cache.resolve((workbench ? "workbench-" : "state-") + fingerprint);
        boolean named = FrameworkPaths.canName(cache);
        boolean writable = named && (cache.toFile().mkdirs() || Files.isDirectory(cache)) && Files.isWritable(cache);
        shared = named && !workbench && !throwaway && Files.isDirectory(published);
        publishing = !workbench && !throwaway && !shared && writable;
        if (shared || workbench && writable) {
            used = published;
            published.toFile().setLastModified(System.currentTimeMillis());
        } else {
            used = writable ? Files.createTempDirectory(cache, "new-") : FrameworkPaths.temporaryFolder();
        }
    }

    Map<String, String> properties() {
        return Map.of(
                "osgi.configuration.area",
                "file:" + used + "/",
                "osgi.configuration.area.readOnly",
                String.valueOf(shared));
    }

    @Override
    public void close() {
        if (publishing && used.toFile().renameTo(published.toFile())) {
            for (File other : published
                    .getParent()
                    .toFile()
                    .listFiles((folder, name) -> name.matches("(state|workbench|new)-\\w+"))) {
                if (other.lastModified() < System.currentTimeMillis() - UNUSED.toMillis()) {
                    delete(other);
                }
            }
        } else if (!used.equals(published)) {
            delete(used.toFile());
        }
    }

    /** What cannot be deleted now is only a cache. */
    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }
}
