package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.workbench.internal.projects.ExampleProject;

/** The manual as Help shows it. */
class ManualTest {
    @Test
    void theManualIsRenderedWithItsLinks(@TempDir Path folder) throws IOException {
        Path start = Manual.render(ExampleProject.installation(), folder.resolve("manual"));
        List<String> links = Pattern.compile("(?:href|src)=\"(docs/[^\"]+)\"")
                .matcher(Files.readString(start))
                .results()
                .map(link -> link.group(1))
                .toList();
        assertTrue(
                links.size() > 5 && links.stream().map(start::resolveSibling).allMatch(Files::exists), links::toString);
        assertTrue(Files.readString(start).contains("<h2 id=\"the-manual\">"));
        assertTrue(Files.readString(start.resolveSibling("docs/walk-through.html"))
                .contains("\"workbench.html#the-guide\""));
        assertTrue(Files.readString(start.resolveSibling("docs/workbench.html")).contains("<h2 id=\"the-guide\">"));
    }
}
