package org.tunewright.compute.circuit;

import java.util.Locale;

/** How a two-terminal part sits in the ladder. */
public enum Connection {
    /** In the signal path. */
    SERIES,
    /** From the signal path to ground. */
    SHUNT;

    /** The other connection. */
    public Connection opposite() {
        return this == SERIES ? SHUNT : SERIES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
