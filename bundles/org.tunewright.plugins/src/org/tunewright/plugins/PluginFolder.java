package org.tunewright.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.tunewright.compute.InputException;
import org.tunewright.model.io.SafeFile;

/** The folder of the user's plug-ins. Changes take effect at once in this process, and in others at their next start. */
public final class PluginFolder {
    /** What the user is told on installing. */
    public static final String CAUTION =
            "A plug-in runs with your rights and can read and change your files. Install only what you trust.";

    private static final String HOME = "tunewright.home";

    private final Path folder;
    private final BundleContext framework =
            FrameworkUtil.getBundle(PluginFolder.class).getBundleContext();

    private PluginFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * The folder inside the user's Tunewright home.
     *
     * @throws InputException inside another Eclipse, which has its own way to install
     */
    public static PluginFolder ofUser() {
        String home = System.getProperty(HOME);
        if (home == null) {
            throw new InputException("This Eclipse was not started as Tunewright. Install plug-ins in its own way.");
        }
        return new PluginFolder(Path.of(home, "plugins"));
    }

    /** The plug-ins, by name. */
    public List<InstalledPlugin> list() {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .sorted()
                    .map(name -> describe(name.replaceFirst("\\.jar$", "")))
                    .toList();
        } catch (IOException failure) {
            throw new InputException("The folder " + folder + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    /**
     * Installs a jar, in place of any plug-in with the same name.
     *
     * @throws InputException if it is no bundle or cannot resolve; all is then as it was
     */
    public InstalledPlugin install(Path jar) {
        String name = nameOf(jar);
        Path target = folder.resolve(name + ".jar");
        if (bundle(name).isPresent() && !Files.exists(target)) {
            throw new InputException(
                    jar + ": " + name + " is part of Tunewright. Give the plug-in another symbolic name.");
        }
        try {
            unload(name);
            try {
                requireResolves(load(jar), jar);
                unload(name);
                Files.createDirectories(folder);
                SafeFile.write(target, out -> Files.copy(jar, out));
            } finally {
                unload(name);
                if (Files.exists(target)) {
                    wiring().resolveBundles(List.of(load(target)));
                }
            }
        } catch (IOException | BundleException failure) {
            throw new InputException(jar + ": The plug-in was not installed: " + failure.getMessage(), failure);
        }
        return describe(name);
    }

    /** Removes a plug-in by its symbolic name. */
    public void remove(String name) {
        if (list().stream().noneMatch(plugin -> plugin.name().equals(name))) {
            throw new InputException(
                    "No plug-in is called \"" + name + "\". See the list of plug-ins (\"tunewright plugins list\").");
        }
        try {
            unload(name);
            Files.delete(folder.resolve(name + ".jar"));
        } catch (IOException | BundleException failure) {
            throw new InputException(name + " was not removed: " + failure.getMessage(), failure);
        }
    }

    private static String nameOf(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            String header = file.getManifest() == null
                    ? null
                    : file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
            String name = header == null ? "" : header.split(";", -1)[0].strip();
            if (!name.matches("\\w[\\w.-]*")) {
                throw new InputException(
                        jar
                                + ": This jar is no bundle: its manifest has no valid Bundle-SymbolicName. Build it from the strategy template.");
            }
            if (file.getEntry("plugin.xml") != null
                    && !header.replaceAll("[\\s\"]", "").contains("singleton:=true")) {
                throw new InputException(
                        jar + ": Its plugin.xml would be ignored. Add ;singleton:=true to its Bundle-SymbolicName.");
            }
            return name;
        } catch (IOException unreadable) {
            throw new InputException(
                    jar + (Files.isRegularFile(jar) ? ": This is no jar." : ": There is no such file.")
                            + " Name the jar that the plug-in's build made.",
                    unreadable);
        }
    }

    private void requireResolves(Bundle bundle, Path jar) throws BundleException {
        if (!wiring().resolveBundles(List.of(bundle))) {
            String missing = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                    .filter(need -> !"optional".equals(need.getDirectives().get("resolution"))
                            && wiring().findProviders(need).isEmpty())
                    .map(need -> String.valueOf(need.getDirectives().get("filter"))
                            .replaceAll("\\(&|osgi\\.wiring\\.|[()]+", " ")
                            .strip()
                            .replaceAll(" +", " "))
                    .collect(Collectors.joining("; "));
            throw new BundleException("it cannot resolve, since it needs "
                    + (missing.isEmpty() ? "versions that conflict with Tunewright's" : missing) + ". Build "
                    + jar.getFileName() + " against this Tunewright's API alone.");
        }
    }

    private InstalledPlugin describe(String name) {
        return bundle(name)
                .map(bundle -> new InstalledPlugin(
                        name, bundle.getVersion().toString(), bundle.getState() != Bundle.INSTALLED))
                .orElse(new InstalledPlugin(name, "-", false));
    }

    private Optional<Bundle> bundle(String name) {
        return Arrays.stream(framework.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findAny();
    }

    private Bundle load(Path jar) throws IOException, BundleException {
        try (InputStream in = Files.newInputStream(jar)) {
            // With this prefix the next start drops the copy that the framework keeps, and loads the folder afresh.
            return framework.installBundle("initial@" + jar.toUri(), in);
        }
    }

    private void unload(String name) throws BundleException {
        Optional<Bundle> bundle = bundle(name);
        if (bundle.isPresent()) {
            bundle.get().uninstall();
            CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
            wiring().refreshBundles(List.of(bundle.get()), refreshed::complete);
            refreshed.join();
        }
    }

    private FrameworkWiring wiring() {
        return framework.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }
}
