package org.tunewright.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.internal.Fixture;

/**
 * The vendor parts in a folder of two-port Touchstone files.
 *
 * @param parts inductors, then capacitors, each by rising value; a part has the name of its file
 * @param warnings a sentence for each file that was skipped
 */
public record Catalog(List<VendorPart> parts, List<String> warnings) {
    private static final int DEEPEST = 8;

    /** Copies the lists. */
    public Catalog {
        parts = parts.stream()
                .sorted(Comparator.comparing((VendorPart part) -> !part.inductor())
                        .thenComparingDouble(VendorPart::value)
                        .thenComparing(VendorPart::name))
                .toList();
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads every {@code .s2p} file in a folder and the folders inside it.
     *
     * @throws FileException if there is no such folder, or no such file in it
     */
    public static Catalog read(Path folder, IProgressMonitor monitor) {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            files = all.filter(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .endsWith(".s2p"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new FileException(
                    folder, 0, "There is no such folder, or it cannot be read. Name a folder of .s2p files.");
        }
        if (files.isEmpty()) {
            throw new FileException(
                    folder, 0, "The folder holds no .s2p file. Put the vendor's two-port Touchstone files there.");
        }
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        List<VendorPart> parts = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path file : files) {
            progress.split(1);
            try {
                parts.add(readPart(file));
            } catch (FileException unusable) {
                warnings.add("Skipped " + unusable.getMessage());
            }
        }
        return new Catalog(parts, warnings);
    }

    /**
     * Reads one part, in a series or a shunt fixture; the data tell which.
     *
     * @throws FileException if the file is unreadable, or holds no inductor or capacitor
     */
    public static VendorPart readPart(Path path) {
        try {
            TextFile file = TextFile.open(path);
            Samples samples = new Samples(file);
            Fixture.read(file, samples);
            return VendorPart.of(
                    path.getFileName().toString().replaceFirst("\\.[^.]*$", ""),
                    samples.finish("").sweep());
        } catch (IOException | InputException failure) {
            throw failure instanceof FileException placed ? placed : new FileException(path, 0, failure.getMessage());
        }
    }

    /**
     * This catalogue without the parts whose data miss a band, and with a warning for those.
     *
     * @throws InputException if no part is left
     */
    public Catalog covering(Band band) {
        Map<Boolean, List<VendorPart>> covers = parts.stream()
                .collect(Collectors.partitioningBy(
                        part -> part.data().covers(band.low()) && part.data().covers(band.high())));
        if (covers.get(true).isEmpty()) {
            throw new InputException("No part of the catalogue has data over " + band + ". Choose another catalogue.");
        }
        return new Catalog(
                covers.get(true),
                Stream.concat(
                                warnings.stream(),
                                covers.get(false).stream()
                                        .map(part -> "Skipped " + part.name() + ": its data ("
                                                + part.data().range() + ") miss " + band + "."))
                        .toList());
    }
}
