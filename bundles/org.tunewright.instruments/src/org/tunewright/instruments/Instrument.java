package org.tunewright.instruments;

import java.util.Optional;
import org.tunewright.compute.sweep.Band;

/** An analyser that is connected. One thread uses it. It never resets the analyser, and never saves to it. */
public interface Instrument {
    /** What the user would call it. */
    String name();

    /** The frequencies that it can measure. */
    Band range();

    /** The most points of one sweep. The host measures more in several. */
    int mostPoints();

    /**
     * Measures the reflection of port 1 once, in even steps. The first call notes the settings that it changes.
     *
     * @param points from 2 to {@link #mostPoints()}
     * @throws InstrumentException if the analyser fails
     */
    Measurement measure(Band band, int points);

    /**
     * Where its own calibration is likely to hold, for an analyser that goes on correcting outside that in silence. It is asked after a measurement.
     */
    default Optional<Band> calibratedSpan() {
        return Optional.empty();
    }

    /** Puts the settings back. It is called once, after a failure too. */
    void restore();
}
