package org.tunewright.formats.internal;

import org.tunewright.compute.sweep.Sweep;

/**
 * What was read from an impedance file.
 *
 * @param format what the file turned out to be
 * @param sweep the impedance
 * @param warnings what was repaired, and what endangers a design
 */
public record Reading(String format, Sweep sweep, Notices warnings) {}
