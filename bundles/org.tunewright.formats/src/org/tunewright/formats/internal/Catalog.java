package org.tunewright.formats.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.TextFile;

/**
 * The vendor parts in a folder of two-port Touchstone files, or in an MDIF library.
 *
 * @param parts inductors, then capacitors, each by rising value; a part has the name of its file
 * @param warnings a sentence for each file that was skipped
 */
public record Catalog(List<VendorPart> parts, List<String> warnings) {
    private static final int DEEPEST = 8;

    /** The logarithm of a ratio that no tolerance explains. */
    private static final double DISAGREE = 0.15;

    /** Copies the lists. */
    public Catalog {
        parts = parts.stream()
                .sorted(Comparator.comparing((VendorPart part) -> !part.inductor())
                        .thenComparingDouble(VendorPart::value)
                        .thenComparing(VendorPart::name))
                .toList();
        warnings = List.copyOf(warnings);
    }

    /** The files that are read from a folder. */
    public static List<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .endsWith(".s2p"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new FileException(
                    folder,
                    0,
                    "There is no such folder, or it cannot be read. Name a folder of .s2p files, or a library in MDIF.");
        }
    }

    /** Whether a file is a maker's library in MDIF, which stands for a folder. */
    public static boolean isLibrary(Path file) {
        return MdifReader.isLibrary(file);
    }

    /**
     * Reads every {@code .s2p} file in a folder and the folders inside it, or every block of a library. A part has the value that
     * it is sold as, from its number or its header. One that states none keeps the measured value, with a warning.
     *
     * @throws FileException if there is no such folder or no such file in it, or if the library is damaged
     */
    public static Catalog read(Path source, IProgressMonitor monitor) {
        Gathering found = new Gathering();
        if (isLibrary(source)) {
            readLibrary(source, found, monitor);
            return found.catalog();
        }
        List<Path> files = filesIn(source);
        if (files.isEmpty()) {
            throw new FileException(
                    source,
                    0,
                    "The folder holds no .s2p file. Put the vendor's two-port Touchstone files there, or name a library in MDIF.");
        }
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        for (Path file : files) {
            progress.split(1);
            try {
                found.add(readPart(file), headerOf(file));
            } catch (FileException unusable) {
                found.warnings.add("Skipped " + unusable.getMessage());
            }
        }
        return found.catalog();
    }

    /** A sound block that is no inductor or capacitor is skipped, as such a file in a folder is. */
    private static void readLibrary(Path path, Gathering found, IProgressMonitor monitor) {
        try {
            TextFile file = TextFile.open(path, monitor);
            Set<String> names = new HashSet<>();
            MdifReader.forEachBlock(file, block -> {
                String name = block.name();
                try {
                    if (!names.add(name)) {
                        throw new InputException("An earlier block has the same part, and is used.");
                    }
                    SampleCollector samples = new SampleCollector(file, ReadOptions.DEFAULT, Assurances.NONE);
                    Fixture.read(file, block.points(), samples);
                    found.add(VendorPart.of(name, samples.finish("").reading().sweep()), block.description());
                } catch (InputException unusable) {
                    found.warnings.add("Skipped " + name + " at line " + block.line() + ": " + unusable.getMessage());
                }
            });
        } catch (IOException failure) {
            throw new FileException(path, 0, failure.getMessage());
        }
        if (found.parts.isEmpty()) {
            throw new FileException(
                    path, 0, "The library holds no inductor or capacitor. " + found.warnings.getFirst());
        }
    }

    private static String headerOf(Path file) {
        try {
            return TextFile.open(file).head().stream()
                    .filter(line -> line.strip().startsWith("!"))
                    .collect(Collectors.joining("\n"));
        } catch (IOException failure) {
            throw new FileException(file, 0, failure.getMessage());
        }
    }

    /**
     * Reads one part, in a series or a shunt fixture; the data tell which.
     *
     * @throws FileException if the file is unreadable, or holds no inductor or capacitor
     */
    public static VendorPart readPart(Path path) {
        try {
            TextFile file = TextFile.open(path);
            SampleCollector samples = new SampleCollector(file, ReadOptions.DEFAULT, Assurances.NONE);
            Fixture.read(file, samples);
            return VendorPart.of(
                    path.getFileName().toString().replaceFirst("\\.[^.]*$", ""),
                    samples.finish("").reading().sweep());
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

    /** The parts so far, and what is to be said of them. */
    private static final class Gathering {
        private final List<VendorPart> parts = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private final List<String> unmarked = new ArrayList<>();

        void add(VendorPart measured, String header) {
            OptionalDouble sold = measured.soldAs(header);
            parts.add(new VendorPart(
                    measured.name(), measured.inductor(), sold.orElse(measured.value()), measured.data()));
            OptionalDouble named = Series.decode(measured.partNumber()).stream()
                    .mapToDouble(number -> number.marking().value())
                    .findAny();
            double stated = sold.orElse(named.orElse(measured.value()));
            if (Math.abs(Math.log(stated / measured.value())) > DISAGREE) {
                Unit unit = measured.inductor() ? Unit.HENRY : Unit.FARAD;
                warnings.add("The name and the data of " + measured.name() + " disagree: " + unit.format(stated, 3)
                        + " against " + unit.format(measured.value(), 3)
                        + ". The figures come from the data, so check the file and its fixture.");
            } else if (sold.isEmpty()) {
                unmarked.add(measured.name());
            }
        }

        Catalog catalog() {
            if (!unmarked.isEmpty()) {
                warnings.add(
                        unmarked.getFirst()
                                + (unmarked.size() > 1 ? " and " + (unmarked.size() - 1) + " more state" : " states")
                                + " no value in the name or the header, so the measured one is shown. Order by the part number.");
            }
            return new Catalog(parts, warnings);
        }
    }
}
