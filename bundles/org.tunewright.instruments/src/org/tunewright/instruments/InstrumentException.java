package org.tunewright.instruments;

import org.tunewright.compute.InputException;

/** An analyser that cannot be reached or does not work. The message names the cause, and what to do. */
public final class InstrumentException extends InputException {
    private static final long serialVersionUID = 1L;

    /** With a sentence or two for the user. */
    public InstrumentException(String message) {
        super(message);
    }

    /** The analyser sent something that its protocol does not allow. */
    public static InstrumentException garbled(String what) {
        String shown = what.replaceAll("[^ -~]", "?");
        return new InstrumentException(
                "The instrument's answer is garbled: " + shown.substring(0, Math.min(shown.length(), 100))
                        + ". Check the cable, and that no other program uses it.");
    }
}
