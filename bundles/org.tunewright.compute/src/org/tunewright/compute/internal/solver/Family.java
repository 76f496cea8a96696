package org.tunewright.compute.internal.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Sweep;

/**
 * An antenna that is known from runs at some dimensions: a solver's parameter sweep, measurements while it was trimmed, or the runs
 * that a search has made. It interpolates between them, at each frequency that all cover. Immutable.
 */
public final class Family implements Solver {
    /** The most members. The time to prepare grows with their cube, and is about a second here. */
    public static final int MOST_MEMBERS = 500;

    /** The most dimensions of a user's family. Five values of each of four are already more members than are allowed. */
    public static final int MOST_DIMENSIONS = 4;

    /** The dimension of a family whose members state none: their number, from 1. Nothing lies between them. */
    public static final String BY_NUMBER = "member";

    /** Of more frequencies every so many are taken. Solvers export 1001 unless they are told otherwise. */
    private static final int MOST_POINTS = 2001;

    /** So far beyond the members, as a share of their range, is still among them: a value that was typed with fewer digits. */
    private static final double MARGIN = 1e-4;

    /** The scaled miss is about as large as the true error, by runs of nec2c on four wire antennas. A doubt should be on the safe side of that. */
    private static final double SAFETY = 1.5;

    /**
     * On a grid, the neighbours along other dimensions foretell a member that is left out. That hides the error of a dimension with so few
     * values up to tenfold, by the same runs, and with one value more about twofold.
     */
    private static final int FEW_VALUES = 3;

    /** Each turn gains a fixed share of the distance. */
    private static final int MOST_TURNS = 50;

    private final List<String> names;
    private final List<Member> members;
    private final List<Extent> extents;
    private final double[][] points;
    private final double[] shared;

    /** Made when they are first needed, since a design is often only read or checked. */
    private final Map<Double, Slice> slices = new ConcurrentHashMap<>();

    private final AtomicReference<RadialBasis> basis = new AtomicReference<>();

    /**
     * A family of members that {@link #span} some dimensions.
     *
     * @throws InputException if they share no frequencies
     */
    public Family(List<String> names, List<Member> members) {
        this.names = List.copyOf(names);
        this.members = List.copyOf(members);
        extents = extentsOf(names, members);
        points = members.stream()
                .map(member -> placeOf(names, extents, member.dimensions()))
                .toArray(double[][]::new);
        shared = sharedBy(members);
    }

    /** Whether some members differ in each of some dimensions, and not only in step with the others. */
    public static boolean span(List<String> names, List<Member> members) {
        if (members.isEmpty()) {
            return false;
        }
        List<Extent> extents = extentsOf(names, members);
        return extents.stream().allMatch(extent -> extent.width() > 0)
                && RadialBasis.carry(
                        members.stream()
                                .map(member -> placeOf(names, extents, member.dimensions()))
                                .toArray(double[][]::new),
                        false);
    }

    /** Its members. */
    public List<Member> members() {
        return members;
    }

    /** The frequencies of the member that has most of them where all have data. */
    public double[] frequencies() {
        return shared.clone();
    }

    /** Whether it is a mere choice between its members. */
    public boolean isChoice() {
        return names.equals(List.of(BY_NUMBER));
    }

    @Override
    public Pace pace() {
        return Pace.INSTANT;
    }

    @Override
    public Optional<Extent> limitsOf(String name) {
        return Optional.of(names.indexOf(name)).filter(index -> index >= 0).map(extents::get);
    }

    /** With some dimensions fixed, it steps in turn into the hull and back to their values, which ends where the two meet. */
    @Override
    public Map<String, Double> nearest(Map<String, Double> dimensions, Set<String> free) {
        Map<String, Double> moved = new LinkedHashMap<>(dimensions);
        if (isChoice()) {
            moved.computeIfPresent(
                    BY_NUMBER, (name, number) -> extents.getFirst().clamp(Math.rint(number)));
            return moved;
        }
        for (int round = 0; round < MOST_TURNS; round++) {
            double[] place = placeOf(moved);
            double[] inside = Hull.nearest(points, place);
            if (Arrays.equals(place, inside)) {
                break;
            }
            IntStream.range(0, inside.length)
                    .filter(i -> free.contains(names.get(i)))
                    .forEach(i -> moved.put(names.get(i), extents.get(i).at(inside[i])));
        }
        return moved;
    }

    /** Whether some dimensions lie among those of the members. */
    public boolean holds(Map<String, Double> dimensions) {
        double[] place = placeOf(dimensions);
        return isChoice()
                ? memberAt(dimensions).isPresent()
                : MathArrays.distance(place, Hull.nearest(points, place)) < MARGIN;
    }

    /** The member that has some dimensions. */
    public Optional<Member> memberAt(Map<String, Double> dimensions) {
        double[] place = placeOf(dimensions);
        return IntStream.range(0, points.length)
                .filter(i -> MathArrays.distanceInf(points[i], place) < Hull.ROUNDING)
                .mapToObj(members::get)
                .findFirst();
    }

    @Override
    public Solution solve(Map<String, Double> dimensions, double[] hertz, IProgressMonitor monitor) {
        if (!holds(dimensions)) {
            throw new InputException(
                    "These dimensions lie beyond the family's members, and nothing is known there. Choose some between them, or add a run.");
        }
        return estimate(dimensions, hertz);
    }

    /** The antenna at any dimensions. Beyond the members it is only a guess, which a run has to confirm. */
    public Solution estimate(Map<String, Double> dimensions, double[] hertz) {
        Optional<Solution> own = memberAt(dimensions).map(Member::solution);
        if (own.isPresent()) {
            return isChoice()
                    ? own.get()
                    : new Solution(
                            Sweep.of(hertz, own.get().impedance()::at),
                            own.get().efficiency());
        }
        double[] weights = basis().weightsAt(placeOf(dimensions));
        return new Solution(Sweep.of(hertz, at -> sliceAt(at).at(weights)), efficiencyOf(weights, hertz));
    }

    /**
     * Other impedances that the antenna may as well have at some dimensions; none at a member. They are off by as much as each of
     * the nearest members was when it was left out, scaled to the distances here. That miss tells a size and no direction, so all four
     * are taken. Where the members are too few to show how the
     * impedance bends, each plane alone is as good a guess.
     */
    public List<Sweep> rivalsAt(Map<String, Double> dimensions, double[] hertz) {
        if (memberAt(dimensions).isPresent()) {
            return List.of();
        }
        double[] place = placeOf(dimensions);
        double[] weights = basis().weightsAt(place);
        double[] errors = basis().errorsAt(place);
        long values = fewestValues();
        double safety = basis().isQuintic() && values == FEW_VALUES + 1 ? 2 * SAFETY : SAFETY;
        Stream<Sweep> missed = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> MathArrays.distance(points[i], place)))
                .limit(1L << names.size())
                .flatMap(i -> Stream.of(Complex.ONE, Complex.I, Complex.ONE.negate(), Complex.I.negate())
                        .map(turn -> Sweep.of(
                                hertz, at -> sliceAt(at).missing(weights, i, turn.multiply(safety * errors[i])))));
        Stream<Sweep> planes = IntStream.range(0, basis().isQuintic() && values > FEW_VALUES ? 0 : 3)
                .mapToObj(plane -> Sweep.of(hertz, at -> sliceAt(at).inPlane(weights, plane)));
        return Stream.concat(missed, planes).toList();
    }

    /** Of any one dimension. */
    private long fewestValues() {
        return IntStream.range(0, names.size())
                .mapToLong(axis -> Arrays.stream(points)
                        .mapToDouble(point -> point[axis])
                        .distinct()
                        .count())
                .min()
                .orElseThrow();
    }

    /** Its logarithm is interpolated, so that it stays above 0. */
    private Optional<Tabulated> efficiencyOf(double[] weights, double[] hertz) {
        if (members.stream().anyMatch(member -> member.solution().efficiency().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Tabulated(
                hertz,
                Arrays.stream(hertz)
                        .map(at -> Math.min(
                                1,
                                Math.exp(IntStream.range(0, weights.length)
                                        .mapToDouble(i -> weights[i]
                                                * Math.log(Math.max(
                                                        Double.MIN_NORMAL,
                                                        members.get(i)
                                                                .solution()
                                                                .efficiency()
                                                                .orElseThrow()
                                                                .at(at))))
                                        .sum())))
                        .toArray()));
    }

    private RadialBasis basis() {
        return basis.updateAndGet(known -> known == null ? new RadialBasis(points) : known);
    }

    private Slice sliceAt(double hertz) {
        return slices.computeIfAbsent(
                hertz,
                at -> new Slice(
                        basis(),
                        members.stream()
                                .map(member -> member.solution().impedance().at(at))
                                .toArray(Complex[]::new)));
    }

    private double[] placeOf(Map<String, Double> dimensions) {
        return placeOf(names, extents, dimensions);
    }

    private static double[] placeOf(List<String> names, List<Extent> extents, Map<String, Double> dimensions) {
        return IntStream.range(0, names.size())
                .mapToDouble(i -> (dimensions.get(names.get(i)) - extents.get(i).least())
                        / Math.max(Double.MIN_NORMAL, extents.get(i).width()))
                .toArray();
    }

    private static List<Extent> extentsOf(List<String> names, List<Member> members) {
        return names.stream()
                .map(name -> members.stream()
                        .mapToDouble(member -> member.dimensions().get(name))
                        .summaryStatistics())
                .map(values -> new Extent(values.getMin(), values.getMax()))
                .toList();
    }

    private static double[] sharedBy(List<Member> members) {
        Member latest = Collections.max(
                members,
                Comparator.comparingDouble(
                        member -> member.solution().impedance().low()));
        Member earliest = Collections.min(
                members,
                Comparator.comparingDouble(
                        member -> member.solution().impedance().high()));
        double low = latest.solution().impedance().low();
        double high = earliest.solution().impedance().high();
        if (low > high) {
            throw new InputException("The members share no frequencies: " + earliest.name() + " has "
                    + earliest.solution().impedance().range() + ", and " + latest.name() + " "
                    + latest.solution().impedance().range() + ". Leave one out, or simulate it again.");
        }
        Sweep densest = Collections.max(
                members.stream().map(member -> member.solution().impedance()).toList(),
                Comparator.comparingInt(sweep -> sweep.ceilingIndex(high) - sweep.ceilingIndex(low)));
        int first = densest.ceilingIndex(low);
        int end = densest.ceilingIndex(high);
        int stride = Math.max(1, Math.ceilDiv(end - first, MOST_POINTS));
        // A point that is an edge but for rounding would be a second one beside it.
        DoubleStream inside = IntStream.iterate(first, i -> i < end, i -> i + stride)
                .mapToDouble(densest::frequency)
                .filter(hertz -> hertz > low * (1 + Hull.ROUNDING) && hertz < high * (1 - Hull.ROUNDING));
        return DoubleStream.concat(DoubleStream.of(low, high), inside)
                .sorted()
                .distinct()
                .toArray();
    }
}
