package org.tunewright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads the OSGi framework without checking its jar's signature, which is slow and keeps its classes out of a class-data archive. */
final class FrameworkLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final JarFile jar;
    private final ProtectionDomain domain;

    /** It stays open as long as the process lives. */
    FrameworkLoader(Path framework) throws IOException {
        super(new URL[] {framework.toUri().toURL()}, getPlatformClassLoader());
        jar = new JarFile(framework.toFile(), false);
        domain = new ProtectionDomain(new CodeSource(getURLs()[0], (CodeSigner[]) null), null, this, null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        JarEntry entry = jar.getJarEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length, domain);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    public InputStream getResourceAsStream(String name) {
        try {
            return jar.getEntry(name) == null
                    ? super.getResourceAsStream(name)
                    : jar.getInputStream(jar.getEntry(name));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
