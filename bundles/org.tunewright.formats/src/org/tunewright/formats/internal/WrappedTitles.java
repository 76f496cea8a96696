package org.tunewright.formats.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Titles in quotes that go on over several lines. A spreadsheet puts the unit below the name so, and Keysight's ADS a list of
 * properties.
 */
final class WrappedTitles {
    /** Cells on one line match too, so that their closing quote opens nothing. */
    private static final Pattern CELL = Pattern.compile("(?m)(?<=^|[,;\\t])\"(?:[^\"]++|\"\")*+\"(?=[,;\\t]|$)");

    /** "Type : Real" names no real part, and "Dependency : [freq]" no frequency. Only a format or a unit speaks of the numbers. */
    private static final Pattern PROPERTY = Pattern.compile("(?i)(?:[^:]*\\b(format|units?)\\s*|[^:]*):(.*)");

    private WrappedTitles() {}

    /** The lines of a header, with each such row of titles on one. */
    static List<String> unwrapped(List<String> lines) {
        if (lines.stream().allMatch(line -> line.chars().filter(c -> c == '"').count() % 2 == 0)) {
            return lines;
        }
        String text = String.join("\n", lines);
        return CELL.matcher(text)
                .replaceAll(
                        cell -> Matcher.quoteReplacement(isAlone(cell, text) ? cell.group() : titleOf(cell.group())))
                .lines()
                .toList();
    }

    /** Without a cell beside it, it is a remark. */
    private static boolean isAlone(MatchResult cell, String text) {
        return (cell.start() == 0 || text.charAt(cell.start() - 1) == '\n')
                && (cell.end() == text.length() || text.charAt(cell.end()) == '\n');
    }

    private static String titleOf(String quoted) {
        List<String> lines = quoted.substring(1, quoted.length() - 1).lines().toList();
        return Stream.concat(lines.stream().limit(1), lines.stream().skip(1).flatMap(WrappedTitles::wordsOf))
                .collect(Collectors.joining(" ", "\"", "\""));
    }

    private static Stream<String> wordsOf(String line) {
        Matcher property = PROPERTY.matcher(line);
        if (!property.matches()) {
            return Stream.of(line);
        }
        return property.group(1) == null ? Stream.empty() : Stream.of(property.group(2));
    }
}
