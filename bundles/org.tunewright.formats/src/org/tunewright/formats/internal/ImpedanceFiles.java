package org.tunewright.formats.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.TextFile;
import org.tunewright.formats.internal.nec.Deck;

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
     */
    public static Reading read(Path path, ReadOptions options, IProgressMonitor monitor) {
        return interpret(path, options, Assurances.NONE, monitor).reading();
    }

    /** Like {@link #read(Path, ReadOptions, IProgressMonitor)}, with how the file was understood. */
    public static Interpretation interpret(
            Path path, ReadOptions options, Assurances assurances, IProgressMonitor monitor) {
        try {
            SubMonitor progress = SubMonitor.convert(monitor, 1);
            TextFile file = TextFile.open(path, progress.slice(1));
            SampleCollector samples = new SampleCollector(file, options, assurances);
            if (Deck.isOne(file)) {
                // No reader of the extension point can do this: it takes the user's solver, and a monitor to end that.
                return samples.finish(DeckSweep.read(
                        path, options, assurances, samples, progress.split(1, SubMonitor.SUPPRESS_NONE)));
            }
            Installed found = readerOf(file, samples::warn);
            try {
                return samples.finish(found.reader.read(file, options, samples));
            } catch (InputException | OperationCanceledException meant) {
                throw meant;
            } catch (RuntimeException | Error fault) {
                throw file.fault(
                        0, nameOf(found.element) + " failed on this file: " + fault + ". Report it to its maker.");
            }
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    /** The start of a table, for a user who must say what its columns mean; none for other formats. */
    public static TablePreview previewTable(Path path, int rows) {
        try {
            TextFile file = TextFile.open(path);
            return isTable(file) ? TableReader.preview(file, rows) : TablePreview.NONE;
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    static boolean isTable(TextFile file) {
        return !Deck.isOne(file)
                && readerOf(file, warning -> {}).reader instanceof TableReader
                && TableStart.of(file.head()).isPresent();
    }

    static FileException unreadable(Path path, IOException failure) {
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new FileException(path, 0, "The file cannot be read: " + cause + ".");
    }

    /** A reader that cannot be loaded, or that throws when it is asked, costs only its own format. */
    private static Installed readerOf(TextFile file, Consumer<String> warnings) {
        for (IConfigurationElement element : Arrays.stream(
                        RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT))
                .sorted(Comparator.comparingInt(each -> -priorityOf(each)))
                .toList()) {
            try {
                ImpedanceReader reader = (ImpedanceReader) element.createExecutableExtension("class");
                if (reader.recognises(file)) {
                    return new Installed(element, reader);
                }
            } catch (FileException | OperationCanceledException meant) {
                throw meant;
            } catch (CoreException | RuntimeException | Error fault) {
                warnings.accept(nameOf(element) + " failed, and was passed over: " + fault);
            }
        }
        throw file.fault(0, "No reader knows this format. Export the sweep as Touchstone (.s1p) or CSV.");
    }

    private static int priorityOf(IConfigurationElement element) {
        String priority = element.getAttribute("priority");
        return priority != null && priority.matches("-?\\d{1,9}") ? Integer.parseInt(priority) : USUAL_PRIORITY;
    }

    private static String nameOf(IConfigurationElement element) {
        return "The reader \"" + element.getAttribute("id") + "\" from "
                + element.getContributor().getName();
    }

    private record Installed(IConfigurationElement element, ImpedanceReader reader) {}
}
