package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The Keysight FieldFox as a network analyser. Its commands have no channel numbers. */
public final class FieldFoxDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        if (!greeting.matches("(?is)(Agilent|Keysight)[^,]*,\\s*N99.*")) {
            return Optional.empty();
        }
        Scpi scpi = new Scpi(link);
        // Another mode has settings of its own, which a change of mode could lose.
        if (!scpi.ask("INST?").matches("\\W*NA\\W*")) {
            throw new InstrumentException("The FieldFox is not a network analyser now. Choose the mode NA on it.");
        }
        return Optional.of(new FieldFox(Scpi.nameIn(greeting), scpi));
    }

    private record FieldFox(String name, Scpi scpi) implements Instrument {
        /** The widest of any model; reading the sweep back finds this one's own. */
        @Override
        public Band range() {
            return new Band(3e3, 54e9);
        }

        @Override
        public int mostPoints() {
            return 10_001;
        }

        @Override
        public Measurement measure(Band band, int points) {
            scpi.send("*CLS");
            scpi.setSweep("SENS:FREQ:STAR", "SENS:FREQ:STOP", "SENS:SWE:POIN", band, points);
            scpi.set("CALC:PAR1:DEF", "S11");
            scpi.send("CALC:PAR1:SEL");
            scpi.set("FORM", "ASC,0");
            scpi.set("INIT:CONT", "0");
            int count = scpi.count("SENS:AVER:COUN?");
            if (count > 1) {
                scpi.send("SENS:AVER:CLE");
            }
            // Averaged point by point, one sweep holds them all.
            int sweeps = count > 1 && scpi.ask("SENS:AVER:MODE?").startsWith("POIN") ? 1 : count;
            scpi.requireNoError();
            Duration each = scpi.sweepTime("SENS:SWE:TIME?");
            IntStream.range(0, sweeps).forEach(sweep -> scpi.sweep("INIT", each, count / sweeps));
            return scpi.read("SENS:FREQ:DATA?", "CALC:DATA:SDAT?", points, scpi.isOn("SENS:CORR:STAT?"));
        }

        @Override
        public void restore() {
            scpi.restore();
        }
    }
}
