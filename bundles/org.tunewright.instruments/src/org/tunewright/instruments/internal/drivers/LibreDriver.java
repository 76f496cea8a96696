package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The LibreVNA, through its desktop program. */
public final class LibreDriver implements Driver {
    /** The bits of the event register for a command that was not understood, or not carried out. */
    private static final int ERRORS = 32 | 16;
    /** A trace gives its frequencies to six digits. */
    private static final double PRINTED = 1e-5;

    /** A calibration is named by its type and its ports. A through alone corrects no reflection. */
    private static final Pattern CORRECTS_PORT_1 = Pattern.compile("(?i)(OSL|SOLT|SOLTwithoutRxMatch|TRL)_\\d*1\\d*");

    private static final Duration POLL = Duration.ofMillis(20);

    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        if (!greeting.startsWith("LibreVNA")) {
            return Optional.empty();
        }
        // Earlier versions cannot be told the kind of sweep, or answer commands too.
        if (!Replies.isAtLeast(greeting.substring(greeting.lastIndexOf(',') + 1), 1, 6, 1)) {
            throw new InstrumentException("The LibreVNA program is older than 1.6.1. Update it.");
        }
        Scpi scpi = new Scpi(link);
        if (scpi.ask("DEV:CONN?").startsWith("Not connected")) {
            throw new InstrumentException("The LibreVNA program has no device. Connect one in it.");
        }
        return Optional.of(new Libre(scpi));
    }

    private static final class Libre implements Instrument {
        private final Scpi scpi;
        private boolean prepared;
        private Optional<Band> found = Optional.empty();

        Libre(Scpi scpi) {
            this.scpi = scpi;
        }

        @Override
        public String name() {
            return "LibreVNA";
        }

        @Override
        public Band range() {
            return new Band(100e3, 6e9);
        }

        @Override
        public int mostPoints() {
            return 4501;
        }

        @Override
        public Measurement measure(Band band, int points) {
            prepare();
            Band swept = scpi.setSweep("VNA:FREQ:START", "VNA:FREQ:STOP", "VNA:ACQ:POINTS", band, points);
            scpi.send("VNA:ACQ:SINGLE TRUE");
            if (((int) Replies.number(scpi.ask("*ESR?")) & ERRORS) != 0) {
                throw new InstrumentException("The LibreVNA program refuses a setting. Update it.");
            }
            long deadline = System.nanoTime() + Link.SWEEP.toNanos();
            while (!"TRUE".equals(scpi.ask("VNA:ACQ:FIN?"))) {
                if (System.nanoTime() > deadline) {
                    throw new InstrumentException("There is no answer from the LibreVNA: its sweep did not end within "
                            + Link.SWEEP.toSeconds() + " s. Check the device, or use fewer points or averages.");
                }
                Link.pause(POLL);
            }
            double[] rows = Replies.numbers(scpi.ask("VNA:TRAC:DATA? S11").replaceAll("[\\[\\]]", ""), ",", 3 * points);
            double[] hertz = Sweep.of(swept, points, frequency -> Complex.ONE).frequencies();
            if (IntStream.range(0, points).anyMatch(i -> Math.abs(rows[3 * i] / hertz[i] - 1) > PRINTED)) {
                throw InstrumentException.garbled("a trace of other frequencies than were set");
            }
            return Measurement.of(
                    hertz,
                    Replies.pairs(rows, 3),
                    CORRECTS_PORT_1.matcher(scpi.ask("VNA:CAL:ACTIVE?")).matches());
        }

        @Override
        public Optional<Band> calibratedSpan() {
            return found;
        }

        @Override
        public void restore() {
            scpi.restore();
        }

        /** The analyser's settings can be read and put back only while it is in that mode, so the mode is the last to go back. */
        private void prepare() {
            if (!prepared) {
                prepared = true;
                scpi.ask("*ESR?");
                String mode = scpi.ask("DEV:MODE?");
                scpi.send("DEV:MODE VNA");
                try {
                    scpi.note(
                            "VNA:SWEEP",
                            "VNA:SWEEPTYPE",
                            "VNA:FREQ:START",
                            "VNA:FREQ:STOP",
                            "VNA:ACQ:POINTS",
                            "VNA:ACQ:SINGLE");
                    scpi.onRestore("TRUE".equals(scpi.ask("VNA:ACQ:RUN?")) ? "VNA:ACQ:RUN" : "VNA:ACQ:STOP");
                } finally {
                    scpi.onRestore("DEV:MODE " + mode.replaceAll("\\W", ""));
                }
                if (!List.of(scpi.ask("VNA:TRAC:LIST?").split(",")).contains("S11")) {
                    throw new InstrumentException("The LibreVNA program has no trace named S11. Add one in it.");
                }
                double low = Replies.number(scpi.ask("VNA:FREQ:START?"));
                double high = Replies.number(scpi.ask("VNA:FREQ:STOP?"));
                found = low > 0 && high > low ? Optional.of(new Band(low, high)) : Optional.empty();
                scpi.send("VNA:SWEEP FREQUENCY");
                scpi.send("VNA:SWEEPTYPE LIN");
            }
        }
    }
}
