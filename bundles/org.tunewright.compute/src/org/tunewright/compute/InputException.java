package org.tunewright.compute;

/**
 * Input that cannot be used. The message is for the user: it names the cause and, where there is one, the way out.
 * Front ends show it without a stack trace.
 */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** With a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** With a message for the user, and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the value if it is finite and above zero, and otherwise refuses it by the given name. */
    public static double requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("The " + name + " must be above zero, not " + Unit.NONE.format(value) + ".");
        }
        return value;
    }

    /** Returns the value if it is finite and not below zero, and otherwise refuses it by the given name. */
    public static double requireNotNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InputException("The " + name + " must be zero or more, not " + Unit.NONE.format(value) + ".");
        }
        return value;
    }

    /** Returns the value if it can serve as a VSWR limit. */
    public static double requireVswrLimit(double vswr) {
        if (!(vswr > 1 && Double.isFinite(vswr))) {
            throw new InputException("The VSWR limit must be above 1, not " + Unit.NONE.format(vswr)
                    + ": a perfect match holds at single frequencies only. 2 is a usual limit.");
        }
        return vswr;
    }
}
