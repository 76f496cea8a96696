package org.tunewright.formats.internal;

import java.util.Locale;
import org.tunewright.formats.Samples;

/** The reasons for refusing a file that several formats share, each with its way out. */
public final class Refusals {
    /** For a file beyond {@link Samples#MOST_POINTS}. */
    public static final String TOO_MANY_POINTS = "The file has more than the limit of 2 million points. Export fewer.";

    static final String NO_PHASE =
            "The file holds only the magnitude (dB or VSWR), and matching needs the phase too. Save the sweep as Touchstone (.s1p), or export it with the trace set to Smith chart, polar or real and imaginary.";

    private Refusals() {}

    static String transmission(String parameter) {
        return "The file holds " + parameter.toUpperCase(Locale.ROOT)
                + ", a transmission, which says nothing of the antenna's impedance. Measure the reflection, S11, and save that.";
    }

    static String noSuchPort(int wanted, int ports) {
        return "There is no port " + wanted + ": the file has " + ports + ". Choose another with --port.";
    }
}
