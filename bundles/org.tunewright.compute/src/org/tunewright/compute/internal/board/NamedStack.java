package org.tunewright.compute.internal.board;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The stacks that are known by name, the usual one first. */
public enum NamedStack {
    /** JLCPCB's usual four layers. */
    FOUR_LAYER("4-layer", Map.of(Key.HEIGHT, 0.2104e-3, Key.ER, 4.4)),
    /** The same by its prepreg. */
    JLC_7628("jlc-7628", Map.of(Key.HEIGHT, 0.2104e-3, Key.ER, 4.4)),
    /** With the thinner prepreg. */
    JLC_3313("jlc-3313", Map.of(Key.HEIGHT, 0.0994e-3, Key.ER, 4.1)),
    /** Isola FR408HR, whose data sheet gives a loss tangent of 0.0095 at 10 GHz. */
    OSHPARK_4("oshpark-4", Map.of(Key.HEIGHT, 0.2e-3, Key.ER, 3.61, Key.TAND, 0.009)),
    /** A coplanar track over the far side's ground. */
    TWO_LAYER("2-layer", Map.of(Key.HEIGHT, 1.51e-3, Key.ER, 4.5, Key.GAP, 0.2e-3));

    final Map<Key, Double> values;
    private final String word;

    NamedStack(String word, Map<Key, Double> values) {
        this.word = word;
        this.values = values;
    }

    /** What the user calls each. */
    public static List<String> names() {
        return Arrays.stream(values()).map(NamedStack::toString).toList();
    }

    @Override
    public String toString() {
        return word;
    }
}
