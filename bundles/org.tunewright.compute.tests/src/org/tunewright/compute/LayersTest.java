package org.tunewright.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the packages to their order in the manual, from the bottom up. */
class LayersTest {
    private static final Path SOURCES = Path.of("../org.tunewright.compute/src/org/tunewright/compute");
    private static final Pattern ROW = Pattern.compile("^\\| `(\\.[a-z.` ]+)` \\|", Pattern.MULTILINE);
    private static final Pattern OWN = Pattern.compile(
            "^(?:package|import(?: static)?) org\\.tunewright\\.compute((?:\\.[a-z]+)*)[.;]", Pattern.MULTILINE);

    @Test
    void noImportRunsBackUp() throws IOException {
        Map<String, Integer> layers = new HashMap<>(Map.of("", 0));
        ROW.matcher(Files.readString(Path.of("../../docs/architecture.md")))
                .results()
                .forEach(row -> Stream.of(row.group(1).split("` `")).forEach(name -> layers.put(name, row.start())));
        List<String> upward = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                List<String> named = OWN.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .toList();
                assertTrue(
                        layers.containsKey(named.getFirst()), () -> "The manual does not list the package of " + file);
                named.stream()
                        .filter(used -> layers.getOrDefault(used, Integer.MAX_VALUE) > layers.get(named.getFirst()))
                        .forEach(used -> upward.add(file.getFileName() + " uses " + used));
            }
        }
        assertEquals(List.of(), upward);
    }
}
