package org.tunewright.instruments.internal.drivers;

import java.util.Optional;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The Keysight ENA. */
public final class EnaDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        return Optional.<Instrument>of(new Ena(Scpi.nameIn(greeting), new Scpi(link)))
                .filter(ena -> greeting.matches("(?is)(Agilent|Keysight)[^,]*,\\s*E50.*"));
    }

    private record Ena(String name, Scpi scpi) implements Instrument {
        /** The widest of any model; reading the sweep back finds this one's own. */
        @Override
        public Band range() {
            return new Band(5, 53e9);
        }

        @Override
        public int mostPoints() {
            return 1601;
        }

        @Override
        public Measurement measure(Band band, int points) {
            scpi.send("*CLS");
            scpi.set("SENS1:SWE:TYPE", "LIN");
            scpi.setSweep("SENS1:FREQ:STAR", "SENS1:FREQ:STOP", "SENS1:SWE:POIN", band, points);
            scpi.set("CALC1:PAR1:DEF", "S11");
            scpi.send("CALC1:PAR1:SEL");
            scpi.set("FORM:DATA", "ASC");
            scpi.set("TRIG:SOUR", "BUS");
            scpi.set("INIT1:CONT", "ON");
            scpi.requireNoError();
            scpi.sweep("TRIG:SING");
            return scpi.read("SENS1:FREQ:DATA?", "CALC1:DATA:SDAT?", points);
        }

        @Override
        public void restore() {
            scpi.restore();
        }
    }
}
