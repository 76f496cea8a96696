package org.tunewright.compute.internal.coils;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.Length;

/**
 * One layer of round copper wire, in air.
 *
 * <p>The inductance is that of a current sheet, with Nagaoka's coefficient by Lundin's formula (1985), less Rosa's two corrections for round wire (1906). The loss and the self-capacitance are from Medhurst's measurements (1947).
 *
 * @param former the outside diameter of what the wire is wound on, in metres
 * @param wire the diameter of its copper
 */
public record Solenoid(double former, double wire) implements CoilForm {
    /** Pitches in wire diameters. Near 1.8 the Q is highest, and there is room to squeeze and to spread. */
    private static final double BEST_PITCH = 1.8;

    private static final double LEAST_PITCH = 1.15;
    private static final double MOST_PITCH = 5;

    /** In diameters, the pitch that closes the gap after the fewest turns. Much further apart, turns are no longer a sheet. */
    private static final double GAP_PITCH = 1.0 / 3;

    /** With fewer turns the leads count as much as the coil, and with a longer coil the self-capacitance is not known. */
    private static final double FEWEST_TURNS = 2;

    private static final double MOST_DIAMETERS = 6;

    /** Drill bits, dowels and pipes, in millimetres. */
    private static final double[] USUAL_FORMERS = {3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 75, 110};

    /** In metres, and the fewest of their diameters that a former for them has, so that they can be bent by hand. */
    private static final double[] HEAVY_WIRES = {3e-3, 6e-3};

    private static final double SLIMMEST = 8;

    /** A coil much longer than this many diameters would have a higher Q on the next former. */
    private static final double USUAL_SHAPE = 1.5;

    /** Medhurst's factor by which neighbouring turns raise the resistance: by length over diameter, and then by wire over pitch. */
    private static final double[] SHAPES = {0, 0.4, 0.8, 1, 2, 4, 8};

    private static final double[] FILLINGS = {0, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};
    private static final double[][] PROXIMITY = {
        {1, 1.07, 1.16, 1.20, 1.44, 1.74, 2.12, 2.74, 3.73},
        {1, 1.08, 1.21, 1.33, 1.54, 1.83, 2.28, 2.97, 3.99},
        {1, 1.10, 1.23, 1.42, 1.64, 1.92, 2.44, 3.20, 4.17},
        {1, 1.10, 1.24, 1.45, 1.67, 1.94, 2.47, 3.17, 4.10},
        {1, 1.13, 1.28, 1.50, 1.74, 1.98, 2.32, 2.74, 3.36},
        {1, 1.15, 1.32, 1.54, 1.78, 2.01, 2.27, 2.60, 3.05},
        {1, 1.165, 1.34, 1.57, 1.81, 2.08, 2.34, 2.62, 2.90}
    };

    /** Checks the values. */
    public Solenoid {
        if (!suits(former, wire)) {
            throw new InputException("A former of " + Length.format(former) + " does not suit a wire of "
                    + Length.format(wire) + ". It must be at least twice as thick, and at most 1 m.");
        }
    }

    /** The smallest usual former on which a coil is not long, reaches a Q and bears a peak current, or else that with the best Q. If those get too hot it takes thicker wire. Empty if none will do. */
    public static Optional<Coil> usual(double henries, double hertz, double q, double amperes) {
        List<Coil> possible = usualForms().stream()
                .flatMap(form -> form.best(henries, hertz).stream())
                .toList();
        return possible.stream()
                .filter(coil -> coil.q() >= q && isStout(coil) && coil.bears(amperes))
                .findFirst()
                .or(() ->
                        possible.stream().filter(coil -> coil.bears(amperes)).max(Comparator.comparingDouble(Coil::q)))
                .or(() -> heavyForms().stream()
                        .flatMap(form -> form.best(henries, hertz).stream())
                        .filter(coil -> !possible.isEmpty() && coil.bears(amperes))
                        .findFirst())
                .or(() -> possible.stream().max(Comparator.comparingDouble(Coil::q)));
    }

    static boolean isStout(Coil coil) {
        return coil.length() <= USUAL_SHAPE * ((Solenoid) coil.form()).former;
    }

    /** The usual formers with their wires, the smallest first. */
    static List<Solenoid> usualForms() {
        return Arrays.stream(USUAL_FORMERS)
                .mapToObj(millimetres -> new Solenoid(millimetres / 1e3, usualWire(millimetres / 1e3)))
                .toList();
    }

    /** The same with thick wire and with tube, for a current that the usual wire does not bear. */
    static List<Solenoid> heavyForms() {
        return Arrays.stream(HEAVY_WIRES)
                .boxed()
                .flatMap(wire -> usualForms().stream()
                        .filter(form -> form.former >= SLIMMEST * wire)
                        .map(form -> new Solenoid(form.former, wire)))
                .toList();
    }

    static boolean suits(double former, double wire) {
        return former >= 2 * wire && former <= 1;
    }

    /** One that holds its shape on a former. */
    static double usualWire(double former) {
        if (former < 6e-3) {
            return Math.min(0.5e-3, former / 4);
        }
        return former < 40e-3 ? 1e-3 : 1.5e-3;
    }

    @Override
    public Coil wind(double henries, double hertz) {
        return best(henries, hertz)
                .orElseThrow(() -> new InputException(Unit.HENRY.format(henries) + " cannot be wound on " + this
                        + ", which takes " + Unit.HENRY.format(range()[0], 2) + " to "
                        + Unit.HENRY.format(range()[1], 2) + ". Choose a "
                        + (henries < range()[1] ? "smaller former." : "larger former, thinner wire or a core.")));
    }

    @Override
    public double[] range() {
        // With wire nearly half as thick as the former no spread closes the gap, so the unbroken range starts above it.
        double aboveGap = henries(FEWEST_TURNS + 0.5, gapPitch());
        boolean closed = aboveGap <= henries(FEWEST_TURNS, LEAST_PITCH * wire);
        return new double[] {
            closed ? henries(FEWEST_TURNS, mostPitch()) : aboveGap, henries(mostTurns(), LEAST_PITCH * wire)
        };
    }

    /** For the winding at its best pitch. A search asks for it often, so the turns are not rounded. */
    @Override
    public double mostWatts(double henries, double hertz) {
        double pitch = BEST_PITCH * wire;
        double turns = FEWEST_TURNS;
        // The inductance grows with a power of the turns between 1 and 2, so each step takes off two thirds of the
        // error or more.
        for (int step = 0; step < 5; step++) {
            turns = Math.max(FEWEST_TURNS, turns * Math.pow(henries / henries(turns, pitch), 2.0 / 3));
        }
        return Warming.mostWatts(surface(turns, pitch));
    }

    /** The cylinder that the turns cover, or the wire's own surface if they are far apart. */
    double surface(double turns, double pitch) {
        return Math.PI * diameter() * turns * Math.min(pitch, Math.PI * wire);
    }

    /** The inductance of so many turns at a pitch, with the current on the wire's surface. */
    public double henries(double turns, double pitch) {
        double radius = diameter() / 2;
        double length = turns * pitch;
        double sheet = VACUUM * Math.PI * radius * radius * turns * turns / length * nagaoka(diameter() / length);
        double ownTurn = 1.5 - Math.log(2 * pitch / wire);
        double otherTurns = Math.log(2 * Math.PI) - 1.5 - Math.log(turns) / (6 * turns) - 0.33084236 / turns;
        return sheet - VACUUM * radius * turns * (ownTurn + otherTurns);
    }

    /** The coil of so many turns at a pitch. */
    public Coil coil(double turns, double pitch, double hertz) {
        double shape = turns * pitch / diameter();
        double metres = turns * Math.hypot(Math.PI * diameter(), pitch);
        // The table is for many turns. The first and the last have a neighbour on one side only.
        double ohms =
                CoilForm.ohmsOf(metres, wire, hertz) * (1 + (proximity(shape, wire / pitch) - 1) * (turns - 1) / turns);
        double farads = 1e-10 * diameter() * (0.1126 * shape + 0.08 + 0.27 / Math.sqrt(shape));
        double henries = henries(turns, pitch);
        return new Coil(
                this,
                turns,
                turns * pitch,
                wire,
                metres + LEADS,
                henries,
                hertz,
                2 * Math.PI * hertz * henries / ohms,
                farads);
    }

    @Override
    public String toString() {
        return Length.format(former) + "/" + Length.format(wire);
    }

    /**
     * The turns that come nearest at the best pitch, and then the pitch that trims them to the value. With very few turns, half a turn
     * more gains more than the usual spread takes back. A value in that gap gets the fewest turns that reach it, spread further.
     */
    private Optional<Coil> best(double henries, double hertz) {
        List<Double> enough = DoubleStream.iterate(FEWEST_TURNS, turns -> turns <= mostTurns(), turns -> turns + 0.5)
                .filter(turns -> henries <= henries(turns, LEAST_PITCH * wire))
                .boxed()
                .toList();
        return enough.stream()
                .filter(turns -> henries(turns, mostPitch()) <= henries)
                .min(Comparator.comparingDouble(
                        turns -> Math.abs(Math.log(henries(turns, BEST_PITCH * wire) / henries))))
                .map(turns -> trimmed(turns, henries, mostPitch(), hertz))
                .or(() -> enough.stream()
                        .findFirst()
                        .filter(turns -> henries >= range()[0])
                        .map(turns -> trimmed(turns, henries, gapPitch(), hertz)));
    }

    /** The best coil for an inductance, and then the longest and the shortest; none if it cannot be wound. */
    List<Coil> windings(double henries, double hertz) {
        List<Double> possible = DoubleStream.iterate(FEWEST_TURNS, turns -> turns <= mostTurns(), turns -> turns + 0.5)
                .takeWhile(turns -> henries(turns, mostPitch()) <= henries)
                .filter(turns -> henries <= henries(turns, LEAST_PITCH * wire)
                        && turns * mostPitch() <= MOST_DIAMETERS * diameter())
                .boxed()
                .toList();
        Stream<Double> extremes =
                possible.isEmpty() ? Stream.empty() : Stream.of(possible.getLast(), possible.getFirst());
        return Stream.concat(
                        best(henries, hertz).stream(),
                        extremes.map(turns -> trimmed(turns, henries, mostPitch(), hertz)))
                .distinct()
                .toList();
    }

    private Coil trimmed(double turns, double henries, double widest, double hertz) {
        double pitch = new BrentSolver(1e-9 * wire)
                .solve(200, each -> henries(turns, each) / henries - 1, LEAST_PITCH * wire, widest);
        return coil(turns, pitch, hertz);
    }

    /** A few turns of thin wire must spread far to bridge the step to the next half turn. */
    private double mostPitch() {
        return Math.max(MOST_PITCH * wire, diameter() / MOST_DIAMETERS);
    }

    private double gapPitch() {
        return Math.max(mostPitch(), GAP_PITCH * diameter());
    }

    private double mostTurns() {
        return Math.floor(Math.min(1000, MOST_DIAMETERS * diameter() / (LEAST_PITCH * wire)));
    }

    /** Between the wire's centres. */
    private double diameter() {
        return former + wire;
    }

    /** What the ends take from an endless sheet, by the diameter over the length. */
    private static double nagaoka(double flatness) {
        DoubleUnaryOperator first = x -> (1 + 0.383901 * x + 0.017108 * x * x) / (1 + 0.258952 * x);
        if (flatness <= 1) {
            return first.applyAsDouble(flatness * flatness) - 4 * flatness / (3 * Math.PI);
        }
        double x = 1 / (flatness * flatness);
        double second = 0.093842 * x + 0.002029 * x * x - 0.000801 * x * x * x;
        return 2 / (Math.PI * flatness) * ((Math.log(4 * flatness) - 0.5) * first.applyAsDouble(x) + second);
    }

    private static double proximity(double shape, double filling) {
        LinearInterpolator straight = new LinearInterpolator();
        double[] byShape = Arrays.stream(PROXIMITY)
                .mapToDouble(row ->
                        straight.interpolate(FILLINGS, row).value(Math.min(filling, FILLINGS[FILLINGS.length - 1])))
                .toArray();
        return straight.interpolate(SHAPES, byShape).value(Math.min(shape, SHAPES[SHAPES.length - 1]));
    }
}
