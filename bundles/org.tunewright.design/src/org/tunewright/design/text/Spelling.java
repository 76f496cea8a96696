package org.tunewright.design.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
    private static final int SUGGESTED = 3;

    private Spelling() {}

    /** The few names that are nearest to a text, with commas between them. */
    public static String nearest(String text, List<String> names) {
        String typed = text.toLowerCase(Locale.ROOT);
        // A name that begins like the text comes first: "wifi" is far from "wifi-2.4" by edits alone.
        return names.stream()
                .sorted(Comparator.comparing((String name) -> !name.startsWith(typed))
                        .thenComparingInt(name -> distance(typed, name)))
                .limit(SUGGESTED)
                .collect(Collectors.joining(", "));
    }

    /** Levenshtein's distance, row by row. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 0; i < first.length(); i++) {
            int diagonal = row[0]++;
            for (int k = 1; k < row.length; k++) {
                int replaced = diagonal + (first.charAt(i) == second.charAt(k - 1) ? 0 : 1);
                diagonal = row[k];
                row[k] = Math.min(replaced, Math.min(row[k], row[k - 1]) + 1);
            }
        }
        return row[second.length()];
    }
}
