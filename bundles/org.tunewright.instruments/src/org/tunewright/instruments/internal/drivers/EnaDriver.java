package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.Optional;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The Keysight ENA, and the analysers of Copper Mountain, whose program speaks its language. The E5080 is a PNA but for its name. */
public final class EnaDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        boolean keysight = greeting.matches("(?is)(Agilent|Keysight)[^,]*,\\s*E50[67].*");
        return keysight || greeting.matches("(?is)CMT\\s*,.*")
                ? Optional.of(new Ena(Scpi.nameIn(greeting), new Scpi(link), keysight))
                : Optional.empty();
    }

    private record Ena(String name, Scpi scpi, boolean tellsTime) implements Instrument {
        /** For one that cannot be asked. At a bandwidth of 1 kHz a sweep of the most points takes about this. */
        private static final Duration USUAL_SWEEP = Duration.ofSeconds(2);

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
            int sweeps = scpi.clearAverage();
            if (sweeps > 1) {
                scpi.set("TRIG:AVER", "ON");
            }
            scpi.requireNoError();
            scpi.sweep("TRIG:SING", tellsTime ? scpi.sweepTime("SENS1:SWE:TIME?") : USUAL_SWEEP, sweeps);
            return scpi.read("SENS1:FREQ:DATA?", "CALC1:DATA:SDAT?", points, scpi.isOn("SENS1:CORR:STAT?"));
        }

        @Override
        public void restore() {
            scpi.restore();
        }
    }
}
