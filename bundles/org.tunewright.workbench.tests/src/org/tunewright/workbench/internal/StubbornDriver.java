package org.tunewright.workbench.internal;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** An analyser that measures a resistor, and refuses to have its settings put back. */
public final class StubbornDriver implements Driver, Instrument {
    static final String GREETING = "Tests,Stubborn,0,1";

    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        return greeting.contains(GREETING) ? Optional.of(this) : Optional.empty();
    }

    @Override
    public String name() {
        return "a stubborn analyser";
    }

    @Override
    public Band range() {
        return new Band(1e6, 6e9);
    }

    @Override
    public int mostPoints() {
        return 1001;
    }

    @Override
    public Measurement measure(Band band, int points) {
        return new Measurement(Sweep.of(band, points, hertz -> new Complex(30)), true);
    }

    @Override
    public void restore() {
        throw new InstrumentException("It does not answer.");
    }
}
