package org.tunewright.formats;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/** Takes the points that a reader finds, and repairs what every format may have: disorder, repeats and a row at 0 Hz. */
public abstract class Samples {
    /** The most points that a file may hold. */
    public static final int MOST_POINTS = 2_000_000;

    /** A reader is given its samples, and makes none. */
    protected Samples() {}

    /**
     * Tells the user how the file was understood.
     *
     * @param subject such as "Parameter" or "Columns"
     * @param fact what was taken, and where it was found
     */
    public abstract void understood(String subject, String fact);

    /**
     * The reference that the user gave, if any.
     */
    public abstract OptionalDouble givenReference();

    /**
     * Records the reference that the file states, which counts whatever the user gave.
     *
     * @param place where it stands, such as "the option line"
     */
    public abstract void statedReference(Complex ohms, String place);

    /**
     * The reference for a file that states none: the user's, or else the usual one. It is recorded as that.
     */
    public abstract double unstatedReference();

    /** Adds the impedance in ohms that a line gives; an infinite one is an open circuit. */
    public abstract void add(int line, double hertz, Complex ohms);

    /** Tells the user of an oddity that does not stop the reading. */
    public abstract void warn(String warning);

    /** Tells the user that the file says of itself that the analyser was not calibrated. */
    public abstract void uncalibrated();

    /** The number of points so far. */
    public abstract int size();
}
