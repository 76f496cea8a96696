package org.tunewright.instruments.internal.drivers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.Measurement;

/** The NanoVNA-F V2 and V3, the SV4401A and the SV6301A. Their shell is like the NanoVNA's, but their version numbers are their own. */
final class FamilyShell implements Instrument {
    private static final double LOWEST = 50e3;

    private final Shell shell;
    private final Model model;

    private FamilyShell(Shell shell, Model model) {
        this.shell = shell;
        this.model = model;
    }

    private record Model(String name, double highest, int fewestPoints, int mostPoints) {}

    /** The model that the answer to {@code info} names, if it is one of these. */
    static Optional<Instrument> of(Shell shell, String info) {
        if (info.contains("NanoVNA-F_V2")) {
            String version = shell.run("version");
            int early = Replies.isAtLeast(version, 0, 2) ? 201 : 101;
            return Optional.of(new FamilyShell(
                    shell, new Model("NanoVNA-F V2", 3e9, 11, Replies.isAtLeast(version, 0, 5) ? 301 : early)));
        }
        // The V3 claims 6.3 GHz, and gives zeros above 6.
        return Stream.of(
                        new Model("NanoVNA-F V3", 6e9, 51, 801),
                        new Model("SV4401A", 4.4e9, 101, 1001),
                        new Model("SV6301A", 6.3e9, 101, 1001))
                .filter(model -> info.contains(model.name.replace(' ', '_')))
                .findAny()
                .map(model -> new FamilyShell(shell, model));
    }

    @Override
    public String name() {
        return model.name;
    }

    @Override
    public Band range() {
        return new Band(LOWEST, model.highest);
    }

    @Override
    public int mostPoints() {
        return model.mostPoints;
    }

    /** For fewer points than it takes, each step is split evenly, and the points between are dropped. */
    @Override
    public Measurement measure(Band band, int points) {
        shell.noteSweep();
        int stride = Math.ceilDiv(model.fewestPoints - 1, points - 1);
        int swept = stride * (points - 1) + 1;
        shell.run("scan " + Math.round(band.low()) + " " + Math.round(band.high()) + " " + swept);
        double[] hertz = shell.numbers("frequencies", swept);
        List<Complex> reflections = Replies.pairs(shell.numbers("data 0", 2 * swept), 2);
        return Measurement.of(
                IntStream.range(0, points).mapToDouble(i -> hertz[i * stride]).toArray(),
                IntStream.range(0, points)
                        .mapToObj(i -> reflections.get(i * stride))
                        .toList(),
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
