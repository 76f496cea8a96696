package org.tunewright.compute.internal.parts;

import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/** A part was given a value that none can have. From a strategy, that is its own fault and no refusal of the user's problem. */
public final class ImpossiblePartException extends InputException {
    private static final long serialVersionUID = 1L;

    /** With a message for the user. */
    public ImpossiblePartException(String message) {
        super(message);
    }

    /** Like {@link #requirePositive}, for a value of a part. */
    public static void unlessPositive(String name, double value) {
        try {
            requirePositive(name, value);
        } catch (InputException refused) {
            throw new ImpossiblePartException(refused.getMessage());
        }
    }

    /** Like {@link #requireNotNegative}, for a value of a part. */
    public static void ifNegative(String name, double value) {
        if (value != 0 && !(value > 0 && Double.isFinite(value))) {
            throw new ImpossiblePartException(
                    "The " + name + " must be zero or more, not " + Unit.NONE.format(value) + ".");
        }
    }

    /** For a real part of a kind that a plug-in has made up. */
    public static ImpossiblePartException ofUnknownKind() {
        return new ImpossiblePartException("Only Tunewright makes kinds of real part.");
    }
}
