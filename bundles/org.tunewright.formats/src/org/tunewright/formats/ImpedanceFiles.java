package org.tunewright.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.RegistryFactory;
import org.tunewright.formats.internal.TableReader;

/** Reads an impedance file with the first installed reader that recognises its content. */
public final class ImpedanceFiles {
    /** The extension point through which every reader is contributed. */
    public static final String EXTENSION_POINT = "org.tunewright.formats.readers";

    private static final int USUAL_PRIORITY = 100;

    private ImpedanceFiles() {}

    /**
     * Reads one port's impedance.
     *
     * @throws FileException if the file is missing, malformed or ambiguous
     */
    public static Reading read(Path path, ReadOptions options) {
        return read(path, options, new NullProgressMonitor());
    }

    /**
     * Like {@link #read(Path, ReadOptions)}, with progress.
     *
     * @throws OperationCanceledException if the monitor is cancelled
     * @since 1.1
     */
    public static Reading read(Path path, ReadOptions options, IProgressMonitor monitor) {
        try {
            TextFile file = TextFile.open(path, monitor);
            Samples samples = new Samples(file);
            return samples.finish(readerOf(file).read(file, options, samples));
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    /** The cells of a table's first rows of numbers, for a user who must say what they mean; none for other formats. */
    public static List<List<String>> previewTable(Path path, int rows) {
        try {
            TextFile file = TextFile.open(path);
            return readerOf(file) instanceof TableReader ? TableReader.preview(file, rows) : List.of();
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    private static FileException unreadable(Path path, IOException failure) {
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new FileException(path, 0, "The file cannot be read: " + cause + ".");
    }

    private static ImpedanceReader readerOf(TextFile file) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT))
                .sorted(Comparator.comparingInt(element -> -priorityOf(element)))
                .map(ImpedanceFiles::create)
                .filter(reader -> reader.recognises(file))
                .findFirst()
                .orElseThrow(() ->
                        file.fault(0, "No reader knows this format. Export the sweep as Touchstone (.s1p) or CSV."));
    }

    private static int priorityOf(IConfigurationElement element) {
        String priority = element.getAttribute("priority");
        return priority != null && priority.matches("-?\\d{1,9}") ? Integer.parseInt(priority) : USUAL_PRIORITY;
    }

    private static ImpedanceReader create(IConfigurationElement element) {
        try {
            return (ImpedanceReader) element.createExecutableExtension("class");
        } catch (CoreException failure) {
            throw new IllegalStateException(
                    "The reader \"" + element.getAttribute("id") + "\" from "
                            + element.getContributor().getName() + " cannot be loaded.",
                    failure);
        }
    }
}
