package org.tunewright.compute.internal.tolerance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.doubt.PartDoubt;
import org.tunewright.compute.internal.fit.Sampler;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * The neighbouring values that a second build will most likely need.
 *
 * <ol>
 *   <li>The first builds that fail are drawn. If few do, the worst tenth stand in for them.
 *   <li>Each keeps its draw, and is tried with every change of one or two parts to a value nearby in the stock.
 *   <li>The change that mends most of them for each new value is ordered, and then the next, as in a greedy set cover.
 * </ol>
 */
public final class Spares {
    /** So many values to each side are tried. */
    private static final int NEIGHBOURS = 3;
    /** So many failures tell a share to within a few per cent. */
    private static final int MOST_FAILURES = 150;
    /** A value has to mend this share of the failures to be worth its line in an order. */
    private static final double WORTH = 0.04;

    private final List<Failure> failures = new ArrayList<>();

    /**
     * One value to order besides.
     *
     * @param index of the part that it may replace, among the network's valued ones
     * @param value which of that part's values it has; only a two-port has several
     * @param part that part with the spare in its place
     * @param tolerance as a fraction
     */
    public record Spare(int index, int value, Part part, double tolerance) {}

    /** A spare for a slot, and its value over the one that is there. */
    private record Swap(int slot, double ratio, Spare spare) {}

    private record Failure(Bench bench, int build, double excess) {}

    private Spares() {}

    /** Those for a network whose scenario has its stock, the most needed first. Locked parts, lines and what is trimmed get none. */
    public static List<Spare> of(FirstBuilds plan, IProgressMonitor monitor) {
        Spares spares = new Spares();
        double target = spares.draw(plan, monitor);
        List<Swap> swaps = swapsOf(Variables.fixed(plan.scenario(), plan.network()));

        Map<List<Swap>, BitSet> mended = new LinkedHashMap<>();
        for (Swap one : swaps) {
            FirstBuilds.requireNotCancelled(monitor);
            mended.put(List.of(one), spares.mendedBy(List.of(one), target));
            swaps.stream()
                    .filter(other -> other.slot > one.slot)
                    .forEach(other -> mended.put(List.of(one, other), spares.mendedBy(List.of(one, other), target)));
        }
        return spares.cover(mended).stream().map(Swap::spare).toList();
    }

    /** Finds the failures, and returns the excess that mends one: the limit or, where builds seldom hold that, a typical one's. */
    private double draw(FirstBuilds plan, IProgressMonitor monitor) {
        List<Failure> all = new ArrayList<>();
        for (Bench bench : plan.benches(monitor)) {
            IntStream.range(0, bench.count())
                    .forEach(build -> all.add(new Failure(bench, build, bench.excessOf(build))));
        }
        all.sort(Comparator.comparingDouble(Failure::excess));
        int tail = Sampler.tailOf(all.size());
        double target = Math.clamp(1, all.get(tail).excess, all.get(all.size() - 1 - tail).excess);

        List<Failure> failed =
                all.stream().filter(build -> build.excess > target).toList();
        int stride = Math.max(1, Math.ceilDiv(failed.size(), MOST_FAILURES));
        IntStream.iterate(0, i -> i < failed.size(), i -> i + stride).forEach(i -> failures.add(failed.get(i)));
        return target;
    }

    private static List<Swap> swapsOf(Variables values) {
        List<Swap> swaps = new ArrayList<>();
        for (int slot = 0; slot < values.start.length; slot++) {
            int index = values.partOf(slot);
            Part whole = values.network().valued().get(index);
            Part part = Device.in(whole).isPresent() ? values.component(slot) : whole;
            List<StockItem> items = values.shelfOf(slot).map(Shelf::items).orElse(List.of());
            if (items.isEmpty()
                    || part.values().size() > 1
                    || Made.of(part).orElse(null) instanceof Make.Winding
                    || PartDoubt.of(part).filter(PartDoubt::isTrimmed).isPresent()) {
                continue;
            }
            int own = values.shelfOf(slot).orElseThrow().nearest(part);
            for (StockItem item :
                    items.subList(Math.max(0, own - NEIGHBOURS), Math.min(items.size(), own + NEIGHBOURS + 1))) {
                if (item != items.get(own)) {
                    swaps.add(new Swap(
                            slot,
                            item.value() / items.get(own).value(),
                            new Spare(
                                    index,
                                    values.indexOf(slot),
                                    item.placedIn(whole, values.indexOf(slot)),
                                    item.tolerance())));
                }
            }
        }
        return swaps;
    }

    private BitSet mendedBy(List<Swap> change, double target) {
        BitSet mended = new BitSet();
        for (int i = 0; i < failures.size(); i++) {
            Failure failure = failures.get(i);
            double[] factors = failure.bench.scatterOf(failure.build);
            change.forEach(swap -> factors[swap.slot] *= swap.ratio);
            mended.set(i, failure.bench.excessOf(factors, failure.bench.drawOf(failure.build)) <= target);
        }
        return mended;
    }

    private Set<Swap> cover(Map<List<Swap>, BitSet> mended) {
        Set<Swap> ordered = new LinkedHashSet<>();
        while (true) {
            ToDoubleFunction<List<Swap>> worth = change -> mended.get(change).cardinality()
                    / Math.max(
                            1.0,
                            change.stream()
                                    .filter(swap -> !ordered.contains(swap))
                                    .count());
            Optional<List<Swap>> best = mended.keySet().stream()
                    .max(Comparator.comparingDouble(worth))
                    .filter(change -> worth.applyAsDouble(change) > WORTH * failures.size());
            if (best.isEmpty()) {
                return ordered;
            }
            ordered.addAll(best.get());

            BitSet done = new BitSet();
            mended.keySet().stream()
                    .filter(ordered::containsAll)
                    .map(mended::get)
                    .forEach(done::or);
            mended.values().forEach(rest -> rest.andNot(done));
        }
    }
}
