package org.tunewright.formats.internal;

import java.util.Map;

/**
 * A warning about data, with its kind, so that no code has to read its wording.
 *
 * @param kind what it is about
 * @param text the warning or, if a remedy follows, all before that
 * @param remedy what to do, in the words of the command line; empty if it is the same in every front end
 */
public record Notice(Kind kind, String text, String remedy) {
    /** The kinds that some code treats in its own way. */
    public enum Kind {
        /** The reflection is 1 or above. */
        NOT_PASSIVE,
        /** The analyser's errors are in the data. */
        UNCALIBRATED,
        /** The reactance seems to have lost its sign. */
        LACKS_SIGN,
        /** Anything else. */
        OTHER
    }

    /** The whole warning, with another remedy if there is one for its kind. */
    public String worded(Map<Kind, String> remedies) {
        return remedy.isEmpty() ? text : text + remedies.getOrDefault(kind, remedy) + ".";
    }
}
