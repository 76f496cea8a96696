package org.tunewright.compute.goal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Surroundings;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Viewpoint;
import org.tunewright.compute.internal.rows.Notches;
import org.tunewright.compute.internal.rows.Peaks;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * One thing that a network must do: at some frequencies, between a load and a source, meet a requirement.
 *
 * <p>Each of its {@link #points()} is a <i>row</i>. The optimiser, the assessment and the yield all read these rows, so they cannot disagree about a design.
 *
 * @since 1.1
 */
public final class Case {
    /** The fewest steps across a band. The ripples of eight tuned circuits then have more than ten points each. */
    private static final int STEPS = 200;

    /** A site holds one part, and the data of a layout resolve its own resonances. The peaks between the points are still looked for. */
    private static final int SITE_STEPS = 24;

    /** A reflection or a loss that no analyser sees: 80 dB down, or 0.0004 dB. */
    private static final double UNSEEN = 1e-4;

    private final Band band;
    private final Requirement requirement;
    private final Place place;
    private final Viewpoint viewpoint;
    private final Sweep points;

    private Case(Band band, Requirement requirement, Place place, Viewpoint viewpoint, Sweep points) {
        this.place = place;
        this.band = band;
        this.requirement = requirement;
        this.viewpoint = viewpoint;
        this.points = points;
    }

    static Case of(Place place, Viewpoint viewpoint, Band band, Requirement requirement) {
        Case own = new Case(
                band,
                requirement,
                place,
                viewpoint,
                viewpoint.impedance().within(band, viewpoint.hasSites() ? SITE_STEPS : STEPS));
        double[] knots = viewpoint.otherKnots().filter(band::contains).toArray();
        return knots.length == 0 ? own : new Case(band, requirement, place, viewpoint, own.with(knots));
    }

    static Case of(Setting plain, Goal.Target target) {
        return of(
                Place.FIRST,
                new Viewpoint(plain, 0, 0, 0),
                target.band(),
                new Passing(target.band(), target.vswrLimit()));
    }

    /** The goal's centre alone, by which a network is judged that holds no band around it. */
    static Case atCentre(Problem problem, Setting plain) {
        double center = problem.goal().center();
        Band spot = Band.around(center, 1e-12);
        return new Case(
                spot,
                new Passing(spot, problem.goal().vswrLimit()),
                Place.FIRST,
                new Viewpoint(plain, 0, 0, 0),
                Sweep.of(new double[] {center}, problem.antenna()::at));
    }

    /** The frequencies that it spans. */
    public Band band() {
        return band;
    }

    /** What must hold there. */
    public Requirement requirement() {
        return requirement;
    }

    /** Whether power is to pass. */
    public boolean isMatch() {
        return !requirement.isHard();
    }

    /** The band with its VSWR limit, if power is to pass. */
    public Optional<Goal.Target> target() {
        return requirement.vswrLimit().stream()
                .mapToObj(limit -> new Goal.Target(band, limit))
                .findAny();
    }

    /** The state, the feed and the throw. */
    public Place place() {
        return place;
    }

    /** The source, and the antenna's own radiation efficiency. What coupled ports lose depends on the network, and is not in it. */
    public Surroundings surroundings() {
        return viewpoint;
    }

    /** The load at the band's edges, at every point of any data between them, and at enough more. With several ports it is the one with the others in their reference. */
    public Sweep points() {
        return points;
    }

    /** The {@link #points()}, and the frequencies between them at which this network is at its worst. */
    public Sweep pointsFor(Network network) {
        double[] peaks = Peaks.of(respond(network, points), band, isMatch());
        return peaks.length == 0 ? points : with(peaks);
    }

    /** The load at the frequencies at which a part of the network resonates, if the band holds any. */
    public Optional<Sweep> notchesOf(Network network) {
        double[] notches = viewpoint.circuitOf(network).parts().stream()
                .flatMapToDouble(part -> Notches.of(part, band))
                .toArray();
        return notches.length == 0 ? Optional.empty() : Optional.of(loadAt(Arrays.stream(notches)));
    }

    /** How far the nearest resonance of a part lies from the band, as the logarithm of a ratio; infinite if there is none within an octave. */
    public double distanceToNotch(Part part) {
        return Notches.of(part, new Band(band.low() / 2, band.high() * 2))
                .map(hertz -> Math.max(0, Math.max(Math.log(band.low() / hertz), Math.log(hertz / band.high()))))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The response of a network at some points of this case. */
    public Response respond(Network network, Sweep load) {
        return viewpoint.respond(network, load);
    }

    /** How far a response at a point is from meeting the requirement, as a ratio of powers: 1 or less meets it. */
    public double excess(Response response, int index) {
        double magnitude = response.magnitude(index);
        return requirement.excess(magnitude * magnitude, 1 / Math.max(0, response.efficiency(index)));
    }

    Sweep loadAt(DoubleStream hertz) {
        return Sweep.of(hertz.sorted().distinct().toArray(), frequency -> {
            int index = Math.min(points.ceilingIndex(frequency), points.size() - 1);
            return points.frequency(index) == frequency
                    ? points.impedance(index)
                    : viewpoint.impedance().at(frequency);
        });
    }

    private Sweep with(double[] hertz) {
        return loadAt(DoubleStream.concat(Arrays.stream(points.frequencies()), Arrays.stream(hertz)));
    }

    /** Whether every row has a problem's load and source, and radiates all. */
    boolean isLike(Problem problem) {
        Complex source = new Complex(problem.sourceResistance());
        return IntStream.range(0, points.size()).allMatch(row -> {
            double hertz = points.frequency(row);
            return isNear(points.impedance(row), problem.antenna().at(hertz))
                    && isNear(viewpoint.source(hertz), source)
                    && viewpoint.radiated(hertz) > 1 - UNSEEN;
        });
    }

    private static boolean isNear(Complex one, Complex other) {
        return one.subtract(other).abs() < 2 * UNSEEN * one.getReal();
    }
}
