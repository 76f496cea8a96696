package org.tunewright.launcher;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The bundles of the commands on the JVM's own class path. Only there can its ahead-of-time cache hold classes that are loaded and linked
 * already. The framework runs as ever, and finds each class by delegation. That would show a plug-in every package, so with one installed
 * the bundles load their own classes.
 */
final class ClassPath {
    /** Makes each bundle ask the class path first. */
    static final Map<String, String> DELEGATION =
            Map.of("osgi.parentClassloader", "app", "org.osgi.framework.bootdelegation", "*");

    /** The property by which the start script asks for the class path, and names the folder for it. */
    private static final String FOLDER = "tunewright.classpath";

    private static final String SIGNATURE = "META-INF/[^/]*\\.(SF|RSA|DSA|EC)";

    private ClassPath() {}

    static boolean holdsBundles() {
        return ClassLoader.getSystemResource("org/eclipse/core/runtime/adaptor/EclipseStarter.class") != null;
    }

    static boolean isAskedFor() {
        return System.getProperty(FOLDER) != null;
    }

    /** Prints the class path. The JVM caches no class of a signed jar, so each gets an unsigned copy in the folder. */
    static void write(BundleList bundles) throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty(FOLDER)));
        StringJoiner path = new StringJoiner(File.pathSeparator);
        for (Path bundle : bundles.ofCommands()) {
            try (JarFile jar = new JarFile(bundle.toFile(), false)) {
                boolean signed = jar.stream().anyMatch(entry -> entry.getName().matches(SIGNATURE));
                Path copy = folder.resolve(bundle.getFileName());
                if (signed) {
                    copy(jar, copy);
                }
                path.add((signed ? copy : bundle).toString());
            }
        }
        System.out.println(path);
    }

    /** Of the manifest only the head stays. The rest is a digest of every entry. */
    private static void copy(JarFile jar, Path copy) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            Manifest manifest = new Manifest();
            manifest.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
            out.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
            manifest.write(out);
            for (JarEntry entry : jar.stream()
                    .filter(each -> !each.getName().matches(SIGNATURE) && !JarFile.MANIFEST_NAME.equals(each.getName()))
                    .toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = jar.getInputStream(entry)) {
                    in.transferTo(out);
                }
            }
        }
    }
}
