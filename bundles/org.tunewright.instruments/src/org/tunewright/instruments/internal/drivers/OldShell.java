package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** A NanoVNA that always sweeps 101 points, and signals nothing when it is done. */
final class OldShell implements Instrument {
    private static final int POINTS = 101;
    /** While the screen redraws, {@code data} gives the sweep before. */
    private static final Duration REDRAW = Duration.ofMillis(200);

    private final Shell shell;

    OldShell(Shell shell) {
        this.shell = shell;
    }

    @Override
    public String name() {
        return "NanoVNA (old firmware)";
    }

    @Override
    public Band range() {
        return new Band(50e3, 1.5e9);
    }

    @Override
    public int mostPoints() {
        return POINTS;
    }

    @Override
    public Measurement measure(Band band, int points) {
        shell.noteSweep();
        // Every so many of its points is a wanted one, and those past the last are dropped.
        int stride = (POINTS - 1) / (points - 1);
        double stop = band.low() + (band.high() - band.low()) * (POINTS - 1) / (stride * (points - 1));
        if (stop <= range().high()) {
            Measurement all = sweep(band.low(), stop);
            return new Measurement(
                    Sweep.of(
                            IntStream.range(0, points)
                                    .mapToDouble(i -> all.sweep().frequency(i * stride))
                                    .toArray(),
                            all.sweep()::at),
                    all.calibrated());
        }
        Measurement all = sweep(band.low(), band.high());
        return new Measurement(
                Sweep.of(new Band(all.sweep().low(), all.sweep().high()), points, all.sweep()::at), all.calibrated());
    }

    @Override
    public Optional<Band> calibratedSpan() {
        return shell.sweepFound();
    }

    @Override
    public void restore() {
        shell.restoreRange();
    }

    private Measurement sweep(double start, double stop) {
        shell.run("resume");
        shell.run("sweep " + Math.round(start) + " " + Math.round(stop));
        Link.pause(REDRAW);
        double[] hertz = shell.numbers("frequencies", POINTS);
        shell.numbers("data 0", 2 * POINTS);
        return Measurement.of(hertz, Replies.pairs(shell.numbers("data 0", 2 * POINTS), 2), shell.isCalibrated());
    }
}
