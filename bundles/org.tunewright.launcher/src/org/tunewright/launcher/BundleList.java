package org.tunewright.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The bundles of one start: the product's, and the user's plug-ins. The command line needs few, and starts faster with those alone. */
final class BundleList {
    private static final String HEADLESS =
            "(org\\.tunewright\\.(compute|strategies|antennas|formats|instruments|model|design|drawing|export|plugins|cli)"
                    + "|org\\.eclipse\\.equinox\\.(common|registry|app)|org\\.eclipse\\.emf\\.(common|ecore|ecore\\.xmi)"
                    + "|org\\.apache\\.commons\\.(math3|commons-csv)|com\\.google\\.gson|picocli|com\\.fazecast\\.jSerialComm)_.*";

    private static final Map<String, String> STARTED = Map.of(
            "org.eclipse.equinox.common",
            "@2:start",
            "org.eclipse.equinox.registry",
            "@3:start",
            "org.eclipse.equinox.app",
            "@start",
            "org.apache.felix.scr",
            "@2:start",
            "org.eclipse.equinox.event",
            "@2:start",
            "org.eclipse.core.runtime",
            "@start");

    private final Path framework;
    private final List<Path> bundles = new ArrayList<>();

    BundleList(Path installation, Path home, boolean complete) throws IOException {
        List<Path> plugins = list(home.resolve("plugins")).stream()
                .filter(jar -> nameOf(jar).endsWith(".jar"))
                .toList();
        List<Path> own = list(installation.resolve("plugins"));
        framework = own.stream()
                .filter(bundle -> nameOf(bundle).startsWith("org.eclipse.osgi_"))
                .findAny()
                .orElseThrow(() -> new NoSuchFileException(installation + "/plugins/org.eclipse.osgi"));
        for (Path bundle : own) {
            if (!bundle.equals(framework)
                    && (complete || !plugins.isEmpty() || nameOf(bundle).matches(HEADLESS))) {
                bundles.add(bundle);
            }
        }
        bundles.addAll(plugins);
    }

    Path framework() {
        return framework;
    }

    /** The value of {@code osgi.bundles}. The product's are named without their folder, which may hold a comma. */
    String property() {
        StringJoiner entries = new StringJoiner(",");
        for (Path bundle : bundles) {
            boolean own = bundle.getParent().equals(framework.getParent());
            entries.add("reference:file:"
                    + (own
                            ? nameOf(bundle)
                                    + STARTED.getOrDefault(nameOf(bundle).split("_", -1)[0], "")
                            : bundle + "@4"));
        }
        return entries.toString();
    }

    /** It changes when a bundle does. */
    String fingerprint() {
        CRC32 sum = new CRC32();
        for (Path bundle : bundles) {
            sum.update((bundle + " " + bundle.toFile().length() + " "
                            + bundle.toFile().lastModified())
                    .getBytes(StandardCharsets.UTF_8));
        }
        return Long.toHexString(sum.getValue());
    }

    private static String nameOf(Path bundle) {
        return bundle.getFileName().toString();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().toList();
        }
    }
}
