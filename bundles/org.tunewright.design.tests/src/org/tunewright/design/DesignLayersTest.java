package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the packages to their order in the manual, from the bottom up. */
class DesignLayersTest {
    private static final Path SOURCES = Path.of("../org.tunewright.design/src/org/tunewright/design");
    private static final Pattern OWN = Pattern.compile("org\\.tunewright\\.design\\.([a-z]+)");

    @Test
    void noUseRunsBackUp() throws IOException {
        List<String> layers = Files.readAllLines(Path.of("../../docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Package of `design`"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("`")[1])
                .toList();
        assertEquals(
                new TreeSet<>(layers), new TreeSet<>(List.of(SOURCES.toFile().list())));
        List<String> upward = new ArrayList<>();
        for (String layer : layers) {
            for (File file : SOURCES.resolve(layer).toFile().listFiles()) {
                OWN.matcher(Files.readString(file.toPath()))
                        .results()
                        .filter(used -> layers.indexOf(used.group(1)) > layers.indexOf(layer))
                        .forEach(used -> upward.add(file.getName() + " uses " + used.group(1)));
            }
        }
        assertEquals(List.of(), upward);
    }
}
