package org.tunewright.compute.goal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * One thing that a network must do: at some frequencies, between a load and a source, hold a limit.
 *
 * <p>Each of its {@link #points()} is a <i>row</i>. The optimiser, the assessment and the yield all read these rows, so
 * they cannot disagree about a design.
 *
 * @since 1.1
 */
public final class Case {
    /** The fewest steps across a band. The ripples of eight tuned circuits then have more than ten points each. */
    private static final int STEPS = 200;

    private final Goal.Target target;
    private final Sweep antenna;
    private final double sourceResistance;
    private final Sweep points;

    private Case(Goal.Target target, Sweep antenna, double sourceResistance, Sweep points) {
        this.target = target;
        this.antenna = antenna;
        this.sourceResistance = sourceResistance;
        this.points = points;
    }

    static Case of(Problem problem, Goal.Target target) {
        return new Case(
                target,
                problem.antenna(),
                problem.sourceResistance(),
                problem.antenna().within(target.band(), STEPS));
    }

    /** The goal's centre alone, by which a network is judged that holds no band around it. */
    static Case atCentre(Problem problem) {
        double center = problem.goal().center();
        return new Case(
                new Goal.Target(Band.around(center, 1e-12), problem.goal().vswrLimit()),
                problem.antenna(),
                problem.sourceResistance(),
                Sweep.of(new double[] {center}, problem.antenna()::at));
    }

    /** The frequencies that it spans. */
    public Band band() {
        return target.band();
    }

    /** The VSWR to hold. */
    public double vswrLimit() {
        return target.vswrLimit();
    }

    /** The source's resistance in ohms. */
    public double sourceResistance() {
        return sourceResistance;
    }

    /** The load at the band's edges, at every point of the data between them, and at enough more. */
    public Sweep points() {
        return points;
    }

    /** The {@link #points()}, and the frequencies between them at which this ladder is at its worst. */
    public Sweep pointsFor(Ladder ladder) {
        double[] peaks = Peaks.of(respond(ladder, points), band());
        return peaks.length == 0
                ? points
                : loadAt(DoubleStream.concat(Arrays.stream(points.frequencies()), Arrays.stream(peaks)));
    }

    /** The load at the frequencies at which a part of the ladder resonates, if the band holds any. */
    public Optional<Sweep> notchesOf(Ladder ladder) {
        double[] notches = ladder.parts().stream()
                .flatMapToDouble(part -> Notches.of(part, band()))
                .toArray();
        return notches.length == 0 ? Optional.empty() : Optional.of(loadAt(Arrays.stream(notches)));
    }

    /** How far the nearest resonance of a part lies from the band, as the logarithm of a ratio; infinite if there is none within an octave. */
    public double distanceToNotch(Part part) {
        return Notches.of(part, new Band(band().low() / 2, band().high() * 2))
                .map(hertz -> Math.max(0, Math.max(Math.log(band().low() / hertz), Math.log(hertz / band().high()))))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The response of a ladder at some points of this case. */
    public Response respond(Ladder ladder, Sweep load) {
        return ladder.respond(load, sourceResistance);
    }

    Sweep loadAt(DoubleStream hertz) {
        return Sweep.of(hertz.sorted().distinct().toArray(), frequency -> {
            int index = Math.min(points.ceilingIndex(frequency), points.size() - 1);
            return points.frequency(index) == frequency ? points.impedance(index) : antenna.at(frequency);
        });
    }
}
