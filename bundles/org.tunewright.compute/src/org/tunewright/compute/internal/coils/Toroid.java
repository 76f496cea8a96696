package org.tunewright.compute.internal.coils;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.Length;

/**
 * A ring of carbonyl iron powder, with one layer of wire.
 *
 * <p>The inductance is the turns squared times the core's factor, which its makers state to 5 %. The core's loss follows the form of Oliver's formula (Micrometals, 2002): hysteresis, and eddy currents.
 *
 * @param size its outside diameter in hundredths of an inch
 * @param mix the number of its material
 * @param wire the diameter in metres; 0 for the thickest that fits
 */
public record Toroid(int size, int mix, double wire) implements CoilForm {
    private static final Pattern NAME = Pattern.compile("(?i)T-?(\\d{2,3})-(\\d{1,2})");
    private static final List<Integer> MIXES = List.of(2, 6, 10, 17);

    /** By mix: milliwatts a cubic centimetre, for a gauss and a hertz, both squared. */
    private static final double[] EDDY = {9.6e-16, 8.9e-16, 8e-16, 4.4e-16};

    /** The hysteresis is alike in these mixes: the divisors of the flux to the powers 3, 2.3 and 1.65. */
    private static final double[] HYSTERESIS = {4e9, 3e8, 2.7e6};

    /** The Q is that for small signals, and this many gauss are one. */
    private static final double SMALL_GAUSS = 1;

    private static final List<Ring> RINGS = List.of(
            new Ring(37, 9.53, 5.21, 3.25, 6.4, List.of(4.0, 3.0, 2.5, 1.5)),
            new Ring(50, 12.7, 7.7, 4.83, 11.2, List.of(4.9, 4.0, 3.1, 1.8)),
            new Ring(68, 17.5, 9.4, 4.83, 17.9, List.of(5.7, 4.7, 3.2, 2.1)),
            new Ring(80, 20.2, 12.6, 6.35, 23.1, List.of(5.5, 4.5, 3.2, 2.2)),
            new Ring(94, 23.9, 14.2, 7.92, 36.2, List.of(8.4, 7.0, 0.0, 2.9)),
            new Ring(106, 26.9, 14.5, 11.1, 65.9, List.of(13.5, 11.6, 0.0, 5.1)),
            new Ring(130, 33, 19.8, 11.1, 69.8, List.of(11.0, 9.6, 0.0, 4.0)),
            new Ring(157, 39.9, 24.1, 14.5, 106, List.of(14.0, 11.5, 0.0, 5.3)),
            new Ring(200, 50.8, 31.8, 14, 127, List.of(12.0, 10.4, 0.0, 0.0)),
            new Ring(225, 57.2, 35.7, 14, 142, List.of(12.0, 10.4, 0.0, 0.0)),
            new Ring(300, 77.2, 49, 12.7, 168, List.of(11.4, 0.0, 0.0, 0.0)),
            new Ring(400, 102, 57.2, 16.5, 346, List.of(18.0, 0.0, 0.0, 0.0)));

    /** In millimetres, the thickest first. */
    private static final double[] WIRES = {2, 1.6, 1.25, 1, 0.8, 0.63, 0.5, 0.4, 0.315, 0.25, 0.2};

    /** The share of the ring that is wound. The gap keeps the ends' capacitance low, and leaves room to trim. */
    private static final double WOUND = 0.83;

    /** With fewer, one turn is a step that spreading them cannot bridge. */
    private static final int FEWEST_TURNS = 5;

    /** In millimetres and their squares; the factors are nanohenries for a turn squared, by mix, and 0 where none is known. */
    private record Ring(int size, double outside, double inside, double height, double area, List<Double> factors) {}

    /**
     * The core of a size and a mix.
     *
     * @throws InputException if none is known
     */
    public static Toroid of(int size, int mix, double wire) {
        return all().filter(core -> core.size == size && core.mix == mix)
                .findAny()
                .map(core -> new Toroid(size, mix, wire))
                .orElseThrow(() -> unknown("T" + size + "-" + mix));
    }

    private static InputException unknown(String name) {
        return new InputException("Unknown core \"" + name + "\". The cores are "
                + all().map(Toroid::toString).collect(Collectors.joining(", ")) + ".");
    }

    static Toroid named(String name, double wire) {
        Matcher match = NAME.matcher(name);
        if (!match.matches()) {
            throw unknown(name);
        }
        return of(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)), wire);
    }

    /** Every core that is known. */
    public static Stream<Toroid> all() {
        return RINGS.stream()
                .flatMap(ring -> MIXES.stream().map(mix -> new Toroid(ring.size, mix, 0)))
                .filter(core -> core.factor() > 0);
    }

    @Override
    public Coil wind(double henries, double hertz) {
        long turns = Math.round(Math.sqrt(henries / factor()));
        if (turns < FEWEST_TURNS || turns > mostTurns(thinnest())) {
            throw new InputException(Unit.HENRY.format(henries) + " needs " + turns + " turns on a " + this
                    + ", which takes " + FEWEST_TURNS + " to " + mostTurns(thinnest()) + " in one layer. Choose a "
                    + (turns < FEWEST_TURNS ? "smaller core." : "larger core or thinner wire."));
        }
        double thickness = wire > 0
                ? wire
                : Arrays.stream(WIRES)
                        .map(each -> each / 1e3)
                        .filter(each -> turns <= mostTurns(each))
                        .findFirst()
                        .orElseThrow();
        Ring ring = ring();
        double around = (ring.outside - ring.inside + 2 * ring.height) / 1e3 + Math.PI * thickness;
        double length = WOUND * Math.PI * (ring.outside + ring.inside) / 2e3;
        double wound = factor() * turns * turns;
        double reactance = 2 * Math.PI * hertz * wound;
        // Medhurst's factor for an endless coil is close to 1 + 3.3 times the square of the wire over the pitch.
        double copper =
                CoilForm.ohmsOf(turns * around, thickness, hertz) * (1 + 3.3 * Math.pow(turns * thickness / length, 2));
        double amperes = SMALL_GAUSS / 1e4 * turns * ring.area / 1e6 / wound;
        double core = 2 * coreWatts(SMALL_GAUSS, hertz) / (amperes * amperes);
        // As Medhurst's long coil of the same turns. The core raises it, so it is a rough figure.
        double farads = 1e-10 * (0.1126 * length + 0.35 * around / Math.PI);
        return new Coil(
                this,
                turns,
                length,
                thickness,
                turns * around + LEADS,
                wound,
                hertz,
                reactance / (copper + core),
                farads);
    }

    @Override
    public double[] range() {
        return new double[] {factor() * FEWEST_TURNS * FEWEST_TURNS, factor() * Math.pow(mostTurns(thinnest()), 2)};
    }

    /** The henries for a turn squared. */
    public double factor() {
        return ring().factors.get(MIXES.indexOf(mix)) / 1e9;
    }

    /** The cross-section over the mean way round, in metres. Times the permeability it is the {@link #factor()}. */
    public double shape() {
        return ring().area / (Math.PI * (ring().outside + ring().inside) / 2) / 1e3;
    }

    /** The peak flux density in teslas, at a peak current. */
    public double teslas(Coil coil, double amperes) {
        return coil.henries() * amperes / (coil.turns() * ring().area / 1e6);
    }

    /** The heat in the core and the wire, at a peak current. The hysteresis grows faster than its square. */
    double watts(Coil coil, double amperes) {
        double gauss = 1e4 * teslas(coil, amperes);
        return coil.smallWatts(amperes)
                + coreWatts(gauss, coil.hertz())
                - coreWatts(SMALL_GAUSS, coil.hertz()) * Math.pow(gauss / SMALL_GAUSS, 2);
    }

    /** The hysteresis comes on top of what the Q tells, so this is less than the ring sheds. */
    @Override
    public double mostWatts(double henries, double hertz) {
        Coil coil = wind(Math.clamp(henries, range()[0], range()[1]), hertz);
        double shed = Warming.mostWatts(surface());
        double most = Math.sqrt(shed / coil.smallWatts(1));
        // At a flux below that of small signals the hysteresis is less, so the root may lie a little above.
        double amperes =
                new BrentSolver(1e-4 * most).solve(100, each -> watts(coil, each) - shed, 1e-3 * most, 10 * most);
        return coil.smallWatts(amperes);
    }

    /** That of the bare ring, in square metres. */
    double surface() {
        Ring ring = ring();
        return Math.PI * (ring.outside + ring.inside) * ((ring.outside - ring.inside) / 2 + ring.height) / 1e6;
    }

    @Override
    public String toString() {
        return "T" + size + "-" + mix + (wire > 0 ? "/" + Length.format(wire) : "");
    }

    private double coreWatts(double gauss, double hertz) {
        double perVolume = hertz
                        / (HYSTERESIS[0] / Math.pow(gauss, 3)
                                + HYSTERESIS[1] / Math.pow(gauss, 2.3)
                                + HYSTERESIS[2] / Math.pow(gauss, 1.65))
                + EDDY[MIXES.indexOf(mix)] * Math.pow(hertz * gauss, 2);
        double cubicCentimetres = ring().area * Math.PI * (ring().outside + ring().inside) / 2 / 1e3;
        return perVolume * cubicCentimetres / 1e3;
    }

    private double thinnest() {
        return wire > 0 ? wire : WIRES[WIRES.length - 1] / 1e3;
    }

    /** Side by side through the hole, with a tenth more for the enamel. */
    private long mostTurns(double thickness) {
        return Math.max(0, (long) (WOUND * Math.PI * (ring().inside / 1e3 - thickness) / (1.1 * thickness)));
    }

    private Ring ring() {
        return RINGS.stream().filter(ring -> ring.size == size).findAny().orElseThrow();
    }
}
