package org.tunewright.compute.internal.coils;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.tunewright.compute.Unit;

/**
 * Two coils in air on one axis, as they are to be wound and spaced. {@link Mutual} gives their coupling.
 *
 * <pre>
 * end to end   |ooooooo|  gap  |ooo|          one over the other        |ooo|
 *                                                                   |ooooooooo|
 * </pre>
 *
 * <ol>
 * <li>The larger coil is wound on the former. Each coil's turns are whole or halves, and their spread trims it to its value.
 * <li>End to end on that one former is the simplest to build, and reaches a coupling of about 0.3.
 * <li>For more, the smaller coil goes on a sleeve over the larger, or else on a former inside it.
 * <li>Coils of like length couple best. So if that is not enough, the short one is spread and the long one squeezed.
 * <li>The coupling falls as the middles move apart, so one root gives the distance.
 * </ol>
 *
 * @param primary on the source's side
 * @param secondary on the antenna's
 * @param apart the metres between their middles
 */
public record CoilPair(Coil primary, Coil secondary, double apart) {
    /** The room between two windings, as a share of the former. It takes a sleeve, and keeps their capacitance low. */
    private static final double CLEARANCE = 0.06;

    /** In formers. Further apart, the surroundings couple the coils as much as their own field does. */
    private static final double FURTHEST = 4;

    /** What a ruler reads, in metres. */
    private static final double READING = 1e-4;

    /** The pair on the smallest usual former on which neither coil is long and both reach a Q, and which is cool enough, or else on that with the best Q. If those get too hot it takes thicker wire. Empty if none will do. */
    public static Optional<CoilPair> usual(
            double primary, double secondary, double coupling, double hertz, double q, Predicate<CoilPair> cool) {
        List<CoilPair> possible = new ArrayList<>();
        for (Solenoid form : Solenoid.usualForms()) {
            Optional<CoilPair> pair = on(form, primary, secondary, coupling, hertz);
            if (pair.filter(found ->
                            found.leastQ() >= q && Solenoid.isStout(found.primary) && Solenoid.isStout(found.secondary))
                    .filter(cool)
                    .isPresent()) {
                return pair;
            }
            pair.ifPresent(possible::add);
        }
        Comparator<CoilPair> byQ = Comparator.comparingDouble(CoilPair::leastQ);
        return possible.stream()
                .filter(cool)
                .max(byQ)
                .or(() -> Solenoid.heavyForms().stream()
                        .filter(form -> !possible.isEmpty())
                        .flatMap(form -> on(form, primary, secondary, coupling, hertz).stream())
                        .filter(cool)
                        .findFirst())
                .or(() -> possible.stream().max(byQ));
    }

    /** The pair of two inductances with the larger on a former. Empty if they cannot be wound there, or not be coupled so. */
    public static Optional<CoilPair> on(
            Solenoid form, double primary, double secondary, double coupling, double hertz) {
        List<Coil> larger = form.windings(Math.max(primary, secondary), hertz);
        if (larger.isEmpty()) {
            return Optional.empty();
        }
        return besides(form)
                .flatMap(other -> other.windings(Math.min(primary, secondary), hertz).stream())
                .flatMap(small -> larger.stream()
                        .map(large ->
                                primary > secondary ? new CoilPair(large, small, 0) : new CoilPair(small, large, 0)))
                .flatMap(pair -> pair.spacedFor(coupling).stream())
                .findFirst();
    }

    /** In henries. */
    public double mutual() {
        return Mutual.of(Mutual.Turns.of(primary), Mutual.Turns.of(secondary), apart);
    }

    /** The mutual inductance over the geometric mean of the coils' own. */
    public double coupling() {
        return mutual() / Math.sqrt(primary.henries() * secondary.henries());
    }

    /** Whether both are on one former. */
    public boolean isEndToEnd() {
        return primary.form().equals(secondary.form());
    }

    /** How many metres further apart the coils may be before the coupling has fallen by a share. */
    public double play(double share) {
        double least = coupling() * (1 - Math.min(share, 0.5));
        return distanceFor(least, apart, 2 * furthest()) - apart;
    }

    /** How to wind and space it, for a tolerance as a fraction, in sentences without the last full stop. Turned round, the primary faces the antenna. */
    public String instructions(double tolerance, boolean turned) {
        String held = tolerance > 0
                ? ". Hold that distance to " + Coil.millimetres(play(tolerance), 1) + " for a coupling within "
                        + Unit.PERCENT.format(100 * tolerance, 2)
                : "";
        return "a primary, on the " + (turned ? "antenna" : "source") + "'s side, of " + primary.instructions()
                + ", and a secondary of "
                + secondary.instructions() + ". " + placing() + ". That gives "
                + Unit.HENRY.format(primary.henries(), 3) + ", " + Unit.HENRY.format(secondary.henries(), 3)
                + " and a coupling of " + Unit.NONE.format(coupling(), 3) + held;
    }

    private String placing() {
        if (isEndToEnd()) {
            return "Put them end to end on one former, with the grounded ends facing and "
                    + Coil.millimetres(apart - halfLengths(), 3) + " between the windings";
        }
        String order = formerOf(primary) > formerOf(secondary)
                ? "the primary over the secondary"
                : "the secondary over the primary";
        return "Slide " + order
                + (apart < READING
                        ? ", middle on middle"
                        : ", until the middle of the shorter is " + Coil.millimetres(apart, 3)
                                + " from that of the longer, towards its grounded end");
    }

    /** The former itself, one that just clears its winding, one whose winding just clears it, and the thinner ones that a very small coil needs. */
    private static Stream<Solenoid> besides(Solenoid form) {
        double step = 2 * (form.wire() + clearanceOf(form));
        // To half millimetres, but a former that is whole already must not gain one by rounding.
        double over = Math.ceil(2e3 * (form.former() + step) - 1e-6) / 2e3;
        double inside = Math.floor(2e3 * (form.former() - step) + 1e-6) / 2e3;
        Stream<Double> thinner =
                Solenoid.usualForms().reversed().stream().map(Solenoid::former).filter(former -> former < inside);
        return Stream.concat(Stream.of(form.former(), over, inside), thinner)
                .filter(former -> Solenoid.suits(former, form.wire()))
                .map(former -> new Solenoid(former, form.wire()));
    }

    private static double clearanceOf(Solenoid form) {
        return Math.max(form.wire() / 2, CLEARANCE * form.former());
    }

    private Optional<CoilPair> spacedFor(double coupling) {
        double nearest = isEndToEnd() ? halfLengths() + clearanceOf((Solenoid) primary.form()) : 0;
        if (at(nearest).coupling() < coupling || at(furthest()).coupling() > coupling) {
            return Optional.empty();
        }
        // The figures are those of the distance as it is stated.
        double from = isEndToEnd() ? halfLengths() : 0;
        double distance = distanceFor(coupling, nearest, furthest()) - from;
        double step = Math.min(READING, formerOf(primary) / 200);
        return Optional.of(at(from + step * Math.round(distance / step)));
    }

    private double distanceFor(double coupling, double from, double to) {
        return new BrentSolver(1e-7).solve(200, each -> at(each).coupling() - coupling, from, to);
    }

    private CoilPair at(double distance) {
        return new CoilPair(primary, secondary, distance);
    }

    private double halfLengths() {
        return (primary.length() + secondary.length()) / 2;
    }

    private double furthest() {
        return halfLengths() + FURTHEST * Math.max(formerOf(primary), formerOf(secondary));
    }

    private double leastQ() {
        return Math.min(primary.q(), secondary.q());
    }

    private static double formerOf(Coil coil) {
        return ((Solenoid) coil.form()).former();
    }
}
