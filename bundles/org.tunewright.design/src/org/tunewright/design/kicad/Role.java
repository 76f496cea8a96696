package org.tunewright.design.kicad;

import java.util.Locale;

/** What a search may do with a footprint of a layout. */
public enum Role {
    /** The search fills it. */
    FREE,
    /** It stays as it is drawn, and is in the circuit. */
    KEPT,
    /** It belongs to the radio's own network, which was designed to see the source's resistance. The circuit ends in front of it. */
    RADIO;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
