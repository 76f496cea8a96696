package org.tunewright.compute.internal.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;

/**
 * A {@link Pcb} as the user states it: a name, pairs such as {@code height=0.2mm}, or a name with pairs that override it.
 *
 * @param stack the name, if there is one
 * @param values the pairs
 */
public record StatedPcb(Optional<NamedStack> stack, Map<Key, Double> values) {
    /** Reads a description, which need not be whole. An {@link InputException} names what is wrong with it. */
    public static StatedPcb parse(String text) {
        List<String> pairs = new ArrayList<>(List.of(text.strip().split("\\s*,\\s*", -1)));
        Optional<NamedStack> stack = Optional.empty();
        if (!pairs.getFirst().contains("=")) {
            String name = pairs.removeFirst();
            stack = Optional.of(Arrays.stream(NamedStack.values())
                    .filter(each -> each.toString().equalsIgnoreCase(name))
                    .findAny()
                    .orElseThrow(() -> new InputException("Unknown PCB \"" + name + "\". Name one of "
                            + String.join(", ", NamedStack.names()) + ", or describe it as in height=0.2mm,er=4.4.")));
        }
        Map<Key, Double> values = new EnumMap<>(Key.class);
        for (String pair : pairs) {
            String[] halves = pair.split("\\s*=\\s*", 2);
            Key key = Arrays.stream(Key.values())
                    .filter(each -> halves.length == 2 && each.toString().equalsIgnoreCase(halves[0]))
                    .findAny()
                    .orElseThrow(() -> new InputException("\"" + pair
                            + "\" sets nothing of a PCB. Write it like height=0.2mm, with one of "
                            + Arrays.stream(Key.values()).map(Key::toString).collect(Collectors.joining(", ")) + "."));
            if (values.put(key, key.parse(halves[1])) != null) {
                throw new InputException("The PCB's " + key + " is given twice. Leave out one.");
            }
        }
        return new StatedPcb(stack, values);
    }

    /** This with the pairs of another in place of its own. One that has a name or states the track electrically is whole, and takes the place of all. */
    public StatedPcb overriddenBy(StatedPcb other) {
        Map<Key, Double> both = new HashMap<>(values);
        both.putAll(other.values);
        return other.stack.isPresent() || other.values.containsKey(Key.IMPEDANCE) ? other : new StatedPcb(stack, both);
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return Stream.concat(
                        stack.stream().map(NamedStack::toString),
                        Arrays.stream(Key.values())
                                .filter(values::containsKey)
                                .map(key -> key + "=" + key.format(values.get(key))))
                .collect(Collectors.joining(","));
    }
}
