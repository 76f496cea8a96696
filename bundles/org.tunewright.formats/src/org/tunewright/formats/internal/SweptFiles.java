package org.tunewright.formats.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.solver.Family;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.TextFile;

/** Reads the sweeps of a file with the variables that they were made at. */
public final class SweptFiles {
    private static final Pattern SWEEP_FILE =
            Pattern.compile("(?i)[^.].*\\.(?:s\\d+p|ts|csv|txt|tab|dat|mdf|mdif|cti|citi|ad1)");

    private SweptFiles() {}

    /** Those files of a folder whose names are those of sweeps. */
    public static List<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file ->
                            SWEEP_FILE.matcher(file.getFileName().toString()).matches() && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new FileException(folder, 0, "The folder cannot be read: " + failure.getMessage() + ".");
        }
    }

    /**
     * All the sweeps of a file: one, unless it is a table or MDIF with several.
     *
     * @throws FileException if the file is missing, malformed or ambiguous, or holds too many
     */
    public static List<SweptRun> read(Path path, ReadOptions options, Assurances assurances, IProgressMonitor monitor) {
        try {
            TextFile file = TextFile.open(path, monitor.slice(0));
            boolean mdif = new MdifReader().recognises(file);
            List<SweptRun> runs = new ArrayList<>();
            if (mdif) {
                MdifReader.forEachSweep(file, options.port(), block -> {
                    requireFew(runs.size() + 1);
                    SampleCollector samples = new SampleCollector(file, options, assurances);
                    block.points().forEach(point -> samples.add(point.line(), point.hertz(), point.impedance(0)));
                    runs.add(new SweptRun(
                            "",
                            StatedValue.inAssignments(block.variables()),
                            samples.finish("MDIF").reading()));
                });
            }
            List<SweptTable.Piece> pieces = ImpedanceFiles.isTable(file) ? SweptTable.piecesOf(file) : List.of();
            for (SweptTable.Piece piece : pieces.size() > 1 ? pieces : List.<SweptTable.Piece>of()) {
                SampleCollector samples = new SampleCollector(file, options, assurances);
                runs.add(new SweptRun(
                        "",
                        piece.variables(),
                        samples.finish(new TableReader().read(file, piece, options, samples))
                                .reading()));
            }
            if (runs.isEmpty()) {
                runs.add(new SweptRun(
                        "",
                        pieces.isEmpty()
                                ? StatedValue.inComments(file.head())
                                : pieces.getFirst().variables(),
                        ImpedanceFiles.interpret(path, options, assurances, monitor)
                                .reading()));
            }
            return named(runs, path);
        } catch (IOException failure) {
            throw new FileException(path, 0, "The file cannot be read: " + failure + ".");
        }
    }

    /** The variables in which two files of one sweep differ, by their heads and their names; none if either cannot be read. */
    public static List<String> differing(Path first, Path second) {
        try {
            Map<String, StatedValue> own = statedBy(first);
            Map<String, StatedValue> other = statedBy(second);
            return own.keySet().stream()
                    .filter(name -> other.containsKey(name)
                            && !own.get(name).identity().equals(other.get(name).identity()))
                    .toList();
        } catch (IOException | FileException unreadable) {
            return List.of();
        }
    }

    private static Map<String, StatedValue> statedBy(Path path) throws IOException {
        Map<String, StatedValue> stated =
                StatedValue.inComments(TextFile.open(path).head());
        StatedValue.inNameOf(path).forEach(stated::putIfAbsent);
        return stated;
    }

    /** Throws an {@link InputException} if so many sweeps are too many for a family. */
    public static void requireFew(int members) {
        if (members > Family.MOST_MEMBERS) {
            throw new InputException("A family may have " + Family.MOST_MEMBERS
                    + " members, and these are more. Leave out those far from the best, or every second value.");
        }
    }

    /** What a file says of itself counts before its name. */
    private static List<SweptRun> named(List<SweptRun> runs, Path path) {
        SequencedMap<String, StatedValue> inName = StatedValue.inNameOf(path);
        runs.forEach(run -> inName.forEach(run.variables()::putIfAbsent));
        Set<String> differing = runs.stream()
                .flatMap(run -> run.variables().keySet().stream())
                .distinct()
                .filter(name -> runs.stream()
                                .map(run -> run.variables().get(name))
                                .distinct()
                                .count()
                        > 1)
                .collect(Collectors.toSet());
        return runs.stream()
                .map(run -> new SweptRun(
                        path.getFileName()
                                + run.variables().entrySet().stream()
                                        .filter(entry -> differing.contains(entry.getKey()))
                                        .map(entry -> " " + entry.getKey() + "="
                                                + entry.getValue().text())
                                        .collect(Collectors.joining()),
                        run.variables(),
                        run.reading()))
                .toList();
    }
}
