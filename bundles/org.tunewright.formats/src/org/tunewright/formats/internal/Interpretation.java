package org.tunewright.formats.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.SequencedMap;

/**
 * A reading, and how the file was understood, so that a wrong guess is seen at once.
 *
 * @param reading the data and the warnings
 * @param facts by what they are about, such as "Reference": what was taken, and where it was found
 * @param lacksSign whether the reactance seems to have lost its sign, and has not got it back
 */
public record Interpretation(Reading reading, SequencedMap<String, String> facts, boolean lacksSign) {
    /** Copies the facts. */
    public Interpretation {
        facts = Collections.unmodifiableSequencedMap(new LinkedHashMap<>(facts));
    }
}
