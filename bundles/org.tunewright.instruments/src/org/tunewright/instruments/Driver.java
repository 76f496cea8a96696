package org.tunewright.instruments;

import java.util.Optional;

/** A kind of network analyser, contributed to the extension point {@code org.tunewright.instruments.drivers}. */
public interface Driver {
    /**
     * Takes charge of an analyser, if it is of this kind. It sends nothing unless it is, or nothing answered the greeting.
     *
     * @param greeting what came back, a character for each byte: on a serial port to eight zero bytes and a CR, and over SCPI to {@code *IDN?}
     * @throws InstrumentException if it is of this kind and cannot be used
     */
    Optional<Instrument> open(String greeting, Link link);
}
