package org.tunewright.launcher;

import java.security.CodeSource;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Tells the framework which bundle a class on the {@link ClassPath} belongs to: the one whose jar has the same name. */
public final class BundleFinder implements FrameworkUtilHelper, BundleActivator {
    /** The framework makes one instance to ask and another to start, before any other bundle. */
    private static final AtomicReference<BundleContext> FRAMEWORK = new AtomicReference<>();

    @Override
    public void start(BundleContext context) {
        FRAMEWORK.set(context);
    }

    @Override
    public void stop(BundleContext context) {
        FRAMEWORK.set(null);
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        BundleContext framework = FRAMEWORK.get();
        CodeSource source = type.getProtectionDomain().getCodeSource();

        if (source == null || framework == null) {
            return Optional.empty();
        }
        String path = source.getLocation().getPath();
        String jar = path.substring(path.lastIndexOf('/') + 1);
        return Arrays.stream(framework.getBundles())
                .filter(bundle -> jar.startsWith(bundle.getSymbolicName() + "_"))
                .findAny();
    }
}
