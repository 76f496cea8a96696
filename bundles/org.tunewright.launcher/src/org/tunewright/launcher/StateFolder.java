package org.tunewright.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the framework keeps its resolved bundles and extensions. The first command fills a fresh folder and then publishes
 * it by a rename; later ones only read it, so any number can run at once. One whose files have changed since is
 * damaged, and is filled again. The workbench has a folder of its own.
 */
final class StateFolder implements AutoCloseable {
    private static final Duration UNUSED = Duration.ofDays(30);

    /** The file that lists the others as they were published. */
    private static final String INVENTORY = "inventory";

    private final Path published;
    private final Path used;
    private final boolean shared;
    private final boolean publishing;

    StateFolder(Path cache, String fingerprint, boolean workbench, boolean throwaway) throws IOException {
        published = cache.resolve((workbench ? "workbench-" : "state-") + fingerprint);
        boolean named = FrameworkPaths.canName(cache);
        boolean writable = named && (cache.toFile().mkdirs() || Files.isDirectory(cache)) && Files.isWritable(cache);
        shared = named && !workbench && !throwaway && isWhole(published);
        publishing = !workbench && !throwaway && !shared && writable;
        if (publishing && Files.exists(published) && !isWhole(published)) {
            // Asked again, since another command may just have published it.
            delete(published.toFile());
        }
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
        if (publishing && publish()) {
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

    private boolean publish() {
        try {
            Files.writeString(used.resolve(INVENTORY), inventoryOf(used));
            return used.toFile().renameTo(published.toFile());
        } catch (IOException | UncheckedIOException unwritable) {
            return false;
        }
    }

    private static boolean isWhole(Path folder) {
        try {
            return Files.readString(folder.resolve(INVENTORY)).equals(inventoryOf(folder));
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    /** The size and time of each file. The framework's logs come later, and are no damage. */
    private static String inventoryOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.endsWith(INVENTORY)
                            && !file.toString().endsWith(".log"))
                    .sorted()
                    .map(file -> folder.relativize(file) + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .collect(Collectors.joining("\n"));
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
