package org.tunewright.compute.internal.strategy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Finds the extension registry. A plug-in's unit test has no OSGi, and gets one of the {@code plugin.xml} files on its class path. */
final class Registries {

    private Registries() {}

    static IExtensionRegistry current() {
        IExtensionRegistry platform = RegistryFactory.getRegistry();
        return platform == null ? Standalone.REGISTRY : platform;
    }

    private static IExtensionRegistry ofClassPath() {
        Object key = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), key, key);
        try {
            for (URL file : Collections.list(Registries.class.getClassLoader().getResources("plugin.xml"))) {
                try (InputStream in = file.openStream()) {
                    registry.addContribution(
                            in, ContributorFactorySimple.createContributor(bundleOf(file)), false, null, null, key);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return registry;
    }

    /** Before it is packed, a plug-in may have no manifest. */
    private static String bundleOf(URL pluginXml) {
        String manifest = pluginXml.toString().replaceFirst("plugin\\.xml$", "META-INF/MANIFEST.MF");
        try (InputStream in = URI.create(manifest).toURL().openStream()) {
            String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? pluginXml.toString() : name.split(";", -1)[0].strip();
        } catch (IOException none) {
            return pluginXml.toString();
        }
    }

    /** Made when it is first needed. */
    private static final class Standalone {
        static final IExtensionRegistry REGISTRY = ofClassPath();
    }
}
