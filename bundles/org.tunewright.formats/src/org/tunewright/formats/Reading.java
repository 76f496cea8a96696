package org.tunewright.formats;

import java.util.List;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.Notices;

/**
 * What was read from an impedance file.
 *
 * @param format what the file turned out to be
 * @param sweep the impedance
 * @param warnings what was repaired, and what endangers a design
 */
public record Reading(String format, Sweep sweep, List<String> warnings) {
    /** Copies the warnings. */
    public Reading {
        warnings = Notices.of(warnings);
    }
}
