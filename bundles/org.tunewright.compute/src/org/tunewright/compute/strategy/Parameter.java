package org.tunewright.compute.strategy;

import java.util.List;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/**
 * A setting that a strategy declares. Forms and command-line options are built from it.
 *
 * @param id the key in {@link Arguments}, and the option {@code --id}
 * @param name the label in a form
 * @param description one sentence of help
 * @param type the values that it takes
 * @param defaultValue the text that holds when the user gives none
 */
public record Parameter(String id, String name, String description, Type type, String defaultValue) {
    /** Checks the values. */
    public Parameter {
        type.parse(name, defaultValue);
    }

    /** The values that a parameter takes. */
    public sealed interface Type {
        /**
         * Reads a value.
         *
         * @param name the parameter's name, for the message
         * @throws InputException if the text is not one of the values
         */
        Object parse(String name, String text);
    }

    /** A whole number in a range, ends included. */
    public record Count(int minimum, int maximum) implements Type {
        @Override
        public Integer parse(String name, String text) {
            if (text.strip().matches("[+-]?\\d{1,9}")) {
                int value = Integer.parseInt(text.strip());
                if (value >= minimum && value <= maximum) {
                    return value;
                }
            }
            throw new InputException(
                    name + " must be a whole number from " + minimum + " to " + maximum + ", not \"" + text + "\".");
        }
    }

    /** A quantity in a range, ends included. */
    public record Quantity(Unit unit, double minimum, double maximum) implements Type {
        @Override
        public Double parse(String name, String text) {
            double value = unit.parse(text);
            if (value < minimum || value > maximum) {
                throw new InputException(name + " must be from " + unit.format(minimum) + " to " + unit.format(maximum)
                        + ", not \"" + text + "\".");
            }
            return value;
        }
    }

    /** On or off. */
    public record Flag() implements Type {
        @Override
        public Boolean parse(String name, String text) {
            return Boolean.valueOf(new Choice(List.of("true", "false")).parse(name, text));
        }
    }

    /** One of a few words. */
    public record Choice(List<String> words) implements Type {
        /** Copies the list. */
        public Choice {
            words = List.copyOf(words);
        }

        @Override
        public String parse(String name, String text) {
            return words.stream()
                    .filter(text.strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            name + " must be one of " + String.join(", ", words) + ", not \"" + text + "\"."));
        }
    }
}
