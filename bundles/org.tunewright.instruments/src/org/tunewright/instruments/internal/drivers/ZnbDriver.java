package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The ZNB and the ZNL of Rohde and Schwarz. It measures on a trace of its own, so that the user's stay as they are. */
public final class ZnbDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        return greeting.matches("(?is)Rohde.{1,3}Schwarz,\\s*ZN.*")
                ? Optional.of(new Znb(Scpi.nameIn(greeting), new Scpi(link)))
                : Optional.empty();
    }

    private record Znb(String name, Scpi scpi) implements Instrument {
        /** The widest of any model; reading the sweep back finds this one's own. */
        @Override
        public Band range() {
            return new Band(1e3, 110e9);
        }

        /** What the smallest model takes. */
        @Override
        public int mostPoints() {
            return 5001;
        }

        @Override
        public Measurement measure(Band band, int points) {
            scpi.send("*CLS");
            scpi.selectOwnTrace("CALC1:PAR:SDEF");
            scpi.set("SENS1:SWE:TYPE", "LIN");
            scpi.setSweep("SENS1:FREQ:STAR", "SENS1:FREQ:STOP", "SENS1:SWE:POIN", band, points);
            scpi.set("FORM", "ASC");
            scpi.set("INIT1:CONT", "OFF");
            int sweeps = scpi.clearAverage();
            scpi.requireNoError();
            Duration each = scpi.sweepTime("SENS1:SWE:TIME?");
            IntStream.range(0, sweeps).forEach(sweep -> scpi.sweep("INIT1", each, 1));
            return scpi.read("CALC1:DATA:STIM?", "CALC1:DATA? SDAT", points, scpi.isOn("SENS1:CORR:STAT?"));
        }

        @Override
        public void restore() {
            scpi.restore();
        }
    }
}
