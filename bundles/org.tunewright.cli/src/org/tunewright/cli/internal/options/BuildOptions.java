package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.Builds;
import org.tunewright.formats.FileException;
import org.tunewright.model.Build;
import org.tunewright.model.Design;
import picocli.CommandLine.Option;

/** Measurements at the source's end of the board, which stand in place of the antenna. */
final class BuildOptions {
    @Option(
            names = "--build",
            arity = "2",
            paramLabel = "FILE VALUES",
            hideParamSyntax = true,
            description =
                    "In place of the antenna: a sweep at the source's end of the board, and what its footprints held from the antenna, as in open,link,3.9nH. Repeat it, and the board is learned.")
    private List<String> words = new ArrayList<>();

    boolean isGiven() {
        return !words.isEmpty();
    }

    Path firstFile() {
        return Path.of(words.getFirst());
    }

    /** The measurements. They get their parts once the board is known. */
    List<Build> read(FileOptions reading, Consumer<String> warnings) {
        return IntStream.range(0, words.size() / 2)
                .mapToObj(i -> Path.of(words.get(2 * i)))
                .map(file -> Builds.read(
                        file,
                        reading.readOptions(),
                        reading.assurances(),
                        warning -> warnings.accept(file.getFileName() + ": " + warning)))
                .toList();
    }

    /** Puts the values into the builds that {@link #read} gave. */
    void fill(List<Build> builds, Design design) {
        for (int i = 0; i < builds.size(); i++) {
            try {
                builds.get(i).getElements().addAll(BuildText.elementsOf(design, words.get(2 * i + 1)));
            } catch (InputException misfit) {
                throw new FileException(Path.of(words.get(2 * i)), 0, misfit.getMessage());
            }
        }
    }
}
