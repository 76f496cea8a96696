package org.tunewright.export;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of a SPICE subcircuit. A part's own device has the part's name, and no other device or node can have a name twice. */
final class SpiceLines {
    private final StringBuilder text = new StringBuilder();
    /** In upper case, as SPICE compares them. */
    private final Set<String> taken = new HashSet<>();

    private final Set<String> reserved = new HashSet<>();
    private String owner = "";
    private int nodes;

    /** For parts of these names, which no parasitic then gets. */
    SpiceLines(List<String> names) {
        names.forEach(name -> reserved.add(plain(name).toUpperCase(Locale.ROOT)));
    }

    /** The devices that follow belong to the part of this name. */
    void begin(String name) {
        owner = plain(name);
    }

    /** The same for one of a part's pieces, or for the part itself if the label is empty. */
    void begin(String name, String label) {
        owner = plain(name) + (label.isEmpty() ? "" : "_" + plain(label));
    }

    /** The name of the part that is being written. */
    String owner() {
        return owner;
    }

    /** The part's own device. SPICE tells the kind by the first letter, so a name that begins with another gets it in front. */
    String own(String letter, Object... fields) {
        boolean fits =
                owner.toUpperCase(Locale.ROOT).startsWith(letter) && !taken.contains(owner.toUpperCase(Locale.ROOT));
        return fits ? add(owner, fields) : other(letter, "", fields);
    }

    /** Another device of the part, such as its loss. */
    String other(String letter, String role, Object... fields) {
        String stem = letter + "_" + owner + (role.isEmpty() ? "" : "_" + role);
        return add(
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> number == 1 ? stem : stem + number)
                        .filter(name -> !taken.contains(name.toUpperCase(Locale.ROOT))
                                && !reserved.contains(name.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(),
                fields);
    }

    String node() {
        return "n" + ++nodes;
    }

    /** Users' words stay words: nothing in them can end the line or start an expression. */
    void comment(String words) {
        text.append("* ")
                .append(words.replace("Ω", "ohm")
                        .replace('µ', 'u')
                        .replaceAll("[^\\w .,:()+/%-]", "_")
                        .strip())
                .append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private String add(String name, Object... fields) {
        taken.add(name.toUpperCase(Locale.ROOT));
        text.append(name)
                .append(Arrays.stream(fields).map(field -> " " + field).collect(Collectors.joining()))
                .append('\n');
        return name;
    }

    private static String plain(String name) {
        String word = name.replaceAll("[^A-Za-z0-9]", "_");
        return word.substring(0, Math.min(word.length(), 24));
    }
}
