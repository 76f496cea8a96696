package org.tunewright.compute.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;

/**
 * The few units that stand for a production lot in a search. A network for the worst of all units would give up the many for one that is
 * broken, and a search over thousands would take as many times as long.
 *
 * <ol>
 *   <li>Each unit is its impedance at the edges and the middle of each band. Two are as far apart as the largest mismatch between them,
 *       which no lossless network changes.
 *   <li>The middle of the lot is the median resistance and reactance, which stray units do not move.
 *   <li>The units farthest from it are left out.
 *   <li>Of the others the most central is taken, and then again and again the one that is farthest from all that are taken (Gonzalez,
 *       "Clustering to minimize the maximum intercluster distance", 1985). Those outline the cloud, where the worst cases lie.
 * </ol>
 */
final class TypicalUnits {
    /** Nine built units in ten are to pass. This leaves half of the tenth to the antennas, and half to the parts. */
    private static final double KEPT = 0.95;
    /** The middle, and both ends of each of the two ways in which units differ: in their tuning and in their loss. */
    private static final int MOST = 5;

    private TypicalUnits() {}

    /** Their indices, rising. */
    static List<Integer> of(List<State> units, List<Band> bands) {
        double[] hertz = bands.stream()
                .flatMapToDouble(band -> DoubleStream.of(band.low(), band.center(), band.high()))
                .toArray();
        List<List<Complex>> points = units.stream()
                .map(unit -> Arrays.stream(hertz).mapToObj(unit.impedance()::at).toList())
                .toList();
        List<Complex> middle = IntStream.range(0, hertz.length)
                .mapToObj(k -> new Complex(
                        median(points, unit -> unit.get(k).getReal()),
                        median(points, unit -> unit.get(k).getImaginary())))
                .toList();
        double[] offCentre =
                points.stream().mapToDouble(unit -> mismatch(unit, middle)).toArray();
        List<Integer> inner = IntStream.range(0, units.size())
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> offCentre[unit]))
                .limit((long) Math.ceil(KEPT * units.size()))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Integer> taken = new ArrayList<>(List.of(inner.removeFirst()));
        while (taken.size() < MOST && !inner.isEmpty()) {
            Integer farthest = Collections.max(
                    inner,
                    Comparator.comparingDouble(unit -> taken.stream()
                            .mapToDouble(other -> mismatch(points.get(unit), points.get(other)))
                            .min()
                            .orElseThrow()));
            inner.remove(farthest);
            taken.add(farthest);
        }
        return taken.stream().sorted().toList();
    }

    private static double median(List<List<Complex>> points, ToDoubleFunction<List<Complex>> quantity) {
        return points.stream().mapToDouble(quantity).sorted().toArray()[points.size() / 2];
    }

    /** The largest reflection that one would show behind a network which matches the other. */
    private static double mismatch(List<Complex> first, List<Complex> second) {
        return IntStream.range(0, first.size())
                .mapToDouble(k -> first.get(k).subtract(second.get(k)).abs()
                        / first.get(k).add(second.get(k).conjugate()).abs())
                .max()
                .orElse(0);
    }
}
