package org.tunewright.compute.strategy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tunewright.compute.InputException;

/** The checked values of a strategy's parameters. Asking for an id or type that was not declared is a fault. */
public final class Arguments {
    private final Map<String, Object> values;

    private Arguments(Map<String, Object> values) {
        this.values = values;
    }

    /** Arguments for a test, by id: an Integer for a count, a Double for a quantity, a Boolean for a flag and a String for a choice. */
    public static Arguments of(Map<String, ?> values) {
        return new Arguments(Map.copyOf(values));
    }

    /**
     * Reads the texts that the user gave, by parameter id; a parameter without one takes its default.
     *
     * @throws InputException if a text is no value of its parameter
     */
    public static Arguments parse(List<Parameter> parameters, Map<String, String> texts) {
        return new Arguments(parameters.stream()
                .collect(Collectors.toUnmodifiableMap(
                        Parameter::id,
                        parameter -> parameter
                                .type()
                                .parse(
                                        parameter.name(),
                                        texts.getOrDefault(parameter.id(), parameter.defaultValue())))));
    }

    /** The value of a {@code count} parameter. */
    public int count(String id) {
        return value(id, Integer.class);
    }

    /** The value of a {@code quantity} parameter, in SI units. */
    public double quantity(String id) {
        return value(id, Double.class);
    }

    /** The value of a {@code flag} parameter. */
    public boolean flag(String id) {
        return value(id, Boolean.class);
    }

    /** The value of a {@code choice} parameter, spelled as it was declared. */
    public String choice(String id) {
        return value(id, String.class);
    }

    private <T> T value(String id, Class<T> type) {
        if (!type.isInstance(values.get(id))) {
            throw new IllegalArgumentException(
                    "The strategy declares no " + type.getSimpleName() + " parameter \"" + id + "\".");
        }
        return type.cast(values.get(id));
    }
}
