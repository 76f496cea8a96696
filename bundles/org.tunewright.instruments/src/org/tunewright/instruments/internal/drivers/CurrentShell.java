package org.tunewright.instruments.internal.drivers;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Measurement;

/** A NanoVNA whose {@code scan} sweeps once and prints the result. */
final class CurrentShell implements Instrument {
    private static final int USUAL_POINTS = 101;
    /** Of the mask of {@code scan}: the frequency and S11. */
    private static final int MASK = 3;

    private final Shell shell;
    private final String info;

    CurrentShell(Shell shell, String info) {
        this.shell = shell;
        this.info = info;
    }

    @Override
    public String name() {
        return Pattern.compile("NanoVNA[\\w-]*( 4)?")
                .matcher(info)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("NanoVNA");
    }

    @Override
    public Band range() {
        return new Band(600, 2.7e9);
    }

    @Override
    public int mostPoints() {
        return Pattern.compile("\\[p:(\\d{3,4})")
                .matcher(info)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .findFirst()
                .orElse(USUAL_POINTS);
    }

    @Override
    public Measurement measure(Band band, int points) {
        shell.noteSweep();
        double[] rows = shell.numbers(
                "scan " + Math.round(band.low()) + " " + Math.round(band.high()) + " " + points + " " + MASK,
                3 * points);
        return Measurement.of(
                IntStream.range(0, points).mapToDouble(i -> rows[3 * i]).toArray(),
                Replies.pairs(rows, 3),
                shell.isCalibrated());
    }

    @Override
    public Optional<Band> calibratedSpan() {
        return shell.sweepFound();
    }

    @Override
    public void restore() {
        shell.restoreAfterScan();
    }
}
