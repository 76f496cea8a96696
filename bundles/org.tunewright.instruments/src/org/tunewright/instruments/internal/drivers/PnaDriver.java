package org.tunewright.instruments.internal.drivers;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.SweepPlan;

/** The Keysight PNA and all that run its program, the E5080 among them. It measures on a trace of its own, so that the user's stay. */
public final class PnaDriver implements Driver {
    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        return greeting.matches("(?is)(Agilent|Keysight)[^,]*,\\s*(E508|N52|E83|P50|P93|M98).*")
                ? Optional.of(new Pna(Scpi.nameIn(greeting), new Scpi(link)))
                : Optional.empty();
    }

    private record Pna(String name, Scpi scpi) implements Instrument {
        /** The widest of any model; reading the sweep back finds this one's own. */
        @Override
        public Band range() {
            return new Band(900, 125e9);
        }

        /** What every model takes. */
        @Override
        public int mostPoints() {
            return 1601;
        }

        @Override
        public Measurement measure(Band band, int points) {
            scpi.send("*CLS");
            scpi.selectOwnTrace("CALC1:PAR:EXT");
            scpi.set("SENS1:SWE:TYPE", "LIN");
            Band swept = scpi.setSweep("SENS1:FREQ:STAR", "SENS1:FREQ:STOP", "SENS1:SWE:POIN", band, points);
            scpi.set("FORM", "ASC,0");
            scpi.note("SENS1:SWE:GRO:COUN", "SENS1:SWE:MODE");
            scpi.set("TRIG:SOUR", "IMM");
            int count = scpi.clearAverage();
            // Averaged point by point, one sweep holds them all.
            int sweeps = count > 1 && scpi.ask("SENS1:AVER:MODE?").startsWith("POIN") ? 1 : count;
            if (sweeps > 1) {
                scpi.set("SENS1:SWE:GRO:COUN", String.valueOf(sweeps));
            }
            scpi.requireNoError();
            scpi.sweep("SENS1:SWE:MODE " + (sweeps > 1 ? "GRO" : "SING"), scpi.sweepTime("SENS1:SWE:TIME?"), count);
            // CALC:X? is superseded, and what replaces it wants the trace's number. The sweep is linear, and its edges
            // were read back.
            return scpi.read(
                    IntStream.range(0, points)
                            .mapToDouble(new SweepPlan(swept, points)::frequency)
                            .toArray(),
                    "CALC1:DATA? SDATA",
                    !scpi.ask("CALC1:CORR:IND?").matches("\\W*(NONE|INV).*"));
        }

        @Override
        public void restore() {
            scpi.restore();
        }
    }
}
