package org.tunewright.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The bundles of one start: the product's, and the user's plug-ins. The command line needs few, and starts faster with those alone. */
final class BundleList {
    private static final Pattern HEADLESS = Pattern.compile(
            "(org\\.tunewright\\.(compute|strategies|antennas|formats|instruments|model|design|drawing|export|plugins|cli|launcher)"
                    + "|org\\.eclipse\\.equinox\\.(common|registry|app)|org\\.eclipse\\.emf\\.(common|ecore|ecore\\.xmi)"
                    + "|org\\.apache\\.commons\\.(math3|commons-csv)|com\\.google\\.gson|com\\.ibm\\.icu"
                    + "|picocli|com\\.fazecast\\.jSerialComm)_.*");

    private static final Map<String, String> STARTED = Map.of(
            "org.tunewright.launcher",
            "@1:start",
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
            if (!bundle.equals(framework) && (complete || !plugins.isEmpty() || isHeadless(bundle))) {
                bundles.add(bundle);
            }
        }
        bundles.addAll(plugins);
    }

    boolean hasPlugins() {
        return bundles.stream().anyMatch(bundle -> !bundle.getParent().equals(framework.getParent()));
    }

    /** The framework, and the product's bundles that the commands need. */
    List<Path> ofCommands() {
        return Stream.concat(
                        Stream.of(framework),
                        bundles.stream()
                                .filter(bundle ->
                                        bundle.getParent().equals(framework.getParent()) && isHeadless(bundle)))
                .toList();
    }

    Path framework() {
        return framework;
    }

    /**
     * The value of {@code osgi.bundles}. The product's are used where they lie, and named without their folder, which may hold a comma.
     * The framework takes copies of the others: of plug-ins, since Windows cannot remove a jar that is open, and of all if it cannot
     * name their folder.
     */
    String property() {
        StringJoiner entries = new StringJoiner(",");
        for (Path bundle : bundles) {
            boolean own = bundle.getParent().equals(framework.getParent());
            String place = own && FrameworkPaths.canName(bundle)
                    ? "reference:file:" + nameOf(bundle)
                    : FrameworkPaths.encoded(bundle);
            entries.add(place + (own ? STARTED.getOrDefault(nameOf(bundle).split("_", -1)[0], "") : "@4"));
        }
        return entries.toString();
    }

    /** Why the workbench cannot run here, if this package is for another platform. The commands run on any. */
    Optional<String> missingWindowSystem() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        String wanted = system.toLowerCase(Locale.ROOT).replace(" ", "").replaceFirst("^windows.*", "win32") + "."
                + processor + "_";
        return bundles.stream()
                        .map(BundleList::nameOf)
                        .anyMatch(name -> name.startsWith("org.eclipse.swt.") && name.contains(wanted))
                ? Optional.empty()
                : Optional.of(
                        "This package has no workbench for " + system + " on " + processor
                                + ". There are packages for Linux and macOS on x86-64 and ARM, and for Windows on x86-64. The commands still work.");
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

    private static boolean isHeadless(Path bundle) {
        return HEADLESS.matcher(nameOf(bundle)).matches();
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
