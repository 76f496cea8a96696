package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.Simulation;

/** A simulated antenna, so that live mode can be tried with no hardware: a short whip for the middle of the sweep, to which a hand comes and goes. While a board is before it the hand stays away, since all builds must show one antenna. */
public final class DemoDriver implements Driver {
    /** The hand's round trip, in seconds. */
    private static final double PERIOD = 12;

    private static final Duration SWEEP_TIME = Duration.ofMillis(120);

    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        return Optional.of(new Whip());
    }

    private static final class Whip implements Instrument, Simulation {
        private final long started = System.nanoTime();
        private Optional<UnaryOperator<Sweep>> board = Optional.empty();

        @Override
        public void solder(Optional<UnaryOperator<Sweep>> other) {
            board = other;
        }

        @Override
        public String name() {
            return "a simulated antenna";
        }

        @Override
        public Band range() {
            return new Band(1e3, 100e9);
        }

        @Override
        public int mostPoints() {
            return Integer.MAX_VALUE;
        }

        /** A series resonator of 280 ohms, a sixth above the middle. The hand lowers it by 4 %, and adds loss. */
        @Override
        public Measurement measure(Band band, int points) {
            Link.pause(SWEEP_TIME);
            double nearness = board.isPresent()
                    ? 0
                    : (1 - Math.cos(2 * Math.PI * (System.nanoTime() - started) / 1e9 / PERIOD)) / 2;
            double resonance = band.center() * 1.17 * (1 - 0.04 * nearness);
            Sweep bare = Sweep.of(
                    band,
                    points,
                    hertz -> new Complex(
                            17 * Math.pow(hertz / band.center(), 2) + 6 * nearness,
                            280 * (hertz / resonance - resonance / hertz)));
            return new Measurement(board.orElse(UnaryOperator.identity()).apply(bare), true);
        }

        @Override
        public void restore() {
            // It has no settings.
        }
    }
}
