package org.tunewright.workbench.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * The workspace's location, for a home with a # or a % in its path. Equinox's own would cut such a path short or decode it, and put
 * the workspace elsewhere. This one's URL holds the path as it is, which is how the platform reads it.
 */
final class HomeWorkspace implements Location {
    private final Path folder;
    private FileLock held;

    private HomeWorkspace(Path folder) {
        this.folder = folder;
    }

    /** Gives the platform this location, unless it has one. */
    static void registerIfNeeded() {
        if (Platform.getInstanceLocation() == null) {
            HomeWorkspace location = new HomeWorkspace(Path.of(System.getProperty("tunewright.home"), "workspace"));
            Platform.getBundle(Constants.SYSTEM_BUNDLE_SYMBOLICNAME)
                    .getBundleContext()
                    .registerService(
                            Location.class,
                            location,
                            FrameworkUtil.asDictionary(Map.of(
                                    SERVICE_PROPERTY_TYPE,
                                    INSTANCE_AREA_TYPE,
                                    SERVICE_PROPERTY_URL,
                                    location.getURL().toExternalForm())));
        }
    }

    @Override
    public URL getURL() {
        return urlOf(folder);
    }

    @Override
    public URL getDataArea(String path) {
        return urlOf(folder.resolve(".metadata/.plugins/" + path));
    }

    @Override
    public boolean lock() throws IOException {
        FileChannel channel = FileChannel.open(
                Files.createDirectories(folder.resolve(".metadata")).resolve(".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        held = channel.tryLock();
        if (held == null) {
            channel.close();
        }
        return held != null;
    }

    @Override
    public boolean isLocked() {
        return held != null && held.isValid();
    }

    @Override
    public void release() {
        try {
            if (held != null) {
                held.channel().close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public boolean isSet() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public boolean allowsDefault() {
        return false;
    }

    @Override
    public URL getDefault() {
        return null;
    }

    @Override
    public Location getParentLocation() {
        return null;
    }

    @Override
    @Deprecated
    public boolean setURL(URL value, boolean lock) {
        return set(value, lock);
    }

    @Override
    public boolean set(URL value, boolean lock) {
        return set(value, lock, null);
    }

    @Override
    public boolean set(URL value, boolean lock, String lockFilePath) {
        throw new IllegalStateException("The workspace is set already.");
    }

    @Override
    public Location createLocation(Location parent, URL defaultValue, boolean readOnly) {
        return Platform.getConfigurationLocation().createLocation(parent, defaultValue, readOnly);
    }

    // Only this constructor lets a file URL have a handler of its own.
    @SuppressWarnings("deprecation")
    private static URL urlOf(Path path) {
        URI uri = path.toUri();
        try {
            return new URL(null, uri.toString(), new URLStreamHandler() {
                @Override
                protected void parseURL(URL url, String text, int start, int limit) {
                    setURL(url, "file", "", -1, null, null, uri.getPath().replaceFirst("/?$", "/"), null, null);
                }

                @Override
                protected URLConnection openConnection(URL url) throws IOException {
                    return uri.toURL().openConnection();
                }
            });
        } catch (MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
