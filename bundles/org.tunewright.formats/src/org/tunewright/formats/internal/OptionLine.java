package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.formats.ReadOptions;

/**
 * Touchstone's {@code # unit parameter format R n}.
 *
 * @param hertz the hertz in one unit of frequency
 * @param parameter s, y or z
 * @param format ri, ma or db
 * @param references in ohms: one for all the ports or, as version 1.1 allows, one for each
 */
record OptionLine(double hertz, char parameter, String format, List<Double> references) {
    private static final Set<String> KINDS = Set.of("s", "y", "z", "g", "h", "ri", "ma", "db");

    /** Tells an option line, even a misspelt one, from a table's header such as {@code #MHz ReZ ImZ}. */
    static boolean looksLike(String line) {
        List<String> words = wordsOf(line);
        long kinds = words.stream().filter(KINDS::contains).distinct().count();
        int r = words.indexOf("r");
        boolean reference = r >= 0 && r + 1 < words.size() && Numbers.isNumber(words.get(r + 1));
        boolean allKnown = words.stream()
                .allMatch(word -> KINDS.contains(word)
                        || "r".equals(word)
                        || Numbers.isNumber(word)
                        || ReadOptions.hertzPer(word).isPresent());
        return !words.isEmpty() && (allKnown || reference || kinds >= 2 && words.size() <= 5 && !words.contains("x"));
    }

    static OptionLine parse(String line) {
        Map<String, String> said = new HashMap<>();
        List<Double> references = new ArrayList<>();
        boolean afterR = false;
        for (String written : Numbers.words(line.substring(1))) {
            String word = written.toLowerCase(Locale.ROOT);
            if (afterR && Numbers.isNumber(word)) {
                references.add(InputException.requirePositive("reference resistance", Numbers.parse(word)));
                continue;
            }
            afterR = "r".equals(word);
            String field;
            if (ReadOptions.hertzPer(word).isPresent()) {
                field = "unit";
            } else if (KINDS.contains(word)) {
                field = word.length() == 1 ? "parameter" : "format";
            } else if ("r".equals(word)) {
                field = "R";

            } else {
                throw new InputException("Unknown word " + Numbers.quote(written)
                        + " in the option line. Write it like \"# MHz S RI R 50\".");
            }
            if (said.put(field, word) != null) {
                throw new InputException(
                        "The option line gives the " + field + " twice. Write it like \"# MHz S RI R 50\".");
            }
        }
        char parameter = said.getOrDefault("parameter", "s").charAt(0);
        if (parameter == 'g' || parameter == 'h') {
            throw new InputException("Hybrid (G and H) parameters are not read. Export S, Y or Z parameters.");
        }
        return new OptionLine(
                ReadOptions.hertzPer(said.getOrDefault("unit", "GHz")).orElseThrow(),
                parameter,
                said.getOrDefault("format", "ma"),
                references.isEmpty() ? List.of(50.0) : List.copyOf(references));
    }

    double reference(int port) {
        return references.get(references.size() == 1 ? 0 : port);
    }

    Complex value(double first, double second) {
        return switch (format) {
            case "ri" -> new Complex(first, second);
            case "ma" -> Numbers.polar(first, Math.toRadians(second));
            default -> Numbers.polar(Numbers.fromDecibels(first), Math.toRadians(second));
        };
    }

    private static List<String> wordsOf(String line) {
        return List.of(Numbers.words(line.substring(1).split("!", -1)[0].toLowerCase(Locale.ROOT)));
    }
}
