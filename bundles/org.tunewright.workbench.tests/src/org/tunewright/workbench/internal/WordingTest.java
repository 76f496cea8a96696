package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tunewright.ui.Wording;
import org.tunewright.workbench.internal.projects.ExampleProject;

/** No message of the bundles that both front ends share may send a user of the workbench to the shell. */
class WordingTest {
    private static final Pattern LITERAL_OR_END =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"|'\\\\?.'|/\\*(?s:.*?)\\*/|//.*|;");
    private static final Pattern SHELL = Pattern.compile("(?<![-<!\\w])--[a-z]{2}|\"tunewright [a-z]");

    @Test
    void theShellIsNamedOnlyInBracketsThatTheWorkbenchLeavesOut() throws IOException {
        List<String> messages = new ArrayList<>();
        for (String bundle :
                List.of("compute", "strategies", "antennas", "formats", "instruments", "design", "export", "plugins")) {
            try (Stream<Path> files =
                    Files.walk(ExampleProject.installation().resolve("bundles/org.tunewright." + bundle + "/src"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    messages.addAll(textsOf(Files.readString(file)));
                }
            }
        }
        assertTrue(messages.stream().filter(SHELL.asPredicate()).count() > 20);
        assertEquals(
                List.of(),
                messages.stream()
                        .map(Wording::plain)
                        .filter(SHELL.asPredicate())
                        .toList());
    }

    /** The literals of each statement, joined. */
    private static List<String> textsOf(String source) {
        String joined = LITERAL_OR_END
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .filter(token -> token.startsWith("\"") || ";".equals(token))
                .map(token -> ";".equals(token)
                        ? "\n"
                        : token.substring(1, token.length() - 1).replace("\\\"", "\""))
                .collect(Collectors.joining());
        return joined.lines().toList();
    }
}
