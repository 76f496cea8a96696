package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.compute.InputException;

/**
 * One list of a KiCad file, such as {@code (at 1 2)}.
 *
 * @param name its first word
 * @param words the others
 * @param children the lists in it
 * @param start where its opening bracket is in the file, in bytes
 * @param end one past its closing bracket
 * @param line on which it starts
 */
record Expression(String name, List<Word> words, List<Expression> children, int start, int end, int line) {
    /** No board is a kilometre across, and larger numbers would overflow what is made of them. */
    private static final double LARGEST = 1e6;

    /**
     * A word or a quoted text.
     *
     * @param text without its quotes
     * @param start where it is in the file, in bytes, with its quotes
     * @param end one past it
     */
    record Word(String text, int start, int end) {}

    /** A fault at a line, for whoever knows the file. */
    static final class Fault extends InputException {
        private static final long serialVersionUID = 1;
        final int line;

        Fault(int line, String cause) {
            super(cause);
            this.line = line;
        }
    }

    Stream<Expression> all(String... names) {
        List<String> wanted = List.of(names);
        return children.stream().filter(child -> wanted.contains(child.name));
    }

    Optional<Expression> find(String... names) {
        return all(names).findFirst();
    }

    Expression require(String child) {
        return find(child)
                .orElseThrow(() ->
                        new Fault(line, "This " + name + " has no \"" + child + "\". Save the board again in KiCad."));
    }

    /** Empty if there is none. */
    String word(int index) {
        return index < words.size() ? words.get(index).text : "";
    }

    /** The first word of a list in it; empty if there is none. */
    String wordOf(String child) {
        return find(child).map(found -> found.word(0)).orElse("");
    }

    double number(int index) {
        try {
            double value = Double.parseDouble(word(index));
            if (Math.abs(value) < LARGEST) {
                return value;
            }
        } catch (NumberFormatException noNumber) {
            // It is said below.
        }
        throw new Fault(
                line,
                "\"" + name + "\" needs a number here, not \"" + word(index) + "\". Save the board again in KiCad.");
    }

    /** The first number of a list in it, if it has that. */
    double numberOf(String child, double otherwise) {
        return find(child).map(found -> found.number(0)).orElse(otherwise);
    }

    Vector2D point() {
        return new Vector2D(number(0), number(1));
    }
}
