package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tunewright.formats.Column;

/** What the text above a table says of single columns, away from their titles. */
final class ColumnNotes {
    private static final Pattern ENTRY =
            Pattern.compile("(?i)\\W*(?:col(?:umn)?\\.? ?)?\\(?(\\d{1,3})\\s*[).:=\\]-]\\s*(\\p{L}.*)");
    private static final Pattern PARAMETERS = Pattern.compile("(?i)\\W*(?:s-)?parameters?\\W+((?:S\\d\\d\\W*+)++)");
    private static final Pattern UNIT =
            Pattern.compile("(?i)\\W*(?:data|y|y[ -]axis) units?\\W+(db|deg(?:rees?)?|rad(?:ians?)?)\\W*");
    private static final Pattern BOTH_HALVES = Pattern.compile(
            "(?i)\\b(re|real|mag|magnitude|db) ?/ ?(im|imag|imaginary|deg|degrees|rad|radians|phase|angle)\\b");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)freq");

    private ColumnNotes() {}

    /** The titles of the last list that is numbered from 1, or none. */
    static List<String> legend(List<String> above) {
        List<String> titles = new ArrayList<>();
        for (String line : above) {
            Matcher entry = ENTRY.matcher(line);
            if (entry.matches() && Integer.parseInt(entry.group(1)) == 1) {
                titles.clear();
            }
            if (entry.matches() && Integer.parseInt(entry.group(1)) == titles.size() + 1) {
                titles.add(entry.group(2));
            }
        }
        return titles;
    }

    /** Titles with the parameter and the unit that a line gives for each trace, and with a title for each half of a complex column. */
    static List<String> gather(List<String> titles, List<String> above, Map<Integer, List<String>> complex) {
        List<String> parameters = above.stream()
                .map(PARAMETERS::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .map(line -> List.of(line.group(1).split("\\W+")))
                .orElse(List.of());
        // Each trace begins with its own frequencies.
        boolean perTrace = titles.stream().filter(FREQUENCY.asPredicate()).count() == parameters.size();
        String unit = above.stream()
                .map(UNIT::matcher)
                .filter(Matcher::matches)
                .map(line -> " " + line.group(1))
                .findFirst()
                .orElse("");
        List<String> gathered = new ArrayList<>();
        int trace = -1;
        for (int column = 0; column < titles.size(); column++) {
            String title = titles.get(column);
            if (FREQUENCY.matcher(title).find()) {
                trace++;
            } else if (perTrace && trace >= 0) {
                title += " " + parameters.get(trace);
            }
            if (!unit.isEmpty()
                    && !complex.containsKey(column)
                    && TitleWords.weigh(title).column() == Column.SKIP) {
                title += unit;
            }
            gathered.addAll(complex.containsKey(column) ? halvesOf(title, complex.get(column)) : List.of(title));
        }
        return gathered;
    }

    /** A title that names both halves, as "S11 (dB/deg)" does, gives each its own word. */
    private static List<String> halvesOf(String title, List<String> halves) {
        Matcher both = BOTH_HALVES.matcher(title);
        if (!both.find()) {
            return halves.stream().map(half -> half + " " + title).toList();
        }
        String rest = title.substring(0, both.start()) + " " + title.substring(both.end());
        return List.of(both.group(1) + " " + rest, both.group(2) + " " + rest);
    }
}
