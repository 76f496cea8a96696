package org.tunewright.formats.internal;

import java.util.Locale;
import org.tunewright.formats.Samples;

/** The reasons for refusing a file that several formats share, each with its way out. */
public final class Refusals {
    /** For a file beyond {@link Samples#MOST_POINTS}. */
    public static final String TOO_MANY_POINTS = "The file has more than the limit of 2 million points. Export fewer.";

    static final String NO_PHASE =
            "The file holds only the magnitude (dB or VSWR), and matching needs the phase too. Save the sweep as Touchstone (.s1p), or export it with the trace set to Smith chart, polar or real and imaginary.";

    static final String NO_MAGNITUDE =
            "The file holds only the phase, and matching needs the magnitude too. Save the sweep as Touchstone (.s1p), or export it with the trace set to Smith chart, polar or real and imaginary.";

    static final String ONE_NUMBER =
            "The file holds one number for each frequency, as a rule only the magnitude, and matching needs the phase too. A column of zeros is no phase. Save the sweep as Touchstone (.s1p), or export it with the trace set to Smith chart, polar or real and imaginary.";

    static final String COMPLEX_REFERENCE =
            "The reference is complex, and the file does not say which waves it means. Travelling waves are taken; to be sure, export the data at a real reference.";

    private Refusals() {}

    static String mixedMode(String parameter) {
        return "The file holds " + parameter
                + ", mixed-mode data of a balanced port, and does not give their true reference. A differential one is normally 100 ohms, and 50 would halve the impedance. Give the true Z0 (--reference 100).";
    }

    static String transmission(String parameter) {
        return "The file holds " + "S" + parameter.substring(1).toLowerCase(Locale.ROOT)
                + ", a transmission, which says nothing of the antenna's impedance. Measure the reflection, S11, and save that.";
    }

    static String filler(int port) {
        return "Port " + port + " holds only zeros, ones or 0 dB as filler: it was not measured. Measure it, or choose"
                + " another port (--port).";
    }

    static String noSuchPort(int wanted, int ports) {
        return "There is no port " + wanted + ": the file has " + ports + ". Choose another port (--port).";
    }
}
